# Prepositional phrases (pp), adverbs and coordination around a verb phrase, from English.
from: en
templates:
  # Adjuncts.
  - pp[neg=np1] = ^prep np[!nom] ->
      {if <with> and np1<family|team|group|company|government|organization|committee|council|country|party|bank|agency|police|institution|ministry|dog> "مع"
      | if <with> and np1[nonhuman,!pron] "ب+" | if <on> and np1[time] "في" | if <in> and np1[language] "ب+"
      | if <on> and np1<street|page|island|team|farm|side|occasion|trip|holiday|vacation> "في"
      | if <on> and np1<bus|train|tram|subway|flight> "في" | if <on> and np1<plane|ship|boat|ferry> "على متن"
      | if <at> and np1<degree|temperature> "عند" | if <at> and np1<speed|price|rate|cost> "ب+"
      | if <on> and np1<floor>[modified] "في"
      | if <by> and np1[time,counted] "بمقدار" | if <by> and np1[time] "بحلول" | if <by> and np1[human] "من قبل"
      | if <by> and [pass] and np1<family|police|government|army|company|council|committee|court|authority|group|team|bank|party|agency> "من قبل"
      | if <by> and [pass] and np1[!bare,!counted] "بواسطة"
      | if <by> and np1[long,the] "من قبل"
      | if <of> and [adjunct] "من" | if <to> and [adjunct,!motion] and np1[human] "ل+"
      | if <over> and np1[time] "على مدى" | if <over> and [motion] "فوق" | if <through> and [motion] "عبر"
      | if <within> and np1[time] "في غضون"
      | if <at> and np1<door|light|traffic light|corner|gate|entrance|border|window|intersection> "عند"
      | if <on> and np1<issue|matter|question|subject|topic|situation|implementation|use|right|development|progress|measure> and [!adjunct] "بشأن"
      | if <under> and np1<law|article|convention|treaty|agreement|act|rule|resolution|protocol|covenant|charter|contract> "بموجب"
      | if <under> and np1<item|programme|program|project|agenda item> "في إطار" | if <under> and np1<circumstance|condition|rule> "في ظل"
      | if <before> and np1<law|court|judge|committee|council|audience|parliament> "أمام" | if <ahead of> and np1[pron] "أمام"
      | if <throughout> and np1[time] "طوال" | if <throughout> and np1<life|career|history|period|war|process> "طوال"
      | if <on> and np1<birthday|death|arrival|return|anniversary> {if np1<birthday|anniversary> "في" | "عند"}
      | if <at> and np1<level> "على" | if <for> and np1<murder|theft|crime|fraud|corruption> "بتهمة"
      | prep1}
      {if <as> np1[gen,some,gender=^] | if <without|per> np1[gen,some] | np1[gen]} @0
  - pp = "back" ^pp<to|from|in|into> -> pp1 @0
  - pp = "to the"? n<north|south|east|west|northeast|northwest|southeast|southwest>[s] "of" np -> n1[cons,acc,$owner=np1[gen]] @0
  - pp = "using" np[!nom] -> "باستخدام" np1[gen,object] @0.3
  - pp = "near" adv<here|there> -> "بالقرب من" adv1 @-1
  - pp = "of"[initial] np[counted,def] -> "من بين" np1[gen] @-0.8
  - pp = "as such" -> "على هذا الأساس" @-1
  - pp = "but not" np[!pron] -> "دون" np1[gen] @-0.3
  - pp = "for some" nbar[s,!mass] -> "ل+" nbar1[gen,indef] "ما" @-0.5
  - pp = "without" act[ing,!gap] -> "دون" act1[gen,agree=^] @0.2
  - pp = "by" act[ing,!gap] -> "من خلال" act1[gen,agree=^] @0.2
  - pp = prep<before|about|of|for|in|instead of> act[ing,!gap,auxed|copular|copula] -> prep1 act1[agree=^] @0.5
  - pp = "after" vp[ing,!gap,auxed|copular|copula] -> "بعد أن" vp1[past,agree=^] @0.3
  - pp = ^prep<for|of|about|at> "being" pred[!result,!impersonal] -> prep1 "كون+" pron<هو>[gen,agree=^] pred1[agree=^,acc] @-0.3
  - pp = "despite" vp[ing,!gap,auxed|copular|copula] -> "على الرغم من أن" pron<هو>[acc,agree=^] vp1[pres,agree=^] @0.3
  - pp = adv<just|shortly|right|soon|immediately> ^pp<after|before> -> pp1 {if adv1<shortly|soon> "بقليل" | "مباشرةً"} @0
  - pp = adv<especially|particularly|even|mainly|mostly|only|possibly|perhaps> ^pp -> adv1 pp1 @0.5
  - pp = ^prep<from|until|since|for|by|before|as of> adv[time|place] -> {if <by> and adv1[time] "بحلول" | prep1} adv1 @1.2
  - pp = ^prep<about|of|on|to> whclause -> prep1 whclause1 @0.8
  - pp = ^pp[!coord] conj<and|or> pp -> pp1 conj1 pp2 @1
  - pp[coord] = ^pp[!coord] ","? "and|but"? "not" pp -> pp1 "،" "وليس" pp2 @0.5
  - vp[neg=pp1] = ^vp[!auxed] pp -> vp1 pp1[agree=^,voice=^,motion=^,adjunct] @0.3
  - vp[neg=pp1] = ^vp[!auxed] pp[linked=vp1] -> vp1 pp1[linked=vp1,agree=^] @-0.6
  - vp = ^vp[!auxed,motion,ing] pp<to> -> vp1 pp1[agree=^,motion,adjunct] @-0.65
  - vp = ^vp[!auxed] "," pp ","? -> vp1 "،" pp1[agree=^] {if [!last] "،"} @1.5
  - vp[gap,stranded] = ^vp[!auxed,!gap] prep<to|for|with|about|in|on|at|from|of|into|by> -> vp1 prep1 $gap[gen] @2
  - vp[gap,stranded] = ^vp[!auxed,!gap] prep[linked=vp1] -> vp1 prep1[linked=vp1] $gap[gen] @0.7
  - vp = ^vp[!auxed] adv[!approx,!sentence] -> vp1 adv1 @0.3
  - vp = ^vp[!auxed] purpose -> vp1 purpose1[agree=^] @0.7
  - vp = ^vp[!auxed] "by" qpron<himself> -> vp1 "بمفرد+" pron<هو>[gen,agree=qpron1] @-0.5
  - vp = ^vp[!auxed] "alone" -> vp1 "وحد+" pron<هو>[gen,agree=^] @0
  - vp = ^vp<sit|stand|stay|lie|come|go|spend|leave|walk|run|wait|die|arrive>[!auxed,!gap] vp[ing,!gap,!copular] -> vp1 vp2[pres,agree=^] @0.4
  - vp = "soon" ^vp[past,!auxed] -> "سرعان ما" vp1 @-0.3
  - vp = "almost|nearly" ^vp[past,!auxed,!copular] -> {if [vso] v<كَادَ>[^,s,past,$subj=$subj] | v<كَادَ>[^,past]} vp1[pres,!vso] @-0.5
  - vp = ^vp<come|go|move|get|return|bring|walk|run|hurry|drive>[!auxed] adv<here|there> -> vp1 {if [!imp] "إلى"} adv1 @0.1
  - vp = ^vp<come|go|get|hurry|run|step>[!auxed] "inside" -> vp1 "إلى الداخل" @0
  - vp = ^vp<come|go|get|hurry|run|step>[!auxed] "outside" -> vp1 "إلى الخارج" @0.1
  - vp = ^vp<name>[!auxed] "after" np -> vp1 "على اسم" np1[gen] @-0.8
  - vp = ^vp<love|like|call|write|hit|smile|wave|kiss|fight|answer|shout>[!auxed] "back" -> vp1 @0.3
  - vp = ^vp<work>[!auxed] np<hour|day|night|shift> -> vp1 np1[acc,some] @0.3
  - vp = "just"[first] ^vp[base,!auxed] -> vp1 "فقط" @0
  - vp = ^vp[!auxed] qpron<himself> -> vp1 "ب+" n<نفس>[cons,number=qpron1] pron<هو>[gen,agree=qpron1] @1.1
  - vp = ^vp[!auxed] part<up|down|out|off|over|around|back|away|on|in|along> -> vp1 {if part1<back|away> part1} @3
  - vp = ^vp<call|text|write|pay|give|bring|send|get|gain|win|buy|put|want>[!auxed] "back" -> vp1 @0.2
  - vp = ^vp[!auxed,!motion] "up" -> vp1 @1
  - vp = adv[freq] ^vp[!auxed,!copular] -> vp1[$adv=adv1] @0.1
  - vp = adv[freq] ^vp[auxed|copular] -> vp1 adv1 @0.1
  - vp = adv[!freq,!approx,!place,!heavy] ^vp[!auxed,!copular] -> vp1[$adv=adv1] @1
  - vp = adv[!freq,!approx,!place,!heavy] ^vp[auxed|copular] -> vp1 adv1 @1.6
  - vp[neg] = "never" ^vp -> vp1 {if [past] "قط" | "أبدًا"} @0
  - vp[neg] = "not" ^vp[base|ing|pp] -> vp1 @1.2
  - vp = "just" ^vp[past|pp,!stative,!copular] -> {if <want|need> vp1 "فقط" | vp1 "للتو"} @0
  - adv = adv[grade] ^adv[!approx,!sentence,!grade] -> {if adv1<even> adv1 adv2 | adv2 adv1} @0.2
  - adv = "more" ^adv[!approx,!sentence,!grade] -> adv1 "أكثر" @-0.6
  - adv = "as" ^adv[!grade] "as possible" -> adv1 "قدر الإمكان" @-0.5
  - adv = ^adv[!approx,!coord] "and" adv[!approx,!freq,!sentence] -> adv1 "و+" adv2 @1.2

  # Coordination. The subject comes only after the first verb.
  - vp[coord] = ^vp[!coord] ","? conj<and|or> vp[form=vp1,gap=vp1] -> vp1 conj1 vp2[^,!vso,!dropped] @0.6
  - vp[coord,auxed] = ^vp[pres|past,!coord,!gap] ","? conj<and|or> vp[pres|past,!gap] -> vp1 conj1 vp2[agree=^] @1.2
  - vp[coord,auxed] = ^vp[pres|past,!coord,!gap] ","? "but" vp[pres|past,!gap] ->
      vp1 "لكن" pron<هو>[acc,agree=^] vp2[agree=^] @0.8
  - vp[coord] = ^vp[!coord] "," vp[coord,form=vp1,gap=vp1] -> vp1 "و+" vp2[^,!vso,!dropped] @0.8
  - vp[coord,auxed] = "not only" ^vp[pres|past,!gap] ","? "but" "also"? vp[pres|past,!gap] ->
      vp1 "بل" "و+" vp2[agree=^] "أيضًا" @-1
