# Numbers, counted nouns, dates and times. A `count` is a number in words or digits; a `date` needs no article.
from: ar
marks:
  dated: a day, which takes "on"
  hour: a time of day, which takes "at"
templates:
  - count = ^num -> {if <مائة|ألف|مليون|مليار> "a"} num1 @0
  - count = ^digits -> digits1 @0
  - count[many,!few,!one,!two] = num[one|two|few] "و" ^num[tens] -> num2 "+-+" num1 @-1
  - count[many,!few,!one,!two,!year,!day] = count[!power] ^num[power] -> count1 num1 @-0.8
  - count[many] = count "آلاف|ألفا" -> count1 "thousand" @-1
  - count[many] = count "ملايين|مليونا" -> count1 "million" @-1
  - count[many] = count "مليارات|مليارا" -> count1 "billion" @-1
  - count = ^count[power] "و" count -> count1 "and" count2 @-0.5
  - count[many] = digits "-|–|/" digits -> digits1 "+-+" digits2 @0
  - count[many] = count "إلى" count -> count1 "to" count2 @0.4
  - count[!year,!day] = "حوالي|نحو|قرابة|زهاء|ما يقرب من|ما يقارب" ^count -> "about" count1 @-1
  - count[!year,!day] = "أكثر من|ما يزيد عن|ما يزيد على" ^count -> "more than" count1 @-1.5
  - count[!year,!day] = "أقل من" ^count -> "less than" count1 @-1.5
  - count[!year,!day] = "ما لا يقل عن" ^count -> "at least" count1 @-2
  - count[!year,!day] = "ما يصل إلى" ^count -> "up to" count1 @-2

  # A counted noun is plural in English, whatever the Arabic number asks for.
  - np[pl,nom|acc|gen,owned,modified] = count[!one] ^nom[indef] -> nom1[pl,$det=count1] @-0.3
  - np[nom|acc|gen,owned,modified] = count[one] ^nom[indef,s] -> nom1[$det=count1] @0.3
  - np[pl,nom|acc|gen,modified] = count ^nom[def,pl] -> nom1[$adj=(count1 $adj)] @1.5
  - nom[owned,modified] = ^nom[indef,s] num[one,gender=nom1] -> nom1[$det=num1] @-0.5
  - nom[modified] = ^nom[du] num[two] -> nom1 @-0.5
  - nom[modified] = ^nom[def,pl] num[def] -> nom1[$adj=(num1 $adj)] @0
  - nom[modified,specific] = ^nom[def,pl,time] num[def] adj<ماض|أخير|قادم|مقبل|تال>[def] -> nom1[specific,$adj=(adj1 num1)] @-1.5
  - nom[modified] = ^nom[def,pl] num[def] ord[def] -> nom1[$adj=(ord1 num1 $adj)] @-0.3
  - nom[modified,heavy] = ^nom[def|indef] "رقم" count -> nom1[nodet] "number" count1 @-0.5
  - np[proper,modified] = ^nom[def,s,!modified] digits -> nom1[nodet] digits1 @1
  - np[3,s,m|f,nonhuman,def,nom|acc|gen,proper] = numbered digits -> numbered1 digits1 @-0.8
  - numbered = "المادة" -> "article"
  - numbered = "الفقرة" -> "paragraph"
  - numbered = "الفصل" -> "chapter"
  - numbered = "الشكل" -> "figure"
  - numbered = "البند" -> "item"
  - numbered = "القرار" -> "resolution"
  - numbered = "المقرر" -> "decision"
  - numbered = "الفرع" -> "section"
  - nom[modified] = ^nom[def,!heavy,!owned] "ل" "عام|سنة" digits[year] -> nom1[specific,$adj=(digits1 $adj)] @-2.2
  - np[3,pl,m|f,def|indef,nom|acc|gen,proper] = ^count -> count1 @0.9
  - np[3,pl,m,human,indef,nom|acc|gen,owned] = count "آخرين|آخرون" -> count1 "others" @-0.8
  - np[3,pl,m|f,def|indef,nom|acc|gen,heavy,modified] = count "من" np[def,gen] -> count1 "of" np1[acc] @0

  # Percentages and measures.
  - percent = count punct<%|٪> -> count1 "+%" @-0.5
  - percent = count sym<%|٪> -> count1 "+%" @-0.5
  - percent = count "في المائة|في المئة|بالمائة|بالمئة" -> count1 "percent" @-2
  - np[3,s,m|f,def|indef,nom|acc|gen,proper] = percent -> percent1
  - np[3,pl,m|f,def|indef,nom|acc|gen,heavy] = percent "من" gen -> percent1 "of" gen1 @-0.2
  - fraction = "ثلث" -> "a third"
  - fraction = "ثلثا|ثلثي" -> "two thirds"
  - fraction = "ربع" -> "a quarter"
  - fraction = "ثلاثة أرباع" -> "three quarters"
  - np[3,def,nom|acc|gen,heavy,modified,number=np1,humanness=np1,tsg=np1] = fraction np[gen,def,!pronominal] -> fraction1 "of" np1 @-1
  - pp = ^prep<ب> "نسبة" percent -> "by" percent1 @-1
  - np[3,s,f,def|indef,nom|acc|gen,heavy] = "نسبة|ما نسبته" percent -> percent1 @-0.5
  - measure = "كم|كلم" -> "km"
  - measure = "م" -> "m"
  - measure = "سم" -> "cm"
  - measure = "مم|ملم" -> "mm"
  - measure = "كغ|كغم|كجم" -> "kg"
  - measure = "ميل" "/" "س|ساعة" -> "mph"
  - measure = measure "/" "س|ساعة" -> measure1 "+/h"
  - measure = measure "/" "ث|ثانية" -> measure1 "+/s"
  - np[3,pl,m|f,nonhuman,def|indef,nom|acc|gen,owned,proper] = digits[!year] measure -> digits1 measure1 @-1.5
  - pp = ^prep<على> "بعد" np[owned] -> np1 "away" @-1.5
  - pp = ^prep<على> "بعد" np[owned] "من" gen -> np1 "from" gen1 @-2

  # Ordinals.
  - ap[def,nom|acc|gen,specific] = ^ord[def] -> ord1 @0
  - ap[indef,nom|acc|gen] = ^ord[indef] -> ord1 @0.3
  - ap[def,nom|acc|gen,specific] = ^ord[def] "و" ord[def,tens] ->
      {if ord2<عشرون> "twenty" | if ord2<ثلاثون> "thirty" | if ord2<أربعون> "forty" | if ord2<خمسون> "fifty" | if ord2<ستون> "sixty"
      | if ord2<سبعون> "seventy" | if ord2<ثمانون> "eighty" | "ninety"} "+-+" ord1 @-1
  - ap[def,nom|acc|gen,specific] = "ال" digits -> digits1 @0
  - nom[modified] = ^nom<قرن>[def,s] "ال"? digits[day] -> nom1[$adj=(digits1 {if digits1<1|21> "+st" | if digits1<2> "+nd" | if digits1<3> "+rd" | "+th"})] @-1
  - np[def,nom|acc|gen,modified] = ord[cons] ^nom[indef,s] -> nom1[specific,$adj=(ord1 $adj)] @-0.3
  - np[3,s,def,nom|acc|gen] = ^ord[def] -> art<the> ord1 @1.5

  # The letters that number the items of a list.
  - item = "أ" -> "a"
  - item = "ب" -> "b"
  - item = "ج" -> "c"
  - item = "د" -> "d"
  - item = "ه|هـ" -> "e"
  - item = "و" -> "f"
  - item = "ز" -> "g"
  - item = "ح" -> "h"
  - item = "ط" -> "i"
  - item = "ي" -> "j"
  - aside = punct<(> item punct<)> -> punct1 item1 punct2 @-2

  # Dates.
  - year = "عام|سنة|العام" digits[year] "م"? -> digits1 @-1.5
  - year = digits[year] "م"? -> digits1 @0
  - year = "عام|سنة|العام" digits -> digits1 @-0.5
  - year = "عام|سنة|العام"? digits "قبل الميلاد" -> digits1 "BC" @-2
  - month = "شهر"? name[month] -> name1 @-0.3
  - month = "كانون الثاني|شباط|آذار|نيسان|أيار|حزيران|تموز|آب|أيلول|تشرين الأول|تشرين الثاني|كانون الأول" "/" name[month] -> name1 @-1
  - month = name[month] "/" "كانون الثاني|شباط|آذار|نيسان|أيار|حزيران|تموز|آب|أيلول|تشرين الأول|تشرين الثاني|كانون الأول" -> name1 @-1
  - date = year -> year1 @0
  - date = month "من"? year -> month1 year1 @-0.3
  - date[dated] = digits[day] "من"? month year? -> month1 digits1 {if year1 "," year1} @-0.8
  - date[dated] = ord[def] "من" month year? -> art<the> ord1 "of" month1 year1 @-0.8
  - pp = "من" digits[day] "إلى" digits[day] month year? -> "from" digits1 "to" digits2 month1 year1 @-2
  - pp = "في|خلال" "الفترة" "الممتدة"? "من" digits[day] "إلى" digits[day] month year? -> "from" digits1 "to" digits2 month1 year1 @-3
  - pp = "في|خلال" "الفترة" "الممتدة"? "من" gen -> "from" gen1 @-1
  - date[dated] = "يوم"? name[weekday] -> name1 @-0.6
  - date[dated] = "يوم"? name[weekday] "الماضي" -> "last" name1 @-1
  - date[dated] = "يوم" date[dated] -> date1 @-0.3
  - date[dated] = n<صباح|مساء|ليلة>[cons] date[dated] -> date1 n1 @-0.3
  - np[3,s,m,nonhuman,def,nom|acc|gen,proper,dated=date1] = date -> date1 @0
  - adv[time] = "عام|سنة" digits[year] "م"? -> "in" digits1 @-1.4
  - adv[time] = date[dated] -> "on" date1 @0.1
  - weekday = "سبت" -> "Saturday"
  - weekday = "أحد" -> "Sunday"
  - weekday = "اثنين" -> "Monday"
  - weekday = "ثلاثاء" -> "Tuesday"
  - weekday = "أربعاء" -> "Wednesday"
  - weekday = "خميس" -> "Thursday"
  - weekday = "جمعة" -> "Friday"
  - adv[time] = "كل" "يوم" weekday -> "every" weekday1 @-3
  - np[nom|acc|gen,modified] = "أوائل|مطلع" ^nom[def,time] -> nom1[$adj="early"] @-1.5
  - np[nom|acc|gen,modified] = "أواخر" ^nom[def,time] -> nom1[$adj="late"] @-1.5
  - date = "أوائل|مطلع" date -> "early" date1 @-1
  - date = "أواخر" date -> "late" date1 @-1
  - date = "منتصف" date -> "mid-+" date1 @-1

  # Times of day.
  - daypart = "صباحا" -> "am" @-0.5
  - daypart = "مساء|ليلا|ظهرا" -> "pm" @-0.5
  - clock = digits -> digits1
  - clock[hour] = ^ord<ثاني|ثالث|رابع|خامس|سادس|سابع|ثامن|تاسع|عاشر|حادي عشر|ثاني عشر>[def,f] ->
      {if ord1<ثاني> "two" | if ord1<ثالث> "three" | if ord1<رابع> "four" | if ord1<خامس> "five" | if ord1<سادس> "six"
      | if ord1<سابع> "seven" | if ord1<ثامن> "eight" | if ord1<تاسع> "nine" | if ord1<عاشر> "ten"
      | if ord1<حادي عشر> "eleven" | "twelve"}
  - clock[hour] = "الواحدة" -> "one"
  - age = clock -> clock1 @0
  - age = num[tens,def] -> num1 @0
  - age = clock[hour] "و" num[tens,def] -> num1 "+-+" clock1 @-0.5
  - age = clock[hour] "عشر|عشرة" -> {if clock1<ثالث> "thirteen" | if clock1<خامس> "fifteen" | if clock1<ثامن> "eighteen" | clock1 "+teen"} @-0.5
  - time = "الساعة" clock -> clock1 {if clock1[hour] "o'clock"} @-1.2
  - time = "الساعة"? clock daypart -> clock1 daypart1 @-1.3
  - time = "الساعة"? clock "و" "النصف" -> "half past" clock1 @-2
  - time = "الساعة"? clock "و" "الربع" -> "a quarter past" clock1 @-2
  - time = "الساعة"? clock "إلا" "ربع|ربعا|الربع" -> "a quarter to" clock1 @-2
  - time = "حوالي" time -> "about" time1 @-0.5
  - np[3,s,f,nonhuman,def,nom|acc|gen,proper,hour] = time -> time1 @0
  - adv[time] = time -> "at" time1 @0.4
  - pp = ^prep<في|عند|على> "تمام"? time -> "at" time1 @-2
  - pp = ^prep<في> "سن|عمر" age -> "at the age of" age1 @-2.5
  - pp = ^prep<تحت|دون|فوق> "سن" age -> {if <فوق> "over" | "under"} "the age of" age1 @-2.5
  - pp = ^prep<في> age "من" "عمر" pron[gen] -> "at the age of" age1 @-3
