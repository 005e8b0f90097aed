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
  - count[power] = count[!power,!one] num[power] ->
      count1[m,case=^] {if count1[few] num1[pl] | num1[s]} @-0.2
  - count[power] = count[power] num<thousand|million|billion> -> count1[case=^] num1[s] @-0.1
  - count[one=count2,two=count2,few=count2,many=count2,power=count2] = count[power] "and"? count -> count1[case=^] "و+" count2[^] @0.6
  - count = adv[approx] ^count -> adv1 count1[gen] @-0.5
  - count = count "to|-|–" ^count -> count1[^] "إلى" count2 @0.8
  - count[!two] = count "or" ^count -> count1[^] "أو" count2 @0.5

  # One follows its noun, two is the dual, three to ten govern a plural, and the rest a singular.
  - nom[counted] = "one" ^nom[s,!counted] -> nom1 adj<واحد>[like=^] @0
  - nom[counted,du|pl] = "two" ^nom[pl,!counted] -> nom1 @-0.2
  - nom[counted] = count ^nom[!counted] ->
      {if [def|cons] and count1[few] nom1 "ال+" count1[gender=nom1,case=^]
      | if [cons] nom1 "ال+" count1[gender=nom1,case=^]
      | if count1[few|two] count1[gender=nom1,case=^] nom1[pl,gen,indef]
      | if count1[many] count1[gender=nom1,case=^] nom1[s,acc,indef]
      | count1[gender=nom1,case=^] nom1[s,gen,indef]} @0.2
  - np[3,s,m,indef,nonhuman] = ^count -> count1 @1.2
  - np[3,s,m,def,nonhuman] = n[s,!time,!unit] digits[!year] -> n1[def,case=^] digits1 @1.8

  # Shares and money.
  - share = count "%" -> count1 "%" @0
  - share = count "percent|per cent" -> count1 "في المائة" @-0.5
  - np[3,s,m,indef,nonhuman] = share -> share1
  - np[3,indef,number=np1,gender=np1,humanness=np1] = share "of" np -> share1 "من" np1[gen] @0
  - adjp = share -> "بنسبة" share1 @0.8
  - pp = "by" share -> "بنسبة" share1 @-0.3
  - money = "$" count -> count1[m] {if count1[few] "دولارات" | if count1[many] "دولارًا" | "دولار"}
  - money = "€" count -> count1[m] "يورو"
  - money = "£" count -> count1[m] {if count1[few] "جنيهات إسترلينية" | "جنيه إسترليني"}
  - money = adv[approx] money -> adv1 money1 @-0.3
  - np[3,s,m,indef,nonhuman] = money -> money1 @-0.5
  - adjp = money -> "بقيمة" money1 @0.5

  # Dates.
  - date = name[month] digits[day] -> digits1 name1 @-0.5
  - date = "the"? digits[day] "of"? name[month] -> digits1 name1 @-0.5
  - date = "the"? ord "of" name[month] -> ord1[def,m] "من" name1 @-0.5
  - date = date ","? digits[year] -> date1 digits1 @-0.5
  - date = name[month] ","? digits[year] -> name1 digits1 @-0.5
  - date = name[weekday] ","? date -> name1 date1 @-0.2
  - np[3,s,m,def,nonhuman,time] = date -> date1
  - np[3,s,m,def,nonhuman,time] = digits[year] -> "عام" digits1 @0
  - np[3,s,m,def,nonhuman,time] = "the year" digits[year] -> "عام" digits1 @-0.3
  - np[3,s,f,def,nonhuman,time] = "the" digits[decade] -> "عقد" digits1 @0
  - pp = "on" name[weekday] -> "يوم" name1 @-0.5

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
  - hour = hour "am|a.m.|in the morning" -> hour1 "صباحًا" @-1.5
  - hour = hour "pm|p.m.|in the evening" -> hour1 "مساءً" @-1.5
  - hour = hour "thirty" -> hour1 "والنصف" @0
  - hour = "half past" hour -> hour1 "والنصف" @-1
  - hour = "a"? "quarter past" hour -> hour1 "والربع" @-1
  - hour = "a"? "quarter to" hour -> hour1 "إلا ربعًا" @-1
  - pp = "at" hour -> "في الساعة" hour1 @0
  - np[3,s,f,def,nonhuman,time] = hour -> "الساعة" hour1 @1.6
  - clause[pres] = "it is" hour[last] -> {if [anna] "+ها" | "إنها"} "الساعة" hour1 @-0.5

  # Stretches of time, and age.
  - adv[time] = np[time] "ago" -> "قبل" np1[gen,some] @-0.5
  - adv[time] = np[time,indef] "later" -> "بعد" np1[gen] @-0.5
  - adv[time] = "every|each" nbar[time] -> "كل" nbar1[gen,indef] @0
  - adv[time] = dem nbar[time] -> dem1[agree=nbar1] nbar1[def] @0.3
  - adv[time] = "last" nbar[time] -> "في" nbar1[def,gen] adj<ماضٍ>[agree=nbar1,def] @-0.5
  - adv[time] = "next" nbar[time] -> "في" nbar1[def,gen] adj<قادم>[agree=nbar1,def] @-0.5
  - adv[time] = "last" name[time|month] -> name1 "الماضي" @-0.5
  - adv[time] = "next" name[time|month] -> name1 "المقبل" @-0.5
  - adv[time] = name[weekday] -> "يوم" name1 @1
  - adv[time] = "all" n[time,s] -> "طوال" n1[def] @-0.3
  - adv[time] = np[time,counted] -> np1[acc] @0.6
  - adv[time] = count "times" -> count1[f] {if count1[few] "مرات" | "مرة"} @-0.5
  - adv[time] = det "times" -> det1 {if det1[partitive] "المرات" | "مرات"} @-0.3
  - pp = "for" np[time,indef] -> "لمدة" np1[gen] @-0.3
  - pp = "at the age of|at age|aged" count -> "في سن" count1[gen] @-1
  - age = count "years|year" "old" -> count1[f] {if count1[few] "سنوات" | "سنة"} @-1
  - clause[pres] = np be[pres] age -> "عمر" np1[gen] age1 @0
  - clause[past] = np be[past] age -> "كان عمر" np1[gen] age1 @0
