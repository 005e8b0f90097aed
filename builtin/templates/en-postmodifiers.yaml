# What follows a noun phrase, and its coordination, from English.
from: en
templates:
  # What follows a noun phrase.
  - np[heavy] = ^np[!pron] pp[!gap] -> np1 pp1 @0.7
  - np[heavy] = ^np[!pron] adv[place] -> np1 adv1 @1.5
  - np[heavy] = ^np[!pron] purpose -> np1 purpose1[agree=np1] @1.3
  - np[heavy] = ^np[!pron,!heavy,indef] "to" vp[base,gap,!auxed,!copular] -> np1 "ل+" vp1[vn,gen,$gap=pron<هو>[agree=np1]] @0.9
  - np[heavy] = ^np[!pron,!heavy,the,nonhuman] "to" verb[base,last,!intr,!split,!ofpeople] ->
      np1 "المراد" verb1[vn,nom,pron,$obj=pron<هو>[agree=np1]] @-0.3
  - np[heavy] = ^np[!pron,!the,nonhuman] "to do"[last] -> np1 "للقيام ب+" pron<هو>[gen,agree=np1] @-0.5
  - np[3,s,m,indef,nonhuman,neg,heavy] = "nowhere|no place" "to" vp[base,!gap,!auxed,!copular] ->
      n<مكان>[case=^,indef] "ل+" vp1[vn,gen] {if vp1[motion] "إليه" | "فيه"} @-1
  - np[3,s,f,def,nonhuman,heavy,wordy] = "the fact that" clause[!gap] -> "حقيقة أن" clause1[anna] @-1
  - np[3,s,f,def,nonhuman,heavy,wordy] = "the way" "that|in which"? clause[!gap] -> "الطريقة التي" clause1 "بها" @-0.3
  - np[3,s,m,def,nonhuman,heavy,wordy] = "the reason" "that|why"? clause[!gap] -> "السبب في أن" clause1[anna] @0
  - np[heavy] = ^np[!pron,!heavy] adjp[heavy] -> np1 adjp1[like=^] @1.8
  - np[heavy,wordy] = ^np[!pron] relc[number=np1] ->
      np1 {if [bare,some] relc1[agree=^,indef] | if [bare,object,pl] relc1[agree=^,indef] | relc1[like=^]} @0.3
  - np[heavy,wordy] = ^np[!pron] "," relc[number=np1,!bare] ","? ->
      np1 "،" {if [indef] "و+"} relc1[like=^,def] {if [!last] "،"} @0.3
  - np[heavy,wordy] = ^np[!pron] "," reduced "," -> np1 "،" {if [def] rel<الذي>[like=^]} reduced1[agree=^] "،" @1
  - np[heavy] = ^np[!pron] "," pp<including|such as|like> ","? -> np1 "،" pp1 {if [!last] "،"} @0.3
  - np = ^np[!pron] aside -> np1 aside1 @0.2
  - np = ^np[!heavy] qpron<himself> -> np1 n<نفس>[cons,number=qpron1] pron<هو>[gen,agree=np1] @1.8
  - np = "only" ^np[!pron] -> np1 "فقط" @0.5
  - np = "just" ^np[counted] -> np1 "فقط" @0
  - np = "just" ^np[bare] -> "مجرد" np1[gen,some] @0.3
  - np[indef] = "just" "a|an" ^nom[s] -> "مجرد" nom1[gen,indef] @0
  - np[heavy] = ^np[!pron,!heavy,indef] "left" -> np1 adj<متبقٍّ>[like=^] @1
  - np[3,s,indef,wordy,heavy,gender=nom1,humanness=nom1] = "the" ord nom[s,!heavy] "to" vp[base,!gap] ->
      ord1[m,s,cons] nom1[gen,indef] vp1[pres,agree=nom1] @0
  - np[def,heavy,wordy] = "the" adj<only|last> ^nom[!heavy] "to" vp[base,!gap] ->
      nom1 adj1[like=^] rel<الذي>[like=^] vp1[pres,agree=^] @0
  - np[3,s,m,def,human,heavy] = "the" ord "to" vp[base,!gap] -> ord1[m,s,cons] "من" vp1[pres,3,s,m] @0.3
  - np[wordy] = "even" ^np[!pron] -> "حتى" np1 @0.8
  - np[heavy] = ^np[!pron,!heavy] adv[time] -> np1 adv1 @1.2
  - np = ^np[pron,pl] "all" -> np1 "جميعًا" @1
  - np[heavy] = ^np[!pron] "," np[!pron,!coord,!bare,number=np1] "," ->
      np1 "،" {if np2[indef] "و+" pron<هو>[nom,agree=np1]} np2[nom] "،" @1.3
  - np[heavy] = ^np[!pron,human] "," digits[!year] "," -> np1 "،" digits1 "عامًا" "،" @0.5
  - aside = "(" np ")" -> "(" np1 ")"
  - aside = "(" pp ")" -> "(" pp1 ")"
  - aside = "(" adjp ")" -> "(" adjp1 ")"
  - aside = "(" digits ")" -> "(" digits1 ")" @-0.3
  - aside = "(" clause[!gap] ")" -> "(" clause1 ")" @0.5
  - aside = "(" count sym ")" -> "(" count1 sym1 ")"
  - np = punct<"> ^np punct<"> -> punct1 np1 punct2 @0.1
  - nbar = punct<"> ^nbar punct<"> -> punct1 nbar1 punct2 @0.1

  # Coordination. Arabic repeats "and" before every member of a list.
  # Two singulars make a dual, which is feminine only if both are.
  - np[3,pl,coord,state=np1,gender=np1,humanness=np1,bare=np1] = np[!coord,!pron,pl] ","? "and" np[!pron] ->
      np1[case=^,some=^,object=^] "و+" np2[case=^,some=^,object=^] @0.7
  - np[3,pl,coord,state=np1,gender=np1,humanness=np1,bare=np1] = np[!coord,!pron,s] ","? "and" np[!pron,pl] ->
      np1[case=^,some=^,object=^] "و+" np2[case=^,some=^,object=^] @0.7
  - np[3,pl,tdu,coord,state=np1,gender=np1,humanness=np1,bare=np1] = np[!coord,!pron,s] ","? "and" np[!pron,s,gender=np1] ->
      np1[case=^,some=^,object=^] "و+" np2[case=^,some=^,object=^] @0.7
  - np[3,pl,tdu,m,coord,state=np1,humanness=np1,bare=np1] = np[!coord,!pron,s,m] ","? "and" np[!pron,s,f] ->
      np1[case=^,some=^,object=^] "و+" np2[case=^,some=^,object=^] @0.72
  - np[3,pl,tdu,m,coord,wordy,state=np1,humanness=np1,bare=np1] = np[!coord,!pron,s,f] ","? "and" np[!pron,s,m] ->
      np1[case=^,some=^,object=^] "و+" np2[case=^,some=^,object=^] @0.75
  - np[1,pl,coord,wordy,def,human] = np[!coord] "and" pron[1,s] ->
      {if [acc|gen] pron1[case=^] "و+" np1[case=^] | pron1[nom] "و+" np1[nom]} @0.5
  - np[3,pl,tdu,m,coord,wordy,def,human] = pron[3,s,human] "and" np[!pron,s] -> pron1[case=^] "و+" np1[case=^] @0.7
  - np[2,pl,coord,wordy,def,human] = pron[2] "and" np[!pron,human] -> pron1[case=^] "و+" np1[case=^] @0.9
  - np[coord,either,!pron] = ^np[!coord] ","? conj<or|nor|as well as|and/or> np[!pron] ->
      np1 conj1 np2[case=^,some=^,object=^] @0.8
  - np[3,pl,gender=np1,humanness=np1,coord,either=np2,state=np1,bare=np1] = np[!coord,!pron] "," np[coord,3] ->
      np1[case=^,some=^,object=^] {if np2[either] "أو" | "و+"} np2[case=^,some=^,object=^] @0.4
  - np[!tdu] = "both" ^np[coord] -> "كل من" np1[gen] @-1.5
  - np = "either" ^np[coord] -> "إما" np1 @0
  - np[neg] = "neither" ^np[coord] -> np1 @0
