# Verbs with their complements and adjuncts (vp), from English. The clause sets tense and agreement from outside, and
# passes the subject in as $subj. A vp with a gap lacks an object, for which a relative clause passes a pronoun as $gap.
from: en
marks:
  neg: negated
  fut: future
  vso: the subject follows, so the verb is singular
  dropped: the subject is a pronoun that only the verb shows
  gap: lacks an object
  stranded: the missing object is a preposition's
  auxed: starts with an auxiliary
  copular: its verb is "be" or "have", which have no verbal noun to speak of
  label: a verb with a bare object, as on a button
costs:
  v[split]: 0.3
  v<make>[ditr]: 1.5 # the templates for "make" with a complement name their verb
templates:
  # The verb places its object: after its preposition, as the genitive of its verbal noun, or as a suffix.
  # A template that knows a better verb for its construction passes it in as $verb.
  - stem = ^v ->
      {if $verb {if [vso] $verb[^,form=^,s] | $verb[^,form=^]}
      | if <come> and [imp] v<تَعَالَى>[^] | if <come> and [vn] v<جَاءَ>[^]
      | if [vso] v1[s] | v1}
  # "Be" and a participle that are one Arabic verb.
  - stem[intr,form=be1,person=be1,number=be1] = be "located|situated" -> {if [vso] v<وَقَعَ>[^,s] | v<وَقَعَ>[^]} @-1
  - tensed = ^stem ->
      {if [vn,neg] "عدم"}
      {if [vn,cons] stem1[act] | if [vn] stem1[def,act]
      | if [imp,neg] "لا" stem1[pres,juss]
      | if [past,neg] "لم" stem1[pres,juss]
      | if [fut,neg] "لن" stem1[pres,sbjv]
      | if [neg] "لا" stem1[pres]
      | if [fut] "س+" stem1[pres]
      | stem1}
  # The verb places its object: after its preposition, as the genitive of its verbal noun, or as a suffix.
  - verb = ^tensed ->
      {if $obj and [governs] tensed1 tensed1.prep $obj[gen]
      | if $obj and [vn] tensed1[cons,$owner=$obj[gen]] $adv
      | if $obj and [pron] tensed1[$suffix=$obj[acc]] $subj $adv
      | if $obj and <like|love|hate|prefer|know|understand|dislike> tensed1 $obj[acc]
      | if $obj and <buy|want|bring|add|order|contain|sell> tensed1 $obj[acc,some]
      | if $obj and <eat|drink> and [past] tensed1 $obj[acc,some]
      | if $obj tensed1 $obj[acc,object]
      | if [pass,governs] tensed1[3,s,m] tensed1.prep {if $subj $subj[gen] | pron<هو>[gen,agree=^]}
      | tensed1}

  - vp = ^verb[intr,!split] -> verb1 @0
  - vp = ^verb[!intr,!split] -> verb1 @1.3
  - vp[neg=np1] = ^verb[!intr,!split] np[!nom] ->
      {if np1[pron] verb1[pron,$obj=np1] | if [human] and np1[s] verb1[$obj=np1[topic]] | if [s,human] verb1[$obj=np1[topic]]
      | verb1[$obj=np1]} @0
  - vp[neg=np1] = ^verb[intr,!split] np[!nom] -> verb1[pron=np1,$obj=np1] @4
  - vp[neg=np1] = ^verb[split] np[!nom,!heavy] part[governed=verb1] -> verb1[pron=np1,$obj=np1] @-1.5
  - vp[label] = ^verb[base,!intr,!split,first,unstopped] np[bare] -> verb1[$obj=np1] @-1
  - vp[gap] = ^verb[!intr,!split,!governs] -> {if $gap verb1[pron,$obj=$gap] | verb1} @0.2
  - vp[gap,stranded] = ^verb[!split,governs] -> {if $gap verb1[pron,$obj=$gap] | verb1} @0.2

  # Two objects, and an object with its complement.
  - given = ^verb[ditr,!split] ->
      {if <tell|inform|promise> verb1[$obj=$to] "ب+" $what[gen]
      | if <give|teach|ask|show|hand|lend|grant|cost|award|feed|pass|deny|call|name|make|charge|serve> verb1[$obj=$to] $what[acc,object]
      | if [pron,!vn] verb1[!pron] {if <send> "إلى" | "ل+"} $to[gen] $what[acc,object]
      | verb1[!pron,$obj=$what] {if <send> "إلى" | "ل+"} $to[gen]} @0
  - vp[neg=np2] = ^given np[!nom,!heavy,human] np[!pron] -> given1[pron=np1,$to=np1,$what=np2] @0.2
  - vp[neg=np2] = ^given np[!nom,!heavy] np[!pron,!bare] -> given1[pron=np1,$to=np1,$what=np2] @1.5
  - vp = ^verb[!ditr,!intr,!split] np[pron,!nom,human] np[!pron] -> verb1[$obj=np2] "ل+" np1[gen] @2.2
  - vp[gap] = ^verb[ditr,!split] np[!nom,!heavy] -> verb1[pron=np1,$obj=np1] $gap[acc] @1
  - vp = ^verb<make|keep|find|leave|consider|get|call|declare|render|drive>[!intr,!split] np[!nom,!heavy] adjp ->
      {if <make|get|render|drive> verb1[pron=np1,!governs,$verb=v<جَعَلَ>,$obj=np1]
      | if <keep> verb1[pron=np1,!governs,$verb=v<أَبْقَى>,$obj=np1] | if <leave> verb1[pron=np1,$verb=v<تَرَكَ>,$obj=np1]
      | verb1[pron=np1,$obj=np1]} adjp1[agree=np1,acc,indef] @0.1
  - vp[neg=pred1] = ^verb[copula] pred[!impersonal,!result] -> verb1 pred1[agree=^,acc] @0
  - vp[impersonal] = ^verb[copula] pred[impersonal] -> verb1 pred1 @0
  - vp = ^verb<feel> adjp -> verb1 "بأن" pron<هو>[acc,agree=^] adjp1[agree=^,nom,indef] @0.2
  - vp = ^verb<consider|elect|appoint|declare|make>[!intr,!split] np[!nom,!heavy] np[!pron,!time] ->
      {if <make> verb1[pron=np1,$verb=v<جَعَلَ>,$obj=np1] | verb1[pron=np1,!governs,$obj=np1]} np2[acc,some,gender=np1] @0.3
  - vp = ^verb<do>[!intr] "it|so" -> verb1 "ذلك" @-0.3
  - vp = ^verb<get> adv[place] -> verb1[!governs,$verb=v<وَصَلَ>] "إلى" adv1 @-0.5
  - vp[neg=np1] = ^verb<expect|want|need> np[!nom,!heavy,!pron] "to" vp[base,!gap] ->
      verb1 verb1.prep "أن" vp1[pres,sbjv,agree=np1,vso,$subj=np1[nom]] @-0.7
  - vp = ^verb<get> np[!nom,!heavy,human] "to" vp[base,!gap] ->
      verb1[!governs,pron=np1,$verb=v<جَعَلَ>,$obj=np1] vp1[pres,agree=np1] @-0.5
  - mutual[3,pl,m,human] = "each other|one another" -> "بعض" pron<هو>[^,gen] "البعض" @-1.5
  - vp = ^verb[!intr,!split] mutual -> verb1[$obj=mutual1[agree=^]] @0
  - pp = ^prep mutual -> prep1 mutual1[agree=^] @0
  - vp = ^verb<call|name>[!intr,!split] np[!nom,!heavy] np[!pron,!heavy,!time] -> verb1[!governs,pron=np1,$verb=v<سَمَّى>,$obj=np1] np2[acc,some] @1
  - vp[gap] = ^verb<call|name>[pp,!intr,!split] np[!pron] -> verb1[!governs,$verb=v<سَمَّى>] np1[acc] @-0.5
  - vp = ^verb<cause|lead>[!split] np[!nom] "to" vp[base,!gap] ->
      verb1[!governs,pron=np1,$verb=v<جَعَلَ>,$obj=np1] vp1[pres,agree=np1] @-0.3
  - vp = ^verb[!copula,!split] adjp[!heavy] -> verb1 adjp1[agree=^,acc,indef] @3.5

  # Clauses as objects. Only "say" is followed by إن.
  - thatclause = "that" ^clause -> clause1[anna] @0
  - thatclause = ^clause -> clause1[anna] @0.5
  - thatclause = "that"? punct<"> subject[!pron,!exist] ^vp[pres|past,!gap] punct<">? ->
      punct1 subject1[anna,$pred=vp1] punct2 @0.4
  - vp[gap=thatclause1] = ^verb[that,!split] thatclause -> verb1 {if <say> "إن" | verb1.prep "أن"} thatclause1[$gap=$gap] @0
  - vp = ^verb[!that,!split] "that" clause[!gap] -> verb1 "أن" clause1[anna] @1.5
  - vp = ^verb[that|ditr,!split] np[!nom,!heavy,human] thatclause[!gap] -> verb1[pron=np1,$obj=np1] "أن" thatclause1 @0.4
  - vp = ^verb<hope|suggest|recommend|request|demand> "that"? clause[!gap,!past] -> verb1 "أن" clause1[pres,sbjv,!fut] @-0.3
  - vp = ^verb[that,!split] whclause -> verb1 whclause1[agree=^] @0.1
  - vp = ^verb<ask|wonder|check|choose|care|depend|determine|teach|study|examine|describe|discuss> whclause -> verb1 whclause1[agree=^] @0.1
  - vp = ^verb[!that,!split] whclause -> verb1 whclause1[agree=^] @2.5
  - vp = ^verb[that|ditr,!split] np[!nom,!heavy] whclause -> verb1[pron=np1,$obj=np1] whclause1[agree=np1] @0.3

  # Infinitives. An act is a verbal noun phrase or, where there is none, أن with the subjunctive.
  - act = ^vp[base|ing] -> {if vp1[auxed|copular|copula] "أن" vp1[pres,sbjv] | vp1[vn]} @0
  - purpose = "to|in order to|so as to" ^vp[base,!gap] -> {if vp1[auxed|copular|copula] "لكي" vp1[pres,sbjv] | "ل+" vp1[vn,gen]}
  - purpose = "in order not to|so as not to|not to" ^vp[base,!gap] -> "لكي" vp1[pres,sbjv,neg] @0.3
  - purpose = "to" ^vp[base,gap,!auxed] -> "ل+" vp1[vn,gen] @1
  - np[3,s,m,def,nonhuman] = act[ing,!gap] -> act1[case=^] @1.3
  - vp[gap=vp1,stranded=vp1] = ^verb[inf,!split] "to" vp[base] ->
      {if <continue> and [!intr] and vp1[!auxed,!copular] verb1 vp1[vn,acc,$gap=$gap]
      | if <begin|start|continue> and vp1[!auxed,!copular] verb1 "في" vp1[vn,gen,$gap=$gap]
      | if <seem|appear> verb1 "و+" "كأن" pron<هو>[acc,agree=^] vp1[pres,agree=^,$gap=$gap]
      | if [governs] and vp1[!auxed,!copular] verb1 verb1.prep vp1[vn,gen,$gap=$gap]
      | if [long] and vp1[!auxed,!copular,!intr] verb1 vp1[vn,acc,$gap=$gap]
      | verb1 verb1.prep "أن" vp1[pres,sbjv,agree=^,$gap=$gap]} @-0.6
  - vp = ^verb[inf,!split] "not to" vp[base,!gap] -> verb1 verb1.prep "أن" vp1[pres,sbjv,neg,agree=^] @-0.6
  - vp[gap=vp1,stranded=vp1] = ^verb<ask> np[!nom,!heavy] "to" vp[base] ->
      verb1[!governs,$verb=v<طَلَبَ>] "من" np1[gen] "أن" vp1[pres,sbjv,agree=np1,$gap=$gap] @-0.8
  - vp[gap=vp1,stranded=vp1] = ^verb[objinf,!split] np[!nom,!heavy] "to" vp[base] ->
      verb1[pron=np1,$obj=np1]
      {if <help|encourage|force|urge|compel> and vp1[!auxed,!copular] "على" vp1[vn,gen,$gap=$gap]
      | if <allow|permit|advise> and vp1[!auxed,!copular] "ب+" vp1[vn,gen,$gap=$gap]
      | "أن" vp1[pres,sbjv,agree=np1,$gap=$gap]} @-0.4
  - vp = ^verb[objinf,!split] np[!nom,!heavy] "not to" vp[base,!gap] -> verb1[pron=np1,$obj=np1] "أن" vp1[pres,sbjv,neg,agree=np1] @-0.4
  - vp[gap] = ^verb[objinf,!split] "to" vp[base,!gap] -> verb1[$obj=$gap] "أن" vp1[pres,sbjv,agree=^] @0.6
  - vp[gap=vp1] = ^verb<make|let|help|see|hear|watch>[!intr] np[!nom,!heavy] vp[base] ->
      {if <make> verb1[pron=np1,$verb=v<جَعَلَ>,$obj=np1] | verb1[pron=np1,$obj=np1]}
      {if <help> and vp1[!auxed,!copular] "على" vp1[vn,gen,$gap=$gap] | if [governs] "بأن" vp1[pres,sbjv,agree=np1,$gap=$gap]
      | vp1[pres,agree=np1,$gap=$gap]} @0.1
  - vp = ^verb<help> act[base,!gap] -> verb1 "على" act1[gen] @0.3
  - vp = ^verb<see|hear|watch|find|catch|keep|leave>[!intr] np[!nom,!heavy] vp[ing,!gap] ->
      verb1[pron=np1,$obj=np1] vp1[pres,agree=np1] @0.1
  - vp[gap=act1] = ^verb[ger,!split] act[ing] ->
      verb1 {if <stop|quit> and [intr] "عن" | if <start|begin> "في" | if <continue> and [intr] "في" | if <finish> and [intr] "من" | verb1.prep}
      act1[agree=^,$gap=$gap] @-0.8
  - vp = ^verb<keep> "on"? vp[ing,!gap] -> verb1[!governs,$verb=v<ظَلَّ>] vp1[pres,agree=^] @-1
  - vp = ^verb<end up> vp[ing,!gap] -> vp1[^,form=^] "في النهاية" @-1.2

  # Adjuncts.
  - pp[neg=np1] = ^prep np[!nom] ->
      {if <with> and np1[nonhuman,!pron] "ب+" | if <on> and np1[time] "في" | if <in|into> and np1[language] {if <in> "ب+" | prep1}
      | if <by> and np1[time] "بحلول" | if <by> and np1[human] "من قبل"
      | if <by> and [pass] and np1<police|government|army|company|council|committee|court|authority|group|team|bank|party|agency> "من قبل"
      | if <of> and [partitive] "من"
      | if <over> and np1[time] "على مدى" | if <within> and np1[time] "في غضون" | prep1}
      {if <as> np1[gen,some,gender=^] | if <without|per> np1[gen,some] | np1[gen]} @0
  - pp = "using" np[!nom] -> "باستخدام" np1[gen,object] @0.3
  - pp = "without" act[ing,!gap] -> "دون" act1[gen,agree=^] @0.2
  - pp = "by" act[ing,!gap] -> "من خلال" act1[gen,agree=^] @0.2
  - pp = prep<before|about|of|for|in|instead of> act[ing,!gap,auxed|copular|copula] -> prep1 act1[agree=^] @0.5
  - pp = "after" vp[ing,!gap,auxed|copular|copula] -> "بعد أن" vp1[past,agree=^] @0.3
  - pp = "despite" vp[ing,!gap,auxed|copular|copula] -> "على الرغم من أن" pron<هو>[acc,agree=^] vp1[pres,agree=^] @0.3
  - pp = adv<just|shortly|right|soon|immediately> ^pp<after|before> -> pp1 {if adv1<shortly|soon> "بقليل" | "مباشرةً"} @0
  - pp = adv<especially|particularly|even|mainly|mostly|only|possibly|perhaps> ^pp -> adv1 pp1 @0.5
  - pp = ^prep<from|until|since|for|by|before> adv[time|place] -> prep1 adv1 @0.5
  - pp = ^prep<about|of|on|to> whclause -> prep1 whclause1 @0.8
  - pp = ^pp[!coord] conj<and|or> pp -> pp1 conj1 pp2 @1
  - vp[neg=pp1] = ^vp[!auxed] pp -> vp1 pp1[agree=^,voice=^,partitive] @0.3
  - vp[neg=pp1] = ^vp[!auxed] pp[linked=vp1] -> vp1 pp1[linked=vp1,agree=^] @-0.6
  - vp = ^vp[!auxed] "," pp ","? -> vp1 "،" pp1[agree=^] {if [!last] "،"} @1.5
  - vp[gap,stranded] = ^vp[!auxed,!gap] prep<to|for|with|about|in|on|at|from|of|into|by> -> vp1 prep1 $gap[gen] @2
  - vp[gap,stranded] = ^vp[!auxed,!gap] prep[linked=vp1] -> vp1 prep1[linked=vp1] $gap[gen] @0.7
  - vp = ^vp[!auxed] adv[!approx,!sentence] -> vp1 adv1 @0.3
  - vp = ^vp[!auxed] purpose -> vp1 purpose1[agree=^] @0.7
  - vp = ^vp[!auxed] "by" qpron<himself> -> vp1 "بمفرد+" pron<هو>[gen,agree=qpron1] @-0.5
  - vp = ^vp[!auxed] "alone" -> vp1 "وحد+" pron<هو>[gen,agree=^] @0
  - vp = ^vp[!auxed] qpron<himself> -> vp1 "ب+" n<نفس>[cons,number=qpron1] pron<هو>[gen,agree=qpron1] @1.8
  - vp = ^vp[!auxed] part<up|down|out|off|over|around|back|away|on|in|along> -> vp1 {if part1<back|away> part1} @3
  - vp = ^vp<call|text|write|pay|give|bring|send|get|gain|win|buy|put|want>[!auxed] "back" -> vp1 @0.2
  - vp = adv[freq] ^vp[!auxed,!copular] -> vp1[$adv=adv1] @0.1
  - vp = adv[freq] ^vp[auxed|copular] -> vp1 adv1 @0.1
  - vp = adv[!freq,!approx,!place,!heavy] ^vp[!auxed,!copular] -> vp1[$adv=adv1] @1
  - vp = adv[!freq,!approx,!place,!heavy] ^vp[auxed|copular] -> vp1 adv1 @1.6
  - vp[neg] = "never" ^vp -> vp1 {if [past] "قط" | "أبدًا"} @0
  - vp[neg] = "not" ^vp[base|ing|pp] -> vp1 @1.2
  - vp = "just" ^vp[past|pp,!stative,!copular] -> {if <want|need> vp1 "فقط" | vp1 "للتو"} @0
  - adv = adv[grade] ^adv[!approx,!sentence,!grade] -> adv2 adv1 @0.2
  - adv = "more" ^adv[!approx,!sentence,!grade] -> adv1 "أكثر" @0.2
  - adv = "as" ^adv[!grade] "as possible" -> adv1 "قدر الإمكان" @-0.5
  - adv = ^adv[!approx,!coord] "and" adv[!approx,!freq,!sentence] -> adv1 "و+" adv2 @1.2

  # Coordination. The subject comes only after the first verb.
  - vp[coord] = ^vp[!coord] ","? conj<and|or> vp[form=vp1,gap=vp1] -> vp1 conj1 vp2[^,!vso,!dropped] @0.6
  - vp[coord,auxed] = ^vp[pres|past,!coord,!gap] ","? conj<and|or> vp[pres|past,!gap] -> vp1 conj1 vp2[agree=^] @1.2
  - vp[coord,auxed] = ^vp[pres|past,!coord,!gap] ","? "but" vp[pres|past,!gap] -> vp1 "لكن" pron<هو>[acc,agree=^] vp2[agree=^] @0.8
  - vp[coord] = ^vp[!coord] "," vp[coord,form=vp1,gap=vp1] -> vp1 "و+" vp2[^,!vso,!dropped] @0.8
