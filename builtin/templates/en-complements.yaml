# Clauses, infinitives and -ing forms that complete a verb, from English.
from: en
marks:
  reported: after a past verb of saying or thinking, where Arabic keeps the tense that was used
templates:
  # Clauses as objects. Only "say" is followed by إن.
  - thatclause = "that" ","? ^clause -> {if [reported,past,copular] clause1[anna,pres] | clause1[anna]} @0
  - thatclause = ^clause -> {if [reported,past,copular] clause1[anna,pres] | clause1[anna]} @0.5
  - thatclause = "that"? punct<"> subject[!pron,!exist] ^vp[pres|past,!gap] punct<">? ->
      punct1 subject1[anna,$pred=vp1] punct2 @0.4
  - vp[gap=thatclause1] = ^verb[that,!split] thatclause -> verb1 {if <say> "إن" | if <warn> "من أن" | verb1.prep "أن"}
      {if [past] and <say|think|realize|believe|feel> thatclause1[reported,$gap=$gap] | thatclause1[$gap=$gap]} @0
  - vp = ^verb[!that,!split] "that" clause[!gap] -> verb1 "أن" clause1[anna] @1.5
  - vp = ^verb<argue>[that] thatclause[!gap] -> verb1[$verb=v<رَأَى>] "أن" thatclause1 @-0.3
  - vp = ^verb[that|ditr,!split] np[!nom,!heavy,human] thatclause[!gap] -> verb1[pron=np1,$obj=np1] "أن"
      {if [past] thatclause1[reported] | thatclause1} @0.4
  - vp = ^verb<hope|suggest|recommend|request|demand> "that"? clause[!gap,!past] -> verb1 "أن" clause1[pres,sbjv,!fut] @-0.3
  - vp = ^verb[that,!split] whclause -> verb1 whclause1[agree=^] @0.1
  - vp = ^verb<ask|wonder|check|choose|care|depend|determine|teach|study|examine|describe|discuss> whclause ->
      verb1 whclause1[agree=^] @0.1
  - vp = ^verb[!that,!split] whclause -> verb1 whclause1[agree=^] @2.5
  - vp = ^verb[that,!split] wh[manner,last] -> verb1 wh1 @0.3
  - vp = ^verb<tell|ask|show|teach|remind|inform>[that|ditr] np[!nom,!heavy] whclause ->
      {if <show> verb1[pron=np1,$verb=v<أَرَى>,$obj=np1] | verb1[pron=np1,$obj=np1]} whclause1[agree=np1] @0.3

  # Infinitives. An act is a verbal noun phrase or, where there is none, أن with the subjunctive.
  - act = ^vp[base|ing] -> {if vp1[auxed|copular|copula] "أن" vp1[pres,sbjv] | vp1[vn]} @0
  - purpose = "to|in order to|so as to" ^vp[base,!gap] -> {if vp1[auxed|copular|copula] "لكي" vp1[pres,sbjv] | "ل+" vp1[vn,gen]}
  - purpose = "in order not to|so as not to|not to" ^vp[base,!gap] -> "لكي" vp1[pres,sbjv,neg] @0.3
  - purpose = "to" ^vp[base,gap,!auxed] -> "ل+" vp1[vn,gen] @1
  # Two infinitives may share one object.
  - purpose = "to|in order to" verb[base,!intr,!governs,!split] "and" ^vp[base,!gap,!auxed,!copular,!coord] ->
      "ل+" verb1[vn,cons,gen] "و+" vp1[vn,gen] @0.3
  - np[3,s,m,def,nonhuman] = act[ing,!gap] -> act1[case=^] @1.3
  - vp[gap=vp1,stranded=vp1] = ^verb[inf,!split] "to" vp[base] ->
      {if <begin|start> and vp1[!auxed,!copular] verb1 "في" vp1[vn,gen,$gap=$gap]
      | if <continue|fail|succeed|hesitate> and [intr] and vp1[!auxed,!copular] verb1 "في" vp1[vn,gen,$gap=$gap]
      | if <tend|seek|aim> and [!governs] verb1 "إلى" {if vp1[auxed|copular|copula] "أن" vp1[pres,sbjv,agree=^,$gap=$gap]
      | vp1[vn,gen,$gap=$gap]}
      | if <agree|consent> and vp1[!auxed,!copular,!copula] verb1 "على" vp1[vn,gen,$gap=$gap]
      | if <seem|appear> verb1 "و+" "كأن" pron<هو>[acc,agree=^] vp1[pres,agree=^,$gap=$gap]
      | if vp1[auxed|copular|copula] verb1 verb1.prep "أن" vp1[pres,sbjv,agree=^,$gap=$gap]
      | if [governs] verb1[$obj=vp1[vn,$gap=$gap]]
      | if [intr] verb1 "أن" vp1[pres,sbjv,agree=^,$gap=$gap]
      | if [long] verb1[$obj=vp1[vn,$gap=$gap]] | if [vn] verb1[$obj=vp1[vn,$gap=$gap]]
      | if <continue> verb1[$obj=vp1[vn,$gap=$gap]]
      | verb1 "أن" vp1[pres,sbjv,agree=^,$gap=$gap]} @-0.6
  - vp = ^verb[inf,!split] "not to" vp[base,!gap] -> verb1 verb1.prep "أن" vp1[pres,sbjv,neg,agree=^] @-0.6
  - vp[gap=vp1,stranded=vp1] = ^verb<ask|tell|request> np[!nom,!heavy] "to" vp[base] ->
      verb1[!governs,$verb=v<طَلَبَ>] "من" np1[gen] "أن" vp1[pres,sbjv,agree=np1,$gap=$gap] @-0.8
  - vp[gap] = ^verb<ask|tell>[pp] "to" vp[base,!gap] ->
      verb1[3,s,m,!governs,$verb=v<طَلَبَ>] "من" {if $subj $subj[gen] | pron<هو>[gen,agree=^]} "أن" vp1[pres,sbjv,agree=^] @-0.6
  - vp = ^verb<wish> "that"? clause[!gap] -> verb1 "لو" clause1[past] @-0.5
  - vp[gap=vp1,stranded=vp1] = ^verb[objinf,!split] np[!nom,!heavy] "to" vp[base] ->
      verb1[pron=np1,$obj=np1]
      {if <help|encourage|force|urge|compel> and vp1[!auxed,!copular] "على" vp1[vn,gen,$gap=$gap]
      | if <allow|permit|advise> and vp1[!auxed,!copular] "ب+" vp1[vn,gen,$gap=$gap]
      | "أن" vp1[pres,sbjv,agree=np1,$gap=$gap]} @-0.4
  - vp = ^verb[objinf,!split] np[!nom,!heavy] "not to" vp[base,!gap] ->
      verb1[pron=np1,$obj=np1] "أن" vp1[pres,sbjv,neg,agree=np1] @-0.4
  - vp[gap] = ^verb[objinf,!split] "to" vp[base,!gap] -> verb1[$obj=$gap] "أن" vp1[pres,sbjv,agree=^] @0.6
  - vp[gap] = ^verb<advise|allow|permit>[pp] "to" act[base,!gap] -> verb1 "ب+" act1[gen,agree=^] @-1.2
  - vp[gap=vp1] = ^verb<make|let|help|see|hear|watch>[!intr] np[!nom,!heavy] vp[base] ->
      {if <make> verb1[pron=np1,$verb=v<جَعَلَ>,$obj=np1] | verb1[pron=np1,$obj=np1]}
      {if <help> and vp1[!auxed,!copular] "على" vp1[vn,gen,$gap=$gap] | if [governs] "بأن" vp1[pres,sbjv,agree=np1,$gap=$gap]
      | vp1[pres,agree=np1,$gap=$gap]} @0.1
  - vp = ^verb<help> act[base,!gap] -> verb1 "على" act1[gen] @0.3
  - vp = ^verb<come|go>[intr,base] vp[base,!gap,!auxed,!copular] -> verb1 "ل+" vp1[vn,gen] @1
  - vp = ^verb[!objinf,!intr,!split] np[!nom,!heavy,human] "to" vp[base,!gap,auxed|copular] ->
      verb1[pron=np1,$obj=np1] "أن" vp1[pres,sbjv,agree=np1] @1
  - vp = ^verb<see|hear|watch|find|catch|keep|leave>[!intr] np[!nom,!heavy] vp[ing,!gap] ->
      {if <leave> verb1[pron=np1,$verb=v<تَرَكَ>,$obj=np1] | if <keep> verb1[pron=np1,!governs,$verb=v<أَبْقَى>,$obj=np1]
      | verb1[pron=np1,$obj=np1]} vp1[pres,agree=np1] @0.1
  - vp[gap=act1] = ^verb[ger,!split] act[ing] ->
      {if <stop|quit> and [intr] verb1 "عن" act1[gen,agree=^,$gap=$gap]
      | if <finish> and [intr] verb1 "من" act1[gen,agree=^,$gap=$gap]
      | if <start|begin> verb1 "في" act1[gen,agree=^,$gap=$gap] | if <continue> and [intr] verb1 "في" act1[gen,agree=^,$gap=$gap]
      | verb1[$obj=act1[agree=^,$gap=$gap]]} @-0.8
  - vp = ^verb<keep> "on"? vp[ing,!gap] -> verb1[!governs,$verb=v<ظَلَّ>] vp1[pres,agree=^] @-1
  - vp = ^verb<end up> vp[ing,!gap] -> vp1[^,form=^] "في النهاية" @-1.2
  - vp[form=v1] = v<happen>[pres|past] "to" ^vp[base,!gap,!auxed] -> vp1 "بالصدفة" @-1
  - vp[gap] = ^verb<consider|deem|believe|think|find>[pp] "to be" pred[!result,!impersonal] -> verb1[!governs,$verb=v<اِعْتَبَرَ>] pred1[agree=^,acc] @-1
  - vp = ^verb<consider|deem>[!intr,!split] np[!nom,!heavy] "to be" pred[!result,!impersonal] ->
      verb1[!governs,pron=np1,$verb=v<اِعْتَبَرَ>,$obj=np1] pred1[agree=np1,acc] @-0.8
  - vp = ^verb[inf,!split] "to"[last] -> verb1 @0.2
  - vp[gap] = ^verb<make|force|oblige|compel>[pp] "to" act[base,!gap] -> verb1[!governs,$verb=v<أَجْبَرَ>] "على" act1[gen,agree=^] @-0.8
  - vp = ^verb<require|oblige>[!intr,!split] np[!nom,!heavy] "to" act[base,!gap] ->
      verb1[!governs,pron=np1,$verb=v<أَلْزَمَ>,$obj=np1] "ب+" act1[gen,agree=np1] @-0.8
  - vp[auxed] = ^v<turn out>[pres|past] "to" vp[base,!gap] ->
      "تبين أن" {if $subj $subj[acc] | pron<هو>[acc,agree=^]} vp1[agree=^,pres] @-1
  - vp[auxed] = ^have[pres] "been" "shown|proven|proved|found" "to" vp[base,!gap] ->
      "ثبت أن" {if $subj $subj[acc] | pron<هو>[acc,agree=^]} vp1[agree=^,pres] @-1.5
  - vp[gap] = ^verb<elect|appoint|crown|name>[pp,!intr,!split] np[bare,s,human] -> verb1[!governs] np1[acc,some,gender=^] @-2
  - vp[impersonal] = ^verb<matter>[intr] whclause -> verb1 whclause1 @-1

  # To have something done is, in Arabic, to do it.
  - service = np[!nom,!heavy,nonhuman] ^verb<fix|repair|clean|wash|cut|check|paint|deliver|translate|replace|test|examine|install|remove|print|renew>[pp,!intr] ->
      verb1[pron=np1,$obj=np1] @0
  - vp[form=v1,person=v1,number=v1] = v<get> ^service -> service1 @-1
  - vp[form=have1,person=have1,number=have1] = have ^service -> service1 @-1
