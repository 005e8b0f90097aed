# Auxiliaries, "be" and "have", from English. An auxiliary's category says what follows it: auxbase an infinitive,
# auxing and auxpp a participle, auxpass a passive one, and cop a predicate. It gets that as the hole $main and sets its
# Arabic form, so that statements and questions share it.
from: en
marks:
  exist: the subject is the "there" of "there is"
  complex: the main verb has no verbal noun
  epistemic: after "may", where the present of "be" is written
  main: a clause that is no part of another
templates:
  # كان, which is not written in the plain present, and its negation ليس.
  - kanastem = ^be -> {if [vso] v<كَانَ>[^,s] | v<كَانَ>[^]}
  - kanastem = ^have -> v<كَانَ>[^,3,s,m] @0
  - kana = ^kanastem ->
      {if [imp,neg] "لا" kanastem1[pres,juss] | if [past,neg] "لم" kanastem1[pres,juss]
      | if [fut,neg] "لن" kanastem1[pres,sbjv] | if [sbjv,neg] "لا" kanastem1[pres]
      | if [fut] "س+" kanastem1[pres] | if [past|imp] kanastem1 | if [sbjv|juss] kanastem1[pres]
      | if [vn] kanastem1[cons] | if [epistemic] kanastem1[pres]
      | if [neg] and <have> "ليس" | if [neg,vso] be<ليس>[agree=^,s] | if [neg] be<ليس>[agree=^]}
  - kana[neg] = ^kana[!neg] "not" -> kana1 @0

  - cop = ^kana<be> ->
      {if [result,fut,neg] "لن" $main[^,pres,sbjv] | if [result,fut] "س+" $main[^,pres]
      | if [result,neg] "لم" $main[^,pres,juss] | if [result,imp] $main[^]
      | if [result,sbjv] $main[^,pres] | if [result,epistemic] $main[^,pres] | if [result] $main[^,past]
      | if [exist,neg,pres,!fut,!sbjv,!epistemic] {if [m] "لا يوجد" | if [f] "لا توجد" | "لا يوجد"} $main[nom,some]
      | if [exist,anna] "هناك" $main[acc,some]
      | if [exist] kana1[3,s] "هناك" $main[nom,some]
      | if [impersonal] kana1[3,s,m] $main
      | if [pres,!neg,!fut,!sbjv,!epistemic,dropped,3,!question] and [main] "إن" pron<هو>[acc,agree=^] $main[agree=^,nom]
      | if [pres,!neg,!fut,!sbjv,!epistemic,dropped] pron<هو>[nom,agree=^] $main[agree=^,nom]
      | if [pres,!neg,!fut,!sbjv,!epistemic] $subj $main[agree=^,nom,verbless,loose=^]
      | kana1 $main[agree=^,acc]}
  # "Is broken", with nothing after it, is a state.
  - vp[copular] = ^cop[pres] v[pp,!intr,!split,!governs,last] -> cop1[$main=v1[indef]] @0.8
  - vp[copular] = ^cop[pres] "made" pp<of|from|in> -> cop1[$main=adj<مصنوع>[indef]] pp1[adjunct] @-1
  - clause[pres,copular] = "nobody|no one" be[pres] pred[!result] -> {if [anna] "+ه"} "لا أحد" pred1[3,s,m,human,nom] @-0.2
  - clause[3,past,copular] = "there used to be" np[!pron] pp? adv[place]? -> {if [anna] "+ه"} v<كَانَ>[past,3,s,gender=np1] "هناك" np1[nom,some] pp1 adv1 @-2
  - clause[3,pres] = "there" v<seem|appear>[pres] "to be" np[!pron] -> {if [anna] "+ه"} "يبدو أن هناك" np1[acc,some] @-2
  # "It was he who" stresses its noun.
  - clause[3] = "it" be[pres|past] np[def,human,!heavy] "who|that" vp[pres|past,!gap] ->
      {if [anna] np1[acc] | np1[nom]} pron<هو>[nom,3,agree=np1] "من" vp1[agree=np1] @-1
  - vp[copular,gender=pred1,humanness=pred1,neg=pred1,impersonal=pred1] = ^cop pred[!result] -> cop1[$main=pred1] @0
  - vp[copular] = ^cop pred[result] -> {if [vso] cop1[result,s,$main=pred1] | cop1[result,$main=pred1]} @0
  # A plural noun shows that "you" are several.
  - clause[pres,copular,2] = pron[2] cop[pres|past] pred[pl,human] ->
      {if [anna] pron1[acc,pl] cop1[2,pl,human,$main=pred1] | cop1[2,pl,human,dropped,$main=pred1]} @-0.2
  - inverted[neg=cop1] = cop[pres|past] pron[2] pred[pl,human] -> cop1[2,pl,human,dropped,$main=pred1] @-0.2
  - vp[copular,gap,stranded] = ^cop adjp[!heavy] prep[linked=adjp1] -> cop1[$main=adjp1[indef]] prep1[linked=adjp1] $gap[gen] @0.5
  - vp[copular,gap] = ^cop -> cop1 @3
  - vp[copular] = ^kana<be> "still" pred[!result] ->
      {if [past] kana1 "لا" v<زَالَ>[agree=^,pres] | "لا" {if [vso] v<زَالَ>[agree=^,s,pres,$subj=$subj]
      | v<زَالَ>[agree=^,pres]}}
      pred1[agree=^,acc] @-0.5
  - vp[copular] = ^kana<be> "no longer" pred ->
      "لم" {if [vso] v<عَادَ>[agree=^,s,pres,juss,$subj=$subj] | v<عَادَ>[agree=^,pres,juss]} pred1[agree=^,acc] @-1

  # Having is "with": لدي كتاب.
  - owner = ^kana<have> ->
      kana1 {if [nonhuman] "ل+" | "لدى"} {if $subj $subj[gen] | pron<هو>[gen,agree=^]}
  - owner = ^owner "got" -> owner1 @-1
  - owner = "still" ^have[pres] -> "لا يزال" "لدى" {if $subj $subj[gen] | pron<هو>[gen,agree=^]} @-0.5
  - vp[copular,neg=np1] = ^owner np[!nom,!pron] -> owner1 np1[nom,some] @0.3
  # A pronoun cannot be what is "with" someone, so it is owned.
  - vp[copular] = ^owner<have>[pres|past|base,!neg] np[!nom,pron] ->
      {if [neg,past] "لم" | if [neg] "لا"} {if [vso] v<اِمْتَلَكَ>[^,s,pres] | v<اِمْتَلَكَ>[^,pres]} np1[acc] $subj @0.8
  - vp[copular,gap] = ^owner<have> ->
      {if $gap and [!neg,!fut] {if [vso] v<اِمْتَلَكَ>[^,s,form=^] | v<اِمْتَلَكَ>[^,form=^]} $gap[acc] $subj | owner1} @1.5

  - auxing = ^kana<be> ->
      {if [pres,!fut,!sbjv,!epistemic] $main[^,pres,neg=^] | if [fut] $main[^,pres,neg=^] | kana1 $main[agree=^,pres]}
  - auxing = ^have[pres|past] "been" ->
      {if [past,vso] v<كَانَ>[^,s,past] $main[agree=^,pres] | if [past] v<كَانَ>[^,past] $main[agree=^,pres]
      | $main[^,pres]} @-0.5
  - auxing = ^kana<be> "still" ->
      {if [past] kana1 "لا" v<زَالَ>[agree=^,pres] | "لا" {if [vso] v<زَالَ>[agree=^,s,pres,$subj=$subj]
      | v<زَالَ>[agree=^,pres]}}
      $main[agree=^,pres] @-0.5
  # In talk, "is" and a participle are more often a state than a passive.
  - auxpass = ^be[pres,!long] -> $main[^,form=^,pass] @0.8
  - auxpass = ^be[pres,long] -> $main[^,form=^,pass] @0.2
  - auxpass = ^be[!pres] -> {if [pres|past] $main[^,form=^,pass] | $main[^,pres,pass]}
  - auxpass = ^be "being" -> $main[^,pres,pass]
  - auxpass = ^v<get> -> $main[^,form=^,pass] @0.5
  - auxpp = ^have ->
      {if [ing] "بعد أن" $main[^,past]
      | if [past,!neg,main,!vso] v<كَانَ>[agree=^,past] "قد" $main[agree=^,past]
      | if [past,!neg,main] v<كَانَ>[agree=^,s,past,$subj=$subj] "قد" $main[agree=^,past]
      | if [pres,main,dropped,!neg,!question,!fut,!sbjv,!epistemic] "لقد" $main[^,past]
      | if [fut] {if [neg] "لن" | "س+"} {if [vso] v<كَانَ>[agree=^,s,pres] | v<كَانَ>[agree=^,pres]} $subj "قد" $main[agree=^,past]
      | if [sbjv] v<كَانَ>[agree=^,pres,sbjv] $subj "قد" $main[agree=^,past]
      | if [epistemic] v<كَانَ>[agree=^,pres] $subj "قد" $main[agree=^,past]
      | $main[^,past,!fut]}
  # A modal with "have" speaks of the past.
  - auxpp[pres] = ^modal<should> "have" -> "كان يجب أن" $main[^,pres,sbjv] @-1
  - auxpp[pres] = ^modal<should> "not have" -> "ما كان يجب أن" $main[^,pres,sbjv] @-1
  - auxpp[pres] = ^modal<could> "have" -> "كان من الممكن أن" $main[^,pres,sbjv] @-1
  - auxpp[pres] = ^modal<can|could> "not have" -> "لا يمكن أن" v<كَانَ>[agree=^,pres,sbjv] $subj "قد" $main[agree=^,past] @-1
  - auxpp[pres] = ^modal<may|might> "have" -> "ربما" $main[^,past] @-1
  - auxpp[pres] = ^modal<must> "have" ->
      "لا بد أن" {if $subj $subj[acc] | pron<هو>[acc,agree=^]} $main[agree=^,past] @-1
  - auxpp[pres] = ^modal<would> "have" ->
      {if [unreal] "ل+" $main[^,past] | v<كَانَ>[agree=^,past] $subj $main[agree=^,pres,fut]} @-1
  - auxpp[pres] = ^modal<would> "not have" -> {if [unreal] "لما" | "ما"} $main[^,past] @-1

  - auxbase = ^do -> $main[^,form=^]
  - auxbase[pres] = ^modal<will|shall|would> ->
      {if [question,1] and <shall> $main[^,pres] | if [3] and <shall> $main[^,pres]
      | if [unreal,neg] "لما" $main[^,past,!neg] | if [unreal] "ل+" $main[^,past]
      | if [question,2,!neg,!long] and <would> and [!complex] "يمكن" pron<هو>[acc,agree=^] "أن" $main[^,pres,sbjv]
      | if [sbjv] $main[^,pres] | $main[^,pres,fut]}
  - auxbase = ^be "going to|gonna" ->
      {if [past] v<كَانَ>[agree=^,past] $main[agree=^,pres,fut] | $main[^,pres,fut]} @-1.5
  - auxbase[neg] = ^be[pres] "not" "going to|gonna" -> $main[^,pres,fut,neg] @-1.5
  - auxbase[neg] = ^be[pres] "never" "going to|gonna" -> $main[^,pres,fut,neg] "أبدًا" @-1.5
  - auxbase[neg] = ^have[pres] "yet to" -> $main[^,past,neg] "بعد" @-2
  - auxbase = ^be adv[freq] "going to|gonna" -> {if [past] v<كَانَ>[agree=^,past]} $main[^,pres,fut] adv1 @-1.3
  - vp[auxed,past] = be[past] "able to" act[base,!gap] ->
      {if [vso] v<تَمَكَّنَ>[^,s] | v<تَمَكَّنَ>[^]} "من" act1[gen,agree=^] @-1.2
  - stem[inf,intr] = ^be[base|pp] "able" -> {if [vso] v<تَمَكَّنَ>[^,s] | v<تَمَكَّنَ>[^]} @0
  - vp = ^verb<be> "to" act[base,!gap] -> verb1 "من" act1[gen,agree=^] @-1.8
  - vp[auxed,pres] = ^modal<can|could> "not help" act[ing,!gap] ->
      {if <could> "لم" v<اِسْتَطَاعَ>[agree=^,pres,juss] | "لا" v<اِسْتَطَاعَ>[agree=^,pres]} $subj "التوقف عن" act1[gen] @-2
  - auxbase = ^kana<be> "about to" ->
      {if [pres,dropped,!neg] pron<هو>[nom,agree=^]} kana1 "على وشك أن" $main[agree=^,pres,sbjv] @-1.5
  - auxbase[past] = "used to" -> {if [vso] v<كَانَ>[^,s,past] | v<كَانَ>[^,past]} $main[agree=^,pres] @-1
  - auxbase[past,neg] = "did not" "use to|used to" ->
      "لم" {if [vso] v<كَانَ>[^,s,pres,juss] | v<كَانَ>[^,pres,juss]} $main[agree=^,pres] @-2
  - auxbase[pres] = ^modal<may|might> ->
      {if [question] "يمكن" {if [dropped] pron<هو>[acc,agree=^]} "أن" $main[^,pres,sbjv]
      | if <may> and [2,!complex,!neg,!long] "يمكن" pron<هو>[acc,agree=^] "أن" $main[^,pres,sbjv] | "قد" $main[^,pres,epistemic]}
  - auxbase[pres] = ^modal<can|could> ->
      {if <could> and [neg,!nonhuman,!exist,!impersonal] "لم" {if [vso] v<اِسْتَطَاعَ>[^,s,pres,juss]
      | v<اِسْتَطَاعَ>[^,pres,juss]} "أن" $main[agree=^,pres,sbjv]
      | if [impersonal|exist] {if [neg] "لا"} "يمكن أن" $main[^,pres,sbjv,!neg]
      | {if <could> and [3,human,!question] "كان"} {if [neg] "لا"} "يمكن"
        {if $subj and [!complex] "ل+" $subj[gen] {if [human] $main[^,vn,!neg,!vso] | "أن" $main[^,pres,sbjv,!neg,!vso]}
        | if $subj "أن" $main[^,pres,sbjv,!neg]
        | if [!nonhuman,!complex] pron<هو>[acc,agree=^] $main[^,vn,!neg]
        | if [!nonhuman] pron<هو>[acc,agree=^] "أن" $main[^,pres,sbjv,!neg]
        | "أن" $main[^,pres,sbjv,!neg]}}
  - auxbase[pres] = ^modal<must|should> -> {if <should> "ينبغي" | "يجب"} "أن" $main[^,pres,sbjv,!fut]
  - auxbase[pres] = "ought to|had better" -> "ينبغي أن" $main[^,pres,sbjv] @-0.5
  # "Must" is a guess before a state that nobody can order, and "may" gives leave to those whom rules bind.
  - clause[pres,auxed] = np[!acc|gen] "must be" adjp<tired|hungry|thirsty|exhausted|crazy|mad|sick|ill|proud|busy|wrong|mistaken|rich|angry|worried|lost|asleep|drunk|true|disappointed|excited> ->
      {if [anna] "+ه"} "لا بد أن" np1[acc] adjp1[agree=np1,nom,indef,asserted] @-1.5
  - leave = "may" -> "يجوز" @0
  - leave = "may not" -> "لا يجوز" @0
  - clause[3,pres,auxed] = np<party|tenant|landlord|employer|employee|applicant|licensee|contractor|buyer|seller|member|court|committee|council|board|tribunal>[!acc|gen] leave act[base,!gap,!copular] ->
      {if [anna] "+ه"} leave1 "ل+" np1[gen] act1[nom,agree=np1] @-1
  - auxbase[pres] = "may wish to" -> "قد" {if [vso] v<وَدَّ>[^,s,pres,$subj=$subj] | v<وَدَّ>[^,pres]} "أن" $main[agree=^,pres,sbjv] @-2
  - auxbase = ^have "got"? "to" ->
      {if [dropped,!nonhuman]
        {if [past,neg] "لم يكن" | if [past] "كان" | if [fut,neg] "لن يتعين" | if [neg] "ليس" | if [fut] "سيتعين"
      | "يجب"} "على" pron<هو>[gen,agree=^]
      | if [past,neg] "لم يكن من الضروري" | if [neg] "ليس من الضروري" | if [past] "كان يجب" | "يجب"}
      "أن" $main[^,pres,sbjv,!neg,!fut] @-0.5
  - auxbase = ^be "supposed to" -> {if [past] "كان"} "من المفترض أن" $main[^,pres,sbjv] @-1.5
  - entitled = ^be "not entitled to" -> "لا يحق" @0
  - entitled = ^be "entitled to" -> {if [past] "كان"} "يحق" @0
  - vp[auxed] = ^entitled act[base,!gap] -> entitled1 "ل+" {if $subj $subj[gen] | pron<هو>[gen,agree=^]} act1[nom,agree=^] @-1.5
  - vp[auxed] = ^entitled np[!nom] -> entitled1 "ل+" {if $subj $subj[gen] | pron<هو>[gen,agree=^]} "الحصول على" np1[gen] @-1.5
  - clause[3] = np[nonhuman,!pron] "could not be" verb[pp,!intr,!governs,!split] ->
      {if [anna] "+ه"} "تعذر" {if verb1<save> verb1[vn,$verb=v<حَفِظَ>,$obj=np1] | verb1[vn,$obj=np1]} @-1
  - outlook = "expected to" -> "من المتوقع أن"
  - outlook = "likely to" -> "من المرجح أن"
  - outlook = "unlikely to" -> "من غير المرجح أن"
  - outlook = "scheduled to|due to|set to" -> "من المقرر أن"
  - auxbase = ^be outlook -> {if [past] "كان"} outlook1 $main[^,pres,sbjv] @-1.5
  - hearsay = "believed to|thought to|presumed to" -> "يُعتقد أن"
  - hearsay = "said to|reported to|alleged to" -> "يقال إن"
  - hearsay = "known to" -> "من المعروف أن"
  - auxbase = ^be hearsay -> {if [past] "كان"} hearsay1 {if $subj $subj[acc] | pron<هو>[acc,agree=^]} $main[agree=^,pres] @-1.5
  # "It is recommended that": an impersonal passive.
  - clause[3] = "it" be verb<recommend|suggest|propose|expect|hope|request>[pp] "that" clause[!gap] ->
      {if [anna] "+ه"} verb1[3,s,m,form=be1,pass,!governs] {if verb1<recommend> "بأن" | "أن"} clause1[pres,sbjv,!fut] @-1.5
  - clause[3] = "it" auxpass verb<say|believe|think|estimate|report|note|agree|decide|announce|claim|reveal|find|assume|confirm>[pp] thatclause[!gap] ->
      {if [anna] "+ه"} auxpass1[3,s,m,$main=verb1[!governs]] {if verb1<say> "إن" | "أن"} thatclause1 @-1.5
  # The subjunctive of a demand: "that he be told".
  - demand = "that" subject "be" vp[pp,gap,!auxed,!copular] -> subject1[$pred=vp1[pres,sbjv,pass]] @0
  - demand = "that" subject vp[base,!gap] -> subject1[$pred=vp1[pres,sbjv]] @0.3
  - vp = ^verb<recommend|suggest|propose|request|demand|insist|ask|urge|require> demand -> verb1 verb1.prep "أن" demand1 @-0.3
  - clause[3] = "it" be verb<recommend|suggest|propose|request>[pp] demand ->
      {if [anna] "+ه"} verb1[3,s,m,form=be1,pass,!governs] {if verb1<recommend> "بأن" | "أن"} demand1 @-1.5
  - vp[auxed,pres] = "would like|would love" "to" vp[base,!gap] -> v<وَدَّ>[^,pres] "أن" vp1[agree=^,pres,sbjv] @-1.5
  - vp[auxed,pres] = "would like|would love" np[!nom] -> v<أَرَادَ>[^,pres] np1[acc,some] @-1
  - vp[auxed,pres] = "would rather" vp[base,!gap] -> v<فَضَّلَ>[^,pres] "أن" vp1[agree=^,pres,sbjv] @-1.5
  - vp[auxed,pres] = "would rather" vp[base,!gap] "than" vp[base,!gap] ->
      v<فَضَّلَ>[^,pres] "أن" vp1[agree=^,pres,sbjv] "على أن" vp2[agree=^,pres,sbjv] @-2.5
  - auxbase[pres|base] = "wanna" -> {if [neg] "لا"} v<أَرَادَ>[agree=^,pres] "أن" $main[agree=^,pres,sbjv] @-1
  - auxbase[pres] = "gotta|have gotta" -> "يجب أن" $main[^,pres,sbjv] @-1
  - vp[auxed] = "still" ^vp[pres,!auxed,!copular] ->
      "لا" {if [vso] v<زَالَ>[agree=^,s,pres,$subj=$subj] | v<زَالَ>[agree=^,pres]} vp1[!vso] @-0.2
  - vp[auxed] = "no longer" ^vp[pres|past,!copular] ->
      "لم" {if [vso] v<عَادَ>[agree=^,s,pres,juss,$subj=$subj] | v<عَادَ>[agree=^,pres,juss]} vp1[pres,!vso] @-0.5
  - vp[auxed] = "still" ^vp[pres|past,auxed,neg] -> vp1 "حتى الآن" @-0.2
  - vp[auxed] = ^do[pres] "not" vp[base,!gap,!auxed] "anymore|any more|any longer" ->
      "لم" {if [vso] v<عَادَ>[agree=^,s,pres,juss,$subj=$subj] | v<عَادَ>[agree=^,pres,juss]} vp1[agree=^,pres] @-1.5

  - auxbase[neg] = ^auxbase[!neg] "not" -> auxbase1 @0
  - auxpp[neg] = ^auxpp[!neg] "not" -> auxpp1 @0
  - auxpass[neg] = ^auxpass[!neg] "not" -> auxpass1 @0

  - infinitive[complex] = ^vp[base,auxed|copular] -> vp1 @0
  - infinitive = ^vp[base,!auxed,!copular] -> vp1 @0
  - infinitive[complex] = ^vp<become|look|seem|keep|feel|say|think|show|let|leave>[base,!auxed] -> vp1 @-0.05
  - vp[auxed,gap=infinitive1,stranded=infinitive1,impersonal=infinitive1,gender=infinitive1] = ^auxbase infinitive ->
      auxbase1[complex=infinitive1,neg=infinitive1,$main=infinitive1[$gap=$gap]] @0
  - vp[auxed,gap=vp1,stranded=vp1] = ^auxing vp[ing] -> auxing1[$main=vp1[$gap=$gap]] @-0.7
  - vp[auxed,gap=vp1,stranded=vp1,gender=vp1] = ^auxpp vp[pp] ->
      {if [past] and vp1[copular] auxpp1[!main,$main=vp1[$gap=$gap]] | auxpp1[neg=vp1,$main=vp1[$gap=$gap]]} @-0.3
  - vp[auxed] = ^auxpass vp[pp,gap,!auxed,!copular] -> auxpass1[$main=vp1] @0.1
  - stem[pp] = "been to" -> {if [vso] v<زَارَ>[^,s] | v<زَارَ>[^]} @-0.5
  # What has lasted until now is in the Arabic present, with منذ.
  - span = "for" np[time,indef] -> "منذ" np1[gen] @-0.5
  - span = "for" nbar[time,pl] -> "منذ" nbar1[gen,indef] @-0.5
  - span = "since" np[time] -> "منذ" np1[gen] @0
  - vp[auxed] = ^have[pres] "been" vp[ing,!gap] span -> vp1[^,pres] span1 @-1.6
  - vp[auxed] = ^have[pres] vp<live|know|work|be|have|own|study|teach|suffer>[pp,!gap] span -> vp1[^,pres] span1 @-1
  - query = "how long" have[pres] subject "been"? vp[ing|pp,!gap] -> "منذ متى" subject1[$pred=vp1[pres]] @-3.5
  # An auxiliary alone repeats a verb that has been said.
  - vp[auxed] = ^auxbase<will|would|do>[last,pres|past] ->
      {if [past,neg] "لم" | if <will|would> and [neg] "لن" | if [neg] "لا" | if <will|would> "س+"}
      {if [past,!neg] v<فَعَلَ>[agree=^,past] | if [past] v<فَعَلَ>[agree=^,pres,juss]
      | if <will|would> and [neg] v<فَعَلَ>[agree=^,pres,sbjv] | v<فَعَلَ>[agree=^,pres]} @2
  - vp[auxed] = ^auxbase<can|could>[last] -> {if [neg] "لا"} v<اِسْتَطَاعَ>[agree=^,pres] @2

  # What rains or snows is the sky.
  - clause[3] = "it" ^vp<rain|snow>[pres|past,!gap] -> {if [anna] "السماء" vp1[3,s,f,!anna] | vp1[3,s,f,vso,$subj="السماء"]} @-0.3
  - clause[3,auxed] = "it" ^auxing vp<rain|snow>[ing,!gap] -> {if [anna] "السماء" auxing1[3,s,f,!anna,$main=vp1] | auxing1[3,s,f,vso,$subj="السماء",$main=vp1]} @-1
