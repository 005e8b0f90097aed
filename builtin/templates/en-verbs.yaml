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
  adjunct: a prepositional phrase that goes with a verb
costs:
  v[split]: 0.3
  v<put|read|hurt|cut|hit|set|shut|quit|spread>[pres]: 0.1 # spelt like the past, which is likelier
  v<drink|engage|tire|bore|satisfy>[pp,last]: 1.5 # the adjective is likelier
  v<text|page|table|line|chart|mail|file|list|date|time|object|frame|field|form|style|document|image|picture|colour|color|border|number|name|label|position|record|model>[base,initial,unstopped]: 2 # a heading
  v<make>[ditr]: 1.5 # the templates for "make" with a complement name their verb
templates:
  # A template that knows a better verb for its construction passes it in as $verb.
  - stem = ^v ->
      {if $verb {if [vso] $verb[^,form=^,s] | $verb[^,form=^]}
      | if <look|see> and [imp] v<نَظَرَ>[^] | if <come> and [imp] v<تَعَالَى>[^] | if <come> and [vn] v<جَاءَ>[^]
      | if <lie> and [nonhuman] {if [vso] v<وَقَعَ>[^,s] | v<وَقَعَ>[^]}
      | if <serve> and [pass,nonhuman] {if [vso] v<قَدَّمَ>[^,s] | v<قَدَّمَ>[^]}
      | if <save> and [pass,nonhuman] {if [vso] v<حَفِظَ>[^,s] | v<حَفِظَ>[^]}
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
  # What fills $before stands inside a phrase, whose last word is then free to take the object.
  - verb = ^tensed ->
      {if $obj and [governs] tensed1 tensed1.prep $obj[gen]
      | if $obj and [annex,vn] tensed1[cons,gen,$before={if $adv $adv}] $obj[gen]
      | if $obj and [annex] tensed1[acc,$before={if $subj $subj}] $obj[gen]
      | if [pass,annex] tensed1[3,s,m,$before={if $adv $adv}] {if $subj $subj[gen] | pron<هو>[gen,agree=^]}
      | if $obj and [vn] tensed1[cons,$owner=$obj[gen]] $adv
      | if $obj and [pron] tensed1[$suffix=$obj[acc]] $subj $adv
      | if $obj and <like|love|hate|prefer|know|understand|dislike> tensed1 $obj[acc]
      | if $obj and <buy|want|bring|add|order|contain|sell> tensed1 $obj[acc,some]
      | if $obj and <eat|drink> and [past] tensed1 $obj[acc,some]
      | if $obj and [pres,!fut,!sbjv,!juss] tensed1 $obj[acc]
      | if $obj tensed1 $obj[acc,object]
      | if [pass,governs] tensed1[3,s,m] tensed1.prep {if $subj $subj[gen] | pron<هو>[gen,agree=^]}
      | tensed1}

  - vp = ^verb[intr,!copula,!split] -> verb1 @0
  - vp = ^verb[intr,copula,!split] -> verb1 @1
  - vp = ^verb[!intr,!split] -> verb1 @1.3
  - vp[neg=np1] = ^verb[!intr,!split,!copula] np[!nom] ->
      {if np1[pron] verb1[pron,$obj=np1] | if [human] and np1[s] verb1[$obj=np1[topic]] | if [s,human] verb1[$obj=np1[topic]]
      | verb1[$obj=np1]} @0
  - vp[neg=np1] = ^verb[intr,!split] np[!nom] -> verb1[pron=np1,$obj=np1] @4
  - vp[neg=np1] = ^verb[!intr,!split,copula] np[!nom] -> verb1[pron=np1,$obj=np1] @0.4
  - vp[neg=np1] = ^verb[split] np[!nom,!heavy] part[governed=verb1] -> verb1[pron=np1,$obj=np1] @-1.5
  - vp[label] = ^verb[base,!intr,!split,first,unstopped] np[bare] -> verb1[$obj=np1] @-1
  - vp[gap] = ^verb[!intr,!split,!governs] -> {if $gap verb1[pron,$obj=$gap] | verb1} @0.2
  - vp[gap,stranded] = ^verb[!split,governs] -> {if $gap verb1[pron,$obj=$gap] | verb1} @0.2

  # Two objects, and an object with its complement.
  - given = ^verb[ditr,!split] ->
      {if <tell|inform|promise> and [!governs] verb1[$obj=$to] "ب+" $what[gen]
      | if [governs,pron,!vn] verb1[$obj=$to] $what[acc,object]
      | if [governs] verb1[!pron,!governs,$obj=$what] verb1.prep $to[gen]
      | if <give|teach|ask|show|hand|lend|grant|cost|award|feed|pass|deny|call|name|make|charge|serve> verb1[$obj=$to] $what[acc,object]
      | if [pron,!vn] verb1[!pron] {if <send> "إلى" | "ل+"} $to[gen] $what[acc,object]
      | verb1[!pron,$obj=$what] {if <send> "إلى" | "ل+"} $to[gen]} @0
  - vp[neg=np2] = ^given np[!nom,!heavy,human] np[!pron] -> given1[pron=np1,$to=np1,$what=np2] @0.2
  - vp[neg=np2] = ^given np[!nom,!heavy] np[!pron,!bare] -> given1[pron=np1,$to=np1,$what=np2] @1.5
  - vp = ^verb<pass> np[pron,human] np[!pron] -> verb1[!governs,pron,$verb=v<نَاوَلَ>,$obj=np1] np2[acc] @-0.5
  - vp = ^verb<release>[!intr,!annex] np[!nom,human] -> verb1[!governs,$verb=v<أَفْرَجَ>] "عن" np1[gen] @-0.5
  - vp = ^verb<look> pp<around|behind|through|into|under|toward|towards|inside> -> verb1[!governs,$verb=v<نَظَرَ>] pp1 @-0.5
  - vp = ^verb<recognize|recognise>[!intr] np[!nom,pron] -> verb1[!governs,$verb=v<تَعَرَّفَ>] "على" np1[gen] @-0.3
  - vp = ^verb<question>[!intr] np[nonhuman,!pron] -> verb1[!governs,$verb=v<شَكَّكَ>] "في" np1[gen] @-0.5
  - vp = ^verb<pay>[!intr] np[pron,human]? "attention" -> verb1[!governs,$verb=v<اِنْتَبَهَ>] {if np1 "إلى" np1[gen]} @-1.2
  - vp = ^verb<promise>[!intr] np[!nom,human,!heavy] np[!pron] -> verb1[!governs,pron=np1,$obj=np1] "ب+" np2[gen] @-0.3
  - vp = ^verb<need> np[!nom,!heavy,human] "to" vp[base,!gap] -> verb1[!governs] "إلى أن" vp1[pres,sbjv,agree=np1,vso,$subj={if np1[!pron] np1[nom]}] @-0.5
  - vp = ^verb<turn>[!intr,!split] np[!nom,!heavy] "on"[last] -> verb1[!governs,pron=np1,$verb=v<شَغَّلَ>,$obj=np1] @-1
  - vp = ^verb<sign|fill|fill in|fill out|complete|submit>[!intr,!split] "the" "form" -> verb1[$obj=n<استمارة>[def]] @-0.5
  - vp = ^verb<ask> np[!nom,!heavy,human] "for" np -> verb1[!governs,$verb=v<طَلَبَ>] "من" np1[gen] np2[acc] @-1
  - vp = ^verb<lose>[!intr,!split,last] -> verb1[!governs,$verb=v<خَسِرَ>] @0.3
  - vp = ^verb<meet>[!intr,!split,!long] -> verb1[!governs,$verb=v<اِلْتَقَى>] @0.2
  - vp = ^verb<think|hope|believe|guess|suppose|say> "so" -> verb1[!governs] "ذلك" @-1
  - vp = ^verb<lead|live>[!intr] np<life> -> verb1[!governs,$verb=v<عَاشَ>,$obj=np1] @-1
  - vp = ^vp[!auxed] "as" adv[!grade,!approx] "as" pron[nom] "can|could" -> vp1 adv1 "قدر الإمكان" @-2
  - vp = ^vp[!auxed] "on" poss "own" -> vp1 "بمفرد+" pron<هو>[gen,agree=poss1] @-1.5
  - vp = ^verb<try|do>[!intr] poss "best" -> verb1[!governs,$verb=v<بَذَلَ>] "قصارى جهد+" pron<هو>[gen,agree=poss1] @-2
  # What smells or tastes good has a good smell or taste.
  - clause[pres,copular,3] = np[!acc|gen] v<smell>[pres] adjp -> n<رائحة>[cons,nom,$owner=np1[gen]] adjp1[f,s,nom,indef] @-0.5
  - clause[pres,copular,3] = np[!acc|gen] v<taste>[pres] adjp -> n<طعم>[cons,nom,$owner=np1[gen]] adjp1[m,s,nom,indef] @-0.5
  - clause[3] = whose nom[nonhuman] ^verb<hurt|ache>[pres|past] ->
      {if [anna] "+ه"} verb1[agree=nom1,vso,pron,!governs,$verb=v<آلَمَ>,$obj=pron<هو>[agree=whose1]] nom1[cons,nom,$owner=whose1] @-0.8
  - vp = ^verb<treat> np[!nom,!heavy] pp<as|like|with> -> verb1[!governs,pron=np1,$verb=v<عَامَلَ>,$obj=np1] pp1 @-0.5
  - vp = ^verb<give> np[!nom,!heavy] "back" pp<to>? -> verb1[!governs,pron=np1,$verb=v<أَعَادَ>,$obj=np1] pp1 @-0.8
  - vp = ^verb[!ditr,!intr,!split] np[pron,!nom,human] np[!pron] -> verb1[$obj=np2] "ل+" np1[gen] @2.2
  - vp[gap] = ^verb[ditr,!split] np[!nom,!heavy] -> verb1[pron=np1,$obj=np1] $gap[acc] @1
  - vp = ^verb<make|keep|find|leave|consider|get|call|declare|render|drive>[!intr,!split] np[!nom,!heavy] adjp ->
      {if <make|get|render|drive> verb1[pron=np1,!governs,$verb=v<جَعَلَ>,$obj=np1]
      | if <keep> verb1[pron=np1,!governs,$verb=v<أَبْقَى>,$obj=np1] | if <leave> verb1[pron=np1,$verb=v<تَرَكَ>,$obj=np1]
      | verb1[pron=np1,$obj=np1]} adjp1[agree=np1,acc,indef] @0.1
  - vp[neg=pred1] = ^verb[copula] pred[!impersonal,!result] -> verb1 pred1[agree=^,acc] @0
  - vp[impersonal] = ^verb[copula] pred[impersonal] -> verb1 pred1 @0
  - vp = ^verb<feel> adjp -> verb1 "بأن" pron<هو>[acc,agree=^] adjp1[agree=^,nom,indef] @-0.2
  - vp = ^verb<consider|elect|appoint|declare|make>[!intr,!split] np[!nom,!heavy] np[!pron,!time] ->
      {if <make> verb1[pron=np1,$verb=v<جَعَلَ>,$obj=np1] | verb1[pron=np1,!governs,$obj=np1]} np2[acc,some,gender=np1] @0.1
  - vp = ^verb<do>[!intr] "it|so" -> verb1[$obj="ذلك"] @-0.3
  - vp = ^verb<get> adv[place] -> verb1[!governs,$verb=v<وَصَلَ>] "إلى" adv1 @-0.5
  - vp[neg=np1] = ^verb<expect|want> np[!nom,!heavy,!pron] "to" vp[base,!gap] ->
      verb1 verb1.prep "أن" vp1[pres,sbjv,agree=np1,vso,$subj=np1[nom]] @-0.7
  - vp = ^verb<get> np[!nom,!heavy,human] "to" vp[base,!gap] ->
      verb1[!governs,pron=np1,$verb=v<جَعَلَ>,$obj=np1] vp1[pres,agree=np1] @-0.5
  - mutual[3,pl,m,human] = "each other|one another" -> "بعض" pron<هو>[^,gen] "البعض" @-1.5
  - vp = ^verb[!intr,!split] mutual -> verb1[$obj=mutual1[agree=^]] @0
  - pp = ^prep mutual -> prep1 mutual1[agree=^] @0
  - vp = ^verb<call|name>[!intr,!split] np[!nom,!heavy] np[!pron,!heavy,!time] ->
      verb1[!governs,pron=np1,$verb=v<سَمَّى>,$obj=np1] np2[acc,some] @1
  - vp[gap] = ^verb<call|name>[pp,!intr,!split] np[!pron] -> verb1[!governs,$verb=v<سَمَّى>] np1[acc] @-0.5
  - vp = ^verb<cause|lead>[!split] np[!nom] "to" vp[base,!gap] ->
      verb1[!governs,pron=np1,$verb=v<جَعَلَ>,$obj=np1] vp1[pres,agree=np1] @-0.3
  - vp = ^verb[!copula,!split] adjp[!heavy] -> verb1 adjp1[agree=^,acc,indef] @3.5
