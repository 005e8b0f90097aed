# Adjective phrases (adjp), and what can follow a copula (pred), from English.
from: en
marks:
  impersonal: an adjective whose true subject is the clause after it
  verbless: the predicate follows a noun with no verb between
  result: a predicate that Arabic says with a verb in the past
  asserted: an adjective that is a predicate
templates:
  # A few adjectives differ for people and things, most of them only as predicates.
  - adjp = ^adj ->
      {if <old> and [human,pos,asserted] adj<كبير>[^] "في السن" | if <old> and [human,!pos] adj<كبير>[^]
      | if <right> and [!nonhuman,asserted] adj<محق>[^] | if <wrong> and [human,asserted] adj<مخطئ>[^]
      | if <popular> and [human] adj<محبوب>[^] | if <sweet> and [human] adj<لطيف>[^]
      | if <religious> and [human] adj<متدين>[^] | if <serious> and [human] adj<جاد>[^] | if <healthy> and [human] adj<سليم>[^]
      | if <great> and [cmp] adj<كبير>[^] | if <low> and [sup] adj<متدنٍ>[^]
      | if <ready> and [nonhuman] adj<جاهز>[^] | if <full> and [nonhuman,asserted] adj<ممتلئ>[^]
      | adj1}
  - adjp = ^ord -> ord1
  - ord = num[tens] "-"? ^ord[!many] ->
      {if <first> adj<حادي>[^] | ord1} "و+" {if [def] "ال+"} num1[case=^] @-0.5
  - adjp = ^unk -> unk1 @1.4
  - adjp[heavy] = "located|situated" pp -> adj<واقع>[^] pp1 @-0.5
  - adjp = digits[nth] -> {if [def] "ال+"} digits1
  - adjp = ^v[pp,!intr,!split] -> v1 @2.2
  - adjp = ^v[ing,!split] -> v1 @3
  - adjp = adv[grade] ^adjp[!heavy] -> adjp1 adv1 @0
  - adjp = adv[!grade,!sentence,!time,!place,!approx] ^adjp[!heavy] -> adjp1 adv1 @1.6
  - adjp = ^adjp[!heavy] "enough" -> adjp1 "بما فيه الكفاية" @0
  - adjp = "non|not" "-"? ^adj[pos] -> "غير" adj1[gen] @2
  - adjp = "anti" "-"? n -> adj<مناهض>[^] "ل+" n1[def,gen] @-0.3
  - adjp = "pro" "-"? n -> adj<مؤيد>[^] "ل+" n1[def,gen] @-0.3
  - adjp = "pro" "-"? proper -> adj<مؤيد>[^] "ل+" proper1 @-0.3
  - adjp = "anti" "-"? proper -> adj<مناهض>[^] "ل+" proper1 @-0.3
  - adjp = n[s] "-" "related" -> adj<متعلق>[^] "ب+" n1[def,gen] @-1
  - adjp = n[s] "-" "based" -> adj<قائم>[^] "على" n1[def,gen] @-1
  - adjp = n[s] "-" "free" -> adj<خالٍ>[^] "من" n1[def,gen] @-1
  - adjp = n[s] "-" "friendly" -> adj<ملائم>[^] "ل+" n1[def,gen] @-1
  - adjp = n[s] "-" "sensitive" -> adj<مراعٍ>[^] "ل+" n1[def,gen] @-1
  - adjp = n[s] "-" "specific" -> adj<خاص>[^] "ب+" n1[def,gen] @-1
  - adjp = n[s] "-" "like" -> adj<شبيه>[^] "ب+" n1[def,gen] @-1
  - adjp = "post" "-" n[s] -> "لما بعد" n1[def,gen] @-1
  - adjp = "post" "-" digits[year] -> "لما بعد عام" digits1 @-1.5
  - adjp = "pre" "-" n[s] -> "لما قبل" n1[def,gen] @-1
  - adjp[coord] = ^adjp[!heavy,!coord] ","? conj<and|or|but> adjp[!heavy] -> adjp1 conj1 adjp2[^] @0.3
  - adjp = ^adjp[!heavy,!coord] "," adjp[coord,!heavy] -> adjp1 "و+" adjp2[^] @0.3

  # Comparison.
  - adjp = "far|way" ^adjp[cmp,!heavy] -> adjp1 "بكثير" @-0.3
  - adv = "far|much|way" "more than" clause -> "أكثر بكثير مما" clause1 @-1.5
  - adjp[cmp] = "more" ^adj[pos] -> adj1 @-0.5
  - adjp[sup] = "most" ^adj[pos] -> adj1 @-0.5
  - adjp[cmp] = "less" ^adj[pos] -> adj1[pos] "بدرجة أقل" @0
  - adjp[cmp] = "less" quality -> {if [def] "الأقل" | "أقل"} quality1 @0
  - adjp[sup] = "least" quality -> {if [def] "الأقل" | "أقل"} quality1 @0
  - adjp = "even" ^adjp[cmp,!heavy] -> adjp1 @-0.3
  - adjp = "far|much|a lot" ^adjp[cmp,!heavy] -> adjp1 "بكثير" @-0.6
  - adjp[heavy] = ^adjp[cmp,!heavy] "than" np -> adjp1 "من" np1[gen] @-0.5
  - adjp[heavy] = ^adjp[cmp,!heavy] "than" pron[nom] be -> adjp1 "من" pron1[gen] @-0.5
  - adjp[heavy] = "too" ^adj<hot|cold|late|early|dark>[pos] "to" act[base,!gap] -> adj1 "جدًا" "ل+" act1[gen] @-1.5
  - adjp[heavy] = "too" ^adj[pos] "to" vp[base,!gap] ->
      adj1[cmp] "من أن" {if [human] vp1[pres,sbjv,agree=^] | vp1[pres,sbjv,pass,agree=^]} @-1.2
  - adv[heavy] = adj[cmp] "than" np -> adj1[m,s,acc,indef] "من" np1[gen] @-1
  - adv[heavy] = "more" adv[pos,!grade] "than" np -> adv1 "أكثر من" np1[gen] @-0.8
  - adv[heavy] = adv[cmp] "than" np -> adv1 "أكثر من" np1[gen] @0.5
  - adv[heavy] = adv<more|less> "than" np -> adv1 "من" np1[gen] @-1.2
  - adv[heavy] = "as" adv[!grade,!approx] "as" np -> adv1 "مثل" np1[gen] @-0.3
  - adjp[heavy] = ^adjp[cmp,!heavy] "than" clause -> adjp1 "مما" clause1 @0
  - norm = "expected|anticipated" -> "المتوقع"
  - norm = "usual|normal" -> "المعتاد"
  - norm = "necessary|needed" -> "اللازم"
  - norm = "ever|ever before" -> "أي وقت مضى"
  - norm = "before" -> "ذي قبل"
  - adjp[heavy] = ^adjp[cmp,!heavy] "than" norm -> adjp1 "من" norm1 @-1.5
  - adv[heavy] = adj[cmp] "than" norm -> adj1[m,s,acc,indef] "من" norm1 @-1.8
  - adv[heavy] = adv<more|less> "than" norm -> adv1 "من" norm1 @-1.8
  - adjp[heavy] = "as|so" ^adj[pos] pp? "as" np be? -> adj1 pp1 "مثل" np1[gen] @-0.5
  - adjp[heavy] = "as" ^adj[pos] "as possible" -> adj1 "قدر الإمكان" @-1
  - adjp = "more and more" ^adj[pos] -> adj1 "أكثر فأكثر" @-2
  - np[def,bare] = "more and more" ^nom[!counted] -> "المزيد والمزيد من" nom1[gen] @-2
  - adjp[heavy] = times "as" ^adj[pos] "as" np -> adj1[cmp] "من" np1[gen] "ب+" times1 @-1.5
  - adjp[heavy] = times ^adjp[cmp,!heavy] "than" np -> adjp1 "من" np1[gen] "ب+" times1 @-1.5
  - adjp[heavy] = np[time|unit,indef,!heavy] ^adjp[cmp,!heavy] "than" np -> adjp1 "من" np2[gen] "ب+" np1[gen] @-1
  - adjp[heavy] = "as|so" ^adjp[pos,!heavy] "as" pron[nom] "used to be|once was|was|were" -> adjp1 "كما" v<كَانَ>[past,agree=pron1] @-2
  - adjp[heavy] = "more likely to" act[base,!gap] -> "أكثر عرضة ل+" act1[gen] @-2
  - adjp[heavy] = "less likely to" act[base,!gap] -> "أقل عرضة ل+" act1[gen] @-2
  - np[3,s,m,def,nonhuman] = "twice as much|twice as many" -> "الضعف" @-1
  - np[3,s,m,def,nonhuman] = "twice as much|twice as many" nom[!counted] -> {if nom1[pl] "ضعف عدد" | "ضعف كمية"} nom1[gen,def] @-1.5
  - adjp[heavy] = ^adj<sure|certain>[pos] whclause -> adj1 "من" whclause1[agree=^] @-0.5
  - adjp[heavy] = ^adjp[pos,!heavy] "enough" "to" act[base,!gap] -> adjp1 "بما يكفي" "ل+" act1[gen] @-0.5
  - np[3,s,m,def] = "the" ^adjp[sup,!heavy] -> adjp1[def] @0.8
  - np[3,s,m,def,nonhuman] = "the" ^ord -> ord1[def] @0.8
  - np[3,pl,m,def,human] = "the" ^adj[pos,!nation] -> adj1[def] @3.5
  - np[3,pl,m,def,human] = "the" ^adj<Spanish|French|English|British|Dutch|Chinese|Japanese|Portuguese|Swiss|Irish>[pos] ->
      adj1[def] @0.8
  - adjp = name[language] "-"? "speaking" -> adj<ناطق>[^] "ب+" name1 @-2.5

  # Complements.
  - adjp[heavy] = ^adjp[!heavy] pp[linked=adjp1] -> adjp1 pp1[linked=adjp1,agree=^] @-0.6
  - adjp[heavy] = ^adjp[!heavy] pp<of|to|for|with> -> adjp1 pp1[agree=^] @0.8
  - adjp[heavy] = ^adjp<able|unable|capable> "to" act[base] -> adjp1 "على" act1[gen,agree=^] @-0.8
  - adjp[heavy] = ^adjp<determined|keen|eager> "to" act[base] -> adjp1 "على" act1[gen,agree=^] @-0.8
  - adjp[heavy] = "needed|required|necessary" purpose -> adj<لازم>[^] purpose1 @-0.8
  - adjp[heavy] = "needed|required" "for" np -> adj<لازم>[^] "ل+" np1[gen] @-0.8
  - adjp[heavy] = "contained|listed|included|set out" "in" np[long] -> adj<وارد>[^] "في" np1[gen] @-1.5
  - adjp[heavy] = "referred to" "in" np -> "المشار إلي+" pron<هو>[gen,agree=^] "في" np1[gen] @-2
  - adjp[heavy] = ^adjp[!heavy] purpose -> adjp1 purpose1[agree=^] @0.3
  - adjp[heavy] = ^adjp[that,!heavy] "that"? clause[!gap] ->
      adjp1 {if <sure|certain|aware|confident|afraid|worried|concerned> "من أن" | if <convinced> "بأن" | "لأن"} clause1[anna] @0.2
  - adjp[heavy] = "so" ^adj "that" clause[!gap] -> adj1 "لدرجة أن" clause1[anna] @-0.5
  - adv[heavy] = "so" adv[!grade,!sentence,!time] "that" clause[!gap] -> adv1 "لدرجة أن" clause1[anna] @-1
  - adv[heavy] = "so much" "that" clause[!gap] -> "كثيرًا" "لدرجة أن" clause1[anna] @-1.5
  - np[indef,heavy] = "such a|such an" ^nom[s] "that" clause[!gap] -> nom1 "لدرجة أن" clause1[anna] @-1
  - np[def,heavy] = "so much|so many" ^nom[!counted] "that" clause[!gap] -> "الكثير من" nom1[gen] "لدرجة أن" clause1[anna] @-1.5

  # A noun that could be taken for the subject's own follows a pronoun.
  - pred = ^adjp -> adjp1[indef,asserted] @0
  - pred[gender=np1,humanness=np1,neg=np1,heavy=np1] = np[!pron,def,!bare] ->
      {if [verbless,!loose] pron<هو>[nom,agree=^,3] | if [verbless] and np1[the] pron<هو>[nom,agree=^,3]}
      {if [du] and np1[pl] np1[case=^,gender=^,du] | np1[case=^,gender=^]} @0.3
  - pred[gender=np1,humanness=np1,neg=np1,heavy=np1] = np[!pron,indef] -> np1[case=^,gender=^] @0.2
  - pred[gender=np1,humanness=np1,neg=np1,heavy=np1,number=np1] = np[!pron,bare,pl] ->
      {if [du] np1[case=^,gender=^,some,du] | np1[case=^,gender=^,some]} @0.5
  - pred[gender=np1,humanness=np1,heavy=np1] = np[!pron,bare,s] -> np1[case=^,gender=^,some] @1.2
  - pred = np[!heavy,!pron] "'s"[last] -> {if np1[human] "ملك" | "ل+"} np1[gen] @0.3
  - pred[result] = "back" -> v<عَادَ>[^] @-0.5
  - pred[result] = "back" adv<home> -> v<عَادَ>[^] adv1 @-0.5
  - pred = "home" -> "في المنزل" @0
  - pred = "used to" doing -> adj<معتاد>[^,indef] "على" doing1 @-2
  - pred = "used to" np[!nom,def,!bare] -> adj<معتاد>[^,indef] "على" np1[gen] @-1
  - pred = "friends with" np -> n<صديق>[agree=^,case=^,indef] "ل+" np1[gen] @-1
  - pred = "all but" ^adjp[!heavy] -> adjp1[indef] "تقريبًا" @-1.5
  - pred = "out of" np<office|town|country|control|reach> -> "خارج" np1[gen] @-1.8
  - pred = "about|around|roughly" "the same" n[s] -> "في" n1[def,gen] n<نفس>[cons] pron<هو>[gen,agree=n1] "تقريبًا" @-1
  - pred = np[counted] adj<long|tall|high|wide|deep>[pos] ->
      {if adj1<wide> "بعرض" | if adj1<deep> "بعمق" | if adj1<high> "بارتفاع" | "بطول"} np1[gen] @-0.8
  - clause[3] = np[!acc|gen] ^be[pres|past] np[counted,!time] adj<long|tall|high|wide|deep>[pos] ->
      {if [anna] "+ه"} v<بَلَغَ>[3,s,m,form=^] {if adj1<wide> "عرض" | if adj1<deep> "عمق" | if adj1<high> "ارتفاع" | "طول"} np1[gen] np2[acc] @-1.2
  - pred = "away"[last] -> adj<غائب>[^,indef] @0.3
  - pred = "how" clause[!gap] -> "الطريقة التي" clause1 "بها" @0.8
  - pred = "many" -> adj<كثير>[^,indef] @0
  - pred = "few" -> adj<قليل>[^,indef] @0
  - pred[neg] = "not only" pred ","? "but" "also"? pred -> pred1[^] "فحسب" "بل" pred2[^] "أيضًا" @-1.5
  - pred = "home to" np -> n<موطن>[case=^,indef] "ل+" np1[gen] @-0.5
  - pred = "at risk of" np -> adj<معرض>[^,indef] "لخطر" np1[gen] @-2
  - pred = "by" qpron<himself> -> "بمفرد+" pron<هو>[gen,agree=qpron1] @-1
  - pred[result] = "over"[last] -> v<اِنْتَهَى>[^] @-0.8
  - pred[result] = "gone" -> {if [nonhuman] v<اِخْتَفَى>[^] | v<رَحَلَ>[^]} @-0.5
  - pred[neg] = "not" ^pred[!neg] -> pred1 @1
  - pred = np[pron] -> np1[nom] @1.5
  - pred[neg=pp1] = pp -> pp1 @0.3
  - pred = adv[place|time] -> adv1 @0.5
  - pred = adv -> adv1 @2.5
  - pred = "that" clause[!gap] -> {if [verbless] pron<هو>[nom,agree=^]} "أن" clause1[anna] @0.8
  - pred = "to" act[base] -> {if [verbless] pron<هو>[nom,agree=^]} act1[case=^] @1
  - pred = whclause -> {if [verbless,!loose] pron<هو>[nom,agree=^]} whclause1 @1.5
  - pred = subclause<when> -> subclause1 @0.8
  - pred = "where" clause[!gap] -> {if [verbless] "هو"} "المكان الذي" clause1 "فيه" @0.5
  - pred[result] = "done|finished"[last] -> {if [human] v<اِنْتَهَى>[^] | v<تَمَّ>[^]} @-0.5
  - pred = "because" clause[!gap] -> "لأن" clause1[anna] @0.5
  - pred = adv[freq] ^pred -> {if [heavy] and [!result] adv1 pred1 | pred1 adv1} @0.3
  - pred = adv[!freq,!grade,!approx,!heavy] ^pred -> {if [result] pred1 adv1 | adv1 pred1} @1.2
  - pred[neg] = "never" ^pred -> pred1 "أبدًا"

  # "It is hard to say" is "of the hard to say".
  - pred[impersonal] = adjp[!heavy] "to" act[base] -> "من" adjp1[def,m,s,gen] act1 @0
  - pred[impersonal] = adjp[!heavy] act[ing,!gap] -> "من" adjp1[def,m,s,gen] act1 @1
  - pred[impersonal] = adjp<clear|unclear|known|unknown|certain|obvious>[!heavy] whclause -> "من" adjp1[def,m,s,gen] whclause1 @-0.5
  - pred[impersonal] = "yet" adjp<clear|known|certain>[!heavy] whclause -> "من" adjp1[def,m,s,gen] "بعد" whclause1 @-0.8
  - pred[impersonal] = adjp[!heavy] "for" np "to" vp[base,!gap] ->
      "من" adjp1[def,m,s,gen] "بالنسبة ل+" np1[gen] "أن" vp1[pres,sbjv,agree=np1] @0
  - pred[impersonal] = adjp[!heavy] "of" np[human] "to" vp[base,!gap] -> adjp1[m,s,indef,case=^] "من" np1[gen] "أن" vp1[pres,sbjv,agree=np1] @-0.5
  - pred[impersonal] = adjp[!heavy] "that" clause[!gap] ->
      "من" adjp1[def,m,s,gen] "أن"
      {if adjp1<possible|impossible|likely|unlikely|important|necessary|essential> and clause1[!past] clause1[pres,sbjv]
      | clause1[anna]} @0

  # "It" is the weather.
  - weather = ^adjp<cold|hot|warm|cool|sunny|cloudy|windy|rainy|humid|foggy|chilly|freezing|stormy|dark>[!heavy] -> adjp1[m,s,indef] @0
  - clause[3,pres,copular] = "it" be[pres] weather adv[time|place]? pp<in>? -> "الجو" weather1[nom] adv1 pp1 @-1
  - vp[copular,impersonal] = ^cop[!pres] weather -> cop1[$main=("الجو" weather1[acc])] @-1
  - vp[impersonal] = ^verb<get|become>[copula] weather -> verb1[$verb=v<أَصْبَحَ>] "الجو" weather1[acc] @-0.5
  - inverted = be[pres|past] "it" weather -> {if be1[past] "كان" "الجو" weather1[acc] | "الجو" weather1[nom]} @-1
