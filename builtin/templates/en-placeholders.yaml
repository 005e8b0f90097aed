# Placeholders and other protected text, from English. Its value is unknown, so a count takes the plural of three to ten.
from: en
templates:
  - count[few] = ^sym[numeric] -> sym1 @-0.3
  # Any other placeholder counts a plural that has no determiner.
  - np[indef,counted] = sym[placeholder] ^nom[pl,!counted,!compound] -> sym1 nom1[gen] @0
  - np[indef,counted] = sym[placeholder] "more" ^nom[pl,!counted] -> sym1 nom1[gen] adj<آخَر>[agree=nom1,indef,gen] @-0.5
  - np[indef,counted] = sym[placeholder] "of|out of" sym[placeholder] ^nom[pl] -> sym1 "من" sym2 nom1[gen] @-0.5
  - share = sym[placeholder|numeric] sym<%|%%> -> sym1 sym2 @-0.5
  - share = sym[placeholder|numeric] "of|out of" sym[placeholder|numeric] -> sym1 "من" sym2 @-0.3
  - share = sym[placeholder|numeric] "to|-|–" sym[placeholder|numeric] "of" np[counted] -> sym1 "إلى" sym2 "من" np1[gen] @0
  - share = count sym<°|°C|°F|℃|℉|‰> -> count1 sym1 @-0.5
  - np[def] = ^nbar[s,!time] share -> nbar1 share1 @1.5
  - np[def] = ^nbar<page|step|line|slide|item|row|column|part|question|file|version>[s] sym[placeholder|numeric] -> nbar1 sym1 @0.3

  # The number and the grade of a product are part of its name: "iPhone 15 Pro".
  - product = ^sym[identifier] digits[!clock,!nth] -> sym1 digits1 @0
  - product = ^sym[identifier] -> sym1 @0.4
  - product = ^product "pro" -> product1 "Pro" @-1
  - product = ^product "max" -> product1 "Max" @-1
  - product = ^product "plus"[last] -> product1 "Plus" @-1
  - np[3,s,m,def,nonhuman] = "the"? ^product -> product1 @0.2
  - np[3,s,m,indef,nonhuman] = "a|an" adjp[!heavy]? ^product -> product1 adjp1[m,s,indef,case=^] @0
  - np[3,s,m,indef,nonhuman] = "a|an" adjp[!heavy]? ^sym[placeholder] -> sym1 adjp1[m,s,indef,case=^] @0.2
  - np[3,s,m,def,nonhuman] = "the" adjp[!heavy] ^sym -> sym1 adjp1[m,s,def] @0.5
  - np[3,s,m,def,nonhuman] = "the" ^sym -> sym1 @0.8

  # Protected text after a noun names it: "the file %s". Quotation marks, and a second token, go with it.
  - np[def,the] = "the" ^nbar[s] sym[!numeric] -> nbar1 sym1 @0.4
  - np[def] = ^nbar[s,!time] sym[!numeric] -> nbar1 sym1 @2
  - sym[!numeric,!placeholder] = punct<"> ^sym punct<"> -> punct1 sym1 punct2 @-0.5
  - sym[!numeric,!placeholder] = punct<'|‘> ^sym punct<'|’> -> punct1 sym1 punct2 @-0.5
  - sym[!placeholder] = ^sym[!numeric] sym[!numeric] -> sym1 sym2 @0.8

  # An owner follows what it owns. Where that would swap two unnumbered placeholders, a colon keeps their order.
  - np[3,s,m,def,nonhuman,heavy] = whose ^sym -> sym1 "الخاص" "ب+" pron<هو>[gen,agree=whose1] @0.3
  - np[3,s,m,def,nonhuman,heavy] = np[!heavy,!pron] "'s" ^sym -> sym1 "الخاص" "ب+" np1[gen] @0.3
  - chunk = sym "'s" -> sym1 ":" @2
  - np[3,s,m,def,nonhuman,heavy] = "the" ^sym "of" np -> sym1 "ل+" np1[gen] @0.8

  # A placeholder for someone who is addressed, and a reference to look something up.
  - chunk = "dear"[first] sym[last] -> {if [you_f] "عزيزتي" | if [you_pl] "أعزائي" | "عزيزي"} sym1 @-2
  - command = "see" np[!pron,!human] pp? -> v<رَاجَعَ>[imp,2] np1[acc] pp1 @-0.3

  # The forms of status lines, and the names of buttons.
  - 'chunk = ":" sym nom[s,!heavy] ":" -> ":" sym1 nom1[def] ":" @-1'
  - chunk = share[first] "complete|completed|done" -> "اكتمل" share1 @-1
  - tally = sym[placeholder|numeric] ^nom[pl,!counted] -> sym1 nom1[gen,indef] @0
  - tally = sym[placeholder|numeric] "of|out of" ^tally -> sym1 "من" tally1 @0
  - chunk = tally[first] v[pp,!intr,!split,!governs] pp[last]? -> "تم" v1[vn,cons,$owner=tally1] pp1 @-1.2
  - chunk = v[pp,!intr,!split,!governs,initial] tally[last] -> "تم" v1[vn,cons,$owner=tally1] @-1.2
  - chunk = np[counted,first] "remaining|left" -> "بقي" np1[nom] @-1.5
  - chunk = act[ing,initial,!gap,!long,!auxed,!copular] punct<...|…> -> "جارٍ" act1[nom] punct1 @-3.5
  - chunk = sym[placeholder,initial] verb[pp,!intr,!split,!governs,last] -> "تم" verb1[vn,$obj=sym1] @-1.2
  - chunk = nom[initial,unstopped,nonhuman,!heavy,!counted] verb[pp,!intr,!split,!governs,last] -> "تم" verb1[vn,$obj=nom1[def]] @-0.3
  - chunk = n[s,initial,unstopped] v[base,last,!intr,!split,!governs] -> v1[vn,cons,$owner=n1[gen,def]] @0.8
  - chunk = np[counted,time,initial,last,unstopped] -> np1[nom] @-0.5
  - button = v[cap,base,!split] -> v1[vn,indef] @-2
  - button = adj<next>[cap] -> "التالي" @-2
  - command = "press|click|tap" "on"? button purpose? -> v<ضَغَطَ>[imp,2] "على" button1 purpose1 @0
