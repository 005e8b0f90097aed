# Numbers, money, dates and times, from English. A count is a number in words or digits; its marks say what form the
# counted noun takes.
from: en
marks:
  approx: stands before a number ("about", "more than")
templates:
  - count = ^num -> num1
  - count = ^digits[!nth,!decade,!clock] -> digits1
  - count[many] = num[tens] "-"? num[one|two|few] -> num2[^] "و+" num1[^] @-0.2
  - count[power] = "a|one" num[power] -> num1[^,s] @-0.2
  - count[power] = "two million" -> {if [acc|gen] "مليوني" | "مليونا"} @-0.5
  - count[power] = count[!power,!one] num[power] ->
      count1[m,case=^] {if count1[few] num1[pl] | num1[s]} @-0.2
  - count[power] = count[power] num<thousand|million|billion> -> count1[case=^] num1[s] @-0.1
  - count[one=count2,two=count2,few=count2,many=count2,power=count2] = count[power] "and"? count ->
      count1[case=^] "و+" count2[^] @0.6
  - count = adv[approx] ^count -> adv1 count1[gen] @-1.6
  - count = "roughly" ^count -> "حوالي" count1[gen] @-0.5
  - count = count "to|-|–" ^count -> count1[^] "إلى" count2 @0.8
  - count[!two] = count[!one,!two] "or" ^count -> count1[^] "أو" count2 @0.5
  - nom[counted] = "two or" count[few] ^countable[!nosuffix] -> countable1[du] "أو" count1[gender=countable1,case=^] @0
  - nom[counted] = "one or two" ^countable -> countable1[s] "أو" num<اثنان>[gender=countable1,case=^] @-0.3

  # One follows its noun, two is the dual, three to ten govern a plural, and the rest a singular.
  - nom[counted] = "one" ^nom[s,!counted] -> nom1 {if [cons] adj<واحد>[like=^,def] | adj<واحد>[like=^]} @0
  - nom[counted,tdu] = "two" ^countable[!nosuffix] -> countable1[du] @-0.2
  # Digits are never dropped, so those that Arabic does not say follow in brackets.
  - nom[counted] = digits[one,!nth] ^nom[s,!counted] -> nom1 {if [cons] adj<واحد>[like=^,def] | adj<واحد>[like=^]} "(" digits1 ")" @0
  - nom[counted,tdu] = digits[two,!nth] ^countable[!nosuffix] -> countable1[du] "(" digits1 ")" @-0.2
  - nom[counted] = count ^countable ->
      {if [def|cons] and count1[!power] countable1 "ال+" count1[gender=countable1,case=^]
      | if [cons] countable1 "ال+" count1[gender=countable1,case=^]
      | if count1[few|two] count1[gender=countable1,case=^] countable1[pl,gen,indef]
      | if count1[many] count1[gender=countable1,case=^] countable1[s,acc,indef]
      | count1[gender=countable1,case=^] countable1[s,gen,indef]} @0.2
  - nom = adjp[!heavy] ^nom[counted] -> nom1 {if [cons] adjp1[like=^,def] | adjp1[like=^]} @0.3
  - np[def] = "the" "past" ^nom[counted] -> nom1 adj<ماضٍ>[like=^] @-0.3
  # Cheap enough to beat the fixed phrase "in the past".
  - pp = "in the past" nom[counted,time] -> "في" nom1[def,gen] adj<ماضٍ>[agree=nom1,def,gen] @-4.5
  # A noun that is plural in itself, as ناس is, or a collective cannot be counted.
  - countable = ^nom[pl,!counted,!tpl,!tsg] -> nom1 @0
  - countable = ^nom[pl,!counted,tsg] -> nom1 @4
  - countable = ^nom[pl,!counted,tpl] -> nom1 @3
  - countable[pl] = ^nom[s,!counted] -> nom1 @3
  - countable = "more" ^countable -> countable1 adj<آخَر>[like=^] @-0.5
  - np[3,s,m,indef,nonhuman] = ^count -> count1 @1.2
  - np[3,s,m,indef,nonhuman] = "two million" -> {if [acc|gen] "مليونين" | "مليونان"} @0.5
  - np[3,s,m,def,nonhuman] = n[s,!time,!unit] digits[!year] -> n1[def,case=^] digits1 @1.8
  - np[def] = ^nbar<resolution|decision|room|flight|number|page|paragraph|chapter|annex|section|item|agenda item|goal|phase|level|gate>[s] digits ->
      nbar1 digits1 @0
  - np[3,s,f,def,nonhuman] = "article|rule" digits -> "المادة" digits1 @-0.5
  - np[3,s,m,def,nonhuman] = "table" digits -> "الجدول" digits1 @-0.5
  - np[3,s,m,def,nonhuman] = "figure" digits -> "الشكل" digits1 @-0.5
  - np[3,s,f,def,nonhuman] = "para|para." "."? digits -> "الفقرة" digits1 @-0.5

  # Shares and money.
  - share = count sym<%> -> count1 sym1 @0
  - share = count "percent|per cent" -> count1 "في المائة" @-0.5
  - np[3,s,m,indef,nonhuman] = share -> share1
  - np[3,indef,number=np1,gender=np1,humanness=np1] = share "of" np -> share1 "من" np1[gen] @0
  - adjp = share -> "بنسبة" share1 @0.8
  - pp = ^prep<by> share -> "بنسبة" share1 @-1.2
  - fraction = "a|one" "-"? "third" -> "ثلث"
  - fraction = "two" "-"? "thirds" -> {if [acc|gen] "ثلثي" | "ثلثا"}
  - fraction = "a|one" "-"? "quarter" -> "ربع"
  - fraction = "three" "-"? "quarters" -> "ثلاثة أرباع"
  - fraction = "a|one" "-"? "fifth" -> "خمس"
  - fraction = "a|one" "-"? "tenth" -> "عشر"
  - fraction = adv[approx] fraction -> adv1 fraction1[gen] @-1.6
  - np[3,def,number=np1,gender=np1,humanness=np1] = fraction "of" np -> fraction1[case=^] np1[gen] @-1.2
  - np[3,indef,gender=nom1,humanness=nom1] = count "in|out of" "every"? nom[counted,human] -> count1[gender=nom1,case=^] "من كل" nom1[gen,indef] @-0.8
  - money = "$" count -> count1[m] {if count1[few] "دولارات" | if count1[many] "دولارًا" | "دولار"}
  - money = "€" count -> count1[m] "يورو"
  - money = "£" count -> count1[m] {if count1[few] "جنيهات إسترلينية" | "جنيه إسترليني"}
  - money = adv[approx] money -> adv1 money1 @-0.3
  - np[3,s,m,indef,nonhuman] = money -> money1 @-0.5
  - adjp = money -> "بقيمة" money1 @0.5

  # Dates.
  - date = name[month] digits[day] -> digits1 name1 @-0.5
  - date = "the"? digits[day] "of"? name[month] -> digits1 name1 @-0.5
  - date = "the"? ord "of" name[month] -> ord1[def,m,gen] "من" name1 @-0.5
  - date = name[month] "the"? ord -> ord1[def,m,gen] "من" name1 @0
  - date = date ","? digits[year] -> date1 digits1 @-0.5
  - date = name[month] ","? digits[year] -> name1 digits1 @-0.5
  - date = name[weekday] ","? date -> name1 date1 @-0.2
  - np[3,s,m,def,nonhuman,time] = date -> date1
  - np[3,s,m,def,nonhuman,time] = digits[year] -> "عام" digits1 @0
  - np[3,s,m,def,nonhuman,time] = "the year" digits[year] -> "عام" digits1 @-0.3
  - decade = "1920s|20s|twenties" -> "عشرينيات"
  - decade = "1930s|30s|thirties" -> "ثلاثينيات"
  - decade = "1940s|40s|forties" -> "أربعينيات"
  - decade = "1950s|50s|fifties" -> "خمسينيات"
  - decade = "1960s|60s|sixties" -> "ستينيات"
  - decade = "1970s|70s|seventies" -> "سبعينيات"
  - decade = "1980s|80s|eighties" -> "ثمانينيات"
  - decade = "1990s|90s|nineties" -> "تسعينيات"
  - period = decade -> "ال+" decade1 @0
  - period = digits[decade] -> "عقد" digits1 @0.5
  - period = digits[year] -> "عام" digits1 @0.3
  - period = name[month] -> name1 @0.3
  - period = nbar[time,modified] -> nbar1[def,gen] @0.5
  - np[3,s,f,def,nonhuman,time] = "the" period -> period1 @0.4
  - np[3,s,f,def,nonhuman,time] = "the"? "early" period -> "أوائل" period1 @-0.5
  - np[3,s,f,def,nonhuman,time] = "the"? "late" period -> "أواخر" period1 @-0.5
  - np[3,s,m,def,nonhuman,time] = "the"? "mid" "-"? period -> "منتصف" period1 @-0.5
  - np[3,s,m,def,nonhuman,time] = "the"? n<spring|summer|autumn|fall|winter>[time] "of"? digits[year] ->
      n1[cons] "عام" digits1 @-0.3
  - np[3,pl,m,def,nonhuman,time] = digits[year] "and" digits[year] -> "عامي" digits1 "و+" digits2 @0
  - era = "BC|B.C.|BCE" -> "قبل الميلاد" @0
  - era = "AD|A.D.|CE" -> "للميلاد" @0
  - np[def,heavy] = "the" adjp ^n<century|millennium>[s] era -> n1[def] adjp1[like=n1,def] era1 @-3
  - np[3,s,m,def,nonhuman,time] = digits era -> "عام" digits1 era1 @-1.5
  - pp = "on" name[weekday] -> "يوم" name1 @-0.5
  - pp = "on" name[weekday] ","? date -> "يوم" name1 date1 @-0.8

  # Times of day.
  - hour = digits[clock] -> digits1
  - hour = digits[day] "o'clock" -> digits1 @-1
  - hour = "one" "o'clock"? -> "الواحدة" @1
  - hour = "two" "o'clock"? -> "الثانية"
  - hour = "three" "o'clock"? -> "الثالثة"
  - hour = "four" "o'clock"? -> "الرابعة"
  - hour = "five" "o'clock"? -> "الخامسة"
  - hour = "six" "o'clock"? -> "السادسة"
  - hour = "seven" "o'clock"? -> "السابعة"
  - hour = "eight" "o'clock"? -> "الثامنة"
  - hour = "nine" "o'clock"? -> "التاسعة"
  - hour = "ten" "o'clock"? -> "العاشرة"
  - hour = "eleven" "o'clock"? -> "الحادية عشرة"
  - hour = "twelve" "o'clock"? -> "الثانية عشرة"
  - hour = digits[day] -> digits1 @1
  - hour = hour "thirty" -> hour1 "والنصف" @0
  - hour = "half past" hour -> hour1 "والنصف" @-1
  - hour = "a"? "quarter past" hour -> hour1 "والربع" @-1
  - hour = "a"? "quarter to" hour -> hour1 "إلا ربعًا" @-1
  - hour = hour "local time" -> hour1 "بالتوقيت المحلي" @-1
  - daypart = "am|a.m.|in the morning" -> "صباحًا" @0
  - daypart = "pm|p.m.|in the evening" -> "مساءً" @0
  - daypart = "in the afternoon" -> "بعد الظهر" @0
  - daypart = "at night" -> "ليلًا" @0
  - hour = hour daypart -> hour1 daypart1 @-1.5
  - pp = ^prep<from|until|till|to|before|after|since> hour daypart -> prep1 "الساعة" hour1 daypart1 @-3
  - pp = "at" hour -> "في الساعة" hour1 @0
  - pp = "at"? "around|about" hour -> "حوالي الساعة" hour1 @0.6
  - np[3,s,f,def,nonhuman,time] = hour -> "الساعة" hour1 @1.6
  - clause[pres] = "it is" hour[last] -> {if [anna] "+ها" | "إنها"} "الساعة" hour1 @-0.5

  # Stretches of time, and age.
  - adv[time] = np[time] "ago" -> "قبل" np1[gen,some] @-0.5
  - np[3,s,m,def,nonhuman,time] = "today" -> "اليوم" @0.8
  - np[3,s,m,def,nonhuman,time] = "tomorrow" -> "الغد" @0.8
  - np[3,s,def,nonhuman,time,gender=n1] = "last" n<week|month|year|night|weekend|spring|summer|autumn|fall|winter|season>[s,time] -> n1[def,case=^] adj<ماضٍ>[agree=n1,def,case=^] @0.2
  - np[3,s,def,nonhuman,time,gender=n1] = "next" n<week|month|year|weekend|spring|summer|autumn|fall|winter|season>[s,time] -> n1[def,case=^] adj<قادم>[agree=n1,def,case=^] @0.2
  - np[3,s,m,def,nonhuman,time] = "yesterday" -> "الأمس" @0.8
  - adv[time] = np[time,indef] "later" -> "بعد" np1[gen] @-0.5
  - adv[time] = "every|each" nbar[time] -> "كل" nbar1[gen,indef] @0
  - adv[time] = dem nbar[time] -> {if nbar1[tphrase] "في" nbar1[def,gen] dem1[agree=nbar1] | dem1[agree=nbar1] nbar1[def]} @0.3
  - adv[time] = "last" nbar[time] -> "في" nbar1[def,gen] adj<ماضٍ>[agree=nbar1,def] @-0.5
  - adv[time] = "next" nbar[time] -> "في" nbar1[def,gen] adj<قادم>[agree=nbar1,def] @-0.5
  - adv[time] = "last" name[time|month|weekday] -> {if name1[weekday] "يوم" | "في"} name1 "الماضي" @-0.5
  - adv[time] = "next" name[time|month|weekday] -> {if name1[weekday] "يوم" | "في"} name1 "المقبل" @-0.5
  - adv[time] = name[weekday] -> "يوم" name1 @1
  - adv[time] = "all" n[time,s] -> "طوال" n1[def] @-0.3
  - adv[time] = np[time,counted] -> np1[acc] @0.6
  - times = count "times" -> count1[f,acc] {if count1[few] "مرات" | "مرة"} @0
  - times = "two times|twice" -> "مرتين" @-0.5
  - times = "once" -> "مرة" @1
  - adv[time] = times -> times1 @-0.5
  - adv[time] = times "a|an|per" n[time,s] -> times1 "في" n1[def,gen] @-1.5
  - adv[time] = "this time" -> "هذه المرة" @0
  - adv[time] = "every time|each time" -> "في كل مرة" @-1
  - adv[time] = "in a few" n[time,pl] -> "بعد" {if n1[f] "بضع" | "بضعة"} n1[gen,indef] @-2
  - adv[time] = "in" nom[time,counted,!long,!modified] -> "خلال" nom1[gen,indef] @-0.7
  - np[indef] = "a few" ^nom[pl,time|unit,!counted] -> {if [f] "بضع" | "بضعة"} nom1[gen] @-1.5
  - np[indef] = "a few more" ^nom[pl,!counted,!heavy] -> {if [f] "بضع" | "بضعة"} nom1[gen] adj<آخَر>[agree=^,indef,gen] @-2.5
  - adv[time] = det "times" -> {if det1<many> "مرات عديدة" | if det1[partitive] det1 "المرات" | det1 "مرات"} @-0.3
  - pp = "for" np[time,indef,counted] -> "لمدة" np1[gen] @-0.3
  - pp = "for" np<century|decade|year|month|week|day|night|hour|minute|second>[indef] -> "لمدة" np1[gen] @-0.3
  - pp = "for" nbar[time,pl,!modified] -> "ل+" nbar1[gen,indef] @-0.3
  - pp = "per" n[s,time|unit] -> "في" n1[def,gen] @-0.3
  - np[heavy] = ^np[counted] "a|an" n<hour|day|week|month|year|minute|second>[time] -> np1 "في" n1[def,gen] @0.3
  - np[heavy] = ^np[counted] "a|an|per" n[s,unit,!time] -> np1 "ل+" n1[def,gen] @0
  - np[def,nom|acc|gen,!pron] = "all" count[few] "of" ^np[pron,pl] -> np1 "ال+" count1[m] @-1.5
  - pp = "at the age of|at age|aged" count -> "في سن" count1[gen] @-1
  - pp = "at the age of|at age" hour -> "في سن" hour1 @-1.4
  - limit = "over|above" "the age of"? -> "فوق سن" @0
  - limit = "under|below" "the age of"? -> "دون سن" @0
  - nom[heavy] = ^nbar[human,pl] "aged"? limit count "years of age|years old"? -> nbar1 limit1 count1[gen] @-0.6
  - np[indef] = nom[time,counted] "'s" ^nom[s] -> nom2 "مدت+" pron<هو>[gen,agree=nom2] nom1[nom,indef] @-0.5
  - age = nom<year|month|week|day>[counted] "old" -> nom1[indef] @-1
  - clause[pres,copular] = np be[pres] age -> "عمر" np1[gen] age1[nom] @0
  - clause[past,copular] = np be[past] age ->
      {if [pres] "عمر" np1[gen] age1[nom] | {if [anna] "+ه"} "كان عمر" np1[gen] age1[acc]} @0
  - clause[3] = np[!acc|gen,!pron] ^have[pres|past] "a population of" count "people|inhabitants"? ->
      {if [anna] "+ه"} v<بَلَغَ>[3,s,m,form=^] "عدد سكان" np1[gen] count1[f,acc] "نسمة" @-2.5
  - pp = "for|in|over|during" "the next" nom[time,counted] -> "خلال" nom1[def,gen] adj<مقبل>[agree=nom1,def,gen] @-1
  - adv[time] = np[time,indef,!heavy] "late" -> "بتأخير" np1[gen] @-0.8
  - np[def] = count "-"? "year" "-"? "old" ^proper -> proper1 adj<بالغ>[like=^] "من العمر" count1 "عامًا" @-0.5
