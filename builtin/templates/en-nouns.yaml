# Noun phrases, from English. They grow in four steps:
#   noun  a noun or a compound
#   nbar  with its adjectives
#   nom   with its number and its "of" phrase
#   np    with its determiner and what follows it
# The determiner sets the state, and a construct gets what it governs through the hole $owner.
from: en
marks:
  pron: a personal pronoun, which is a suffix as an object
  bare: a noun phrase with no determiner
  some: a bare noun phrase here is indefinite
  object: a bare plural here is indefinite
  modified: has an adjective or a phrase's own genitive, so that "of" is not a construct
  heavy: has a phrase or a clause after its head
  coord: joined by "and" or "or"
  loose: a pronoun whose gender its predicate decides
  compound: a compound noun
  counted: has a number
  partitive: a quantifier before a definite noun
  wordy: has a clause after its head, so that as a subject it stands before its verb
  either: joined by "or"
costs:
  n[pl,mass]: 1.2
  # Arabic has a collective for these, which is an entry of its own.
  n<egg|feather|fig|fly|goose|grape|peach|pigeon|plum|raisin|locust|louse|mosquito|olive|onion|ostrich|oyster|carrot|cookie|duck|tile|walnut|ant|apple|banana|bead|bee|berry|brick|carpet|orange>[pl]: 2.8
  n<talk>[pl]: 1.5 # "talks" is an entry of its own
  unk: 0.5
  pron[cap,1,pl]: 5 # US
  v[cap]: 3
  n[formal,long]: -0.6
  n[formal,!long]: 1.2
  n[casual,long]: 1.2
  n[casual,!long]: -0.6
  v[formal,long]: -0.6
  v[formal,!long]: 1.2
  v[casual,long]: 1.2
  v[casual,!long]: -0.6
  adj[formal,long]: -0.6
  adj[formal,!long]: 1.2
  adj[casual,long]: 1.2
  adj[casual,!long]: -0.6
templates:
  - noun = ^n -> n1
  # In prose, several parties are those to an agreement, and bodies are institutions.
  - noun[3,pl,m,nonhuman] = "parties"[long] -> n<طرف>[^] @-1
  - noun[3,pl,f,nonhuman] = "bodies"[long] -> n<هيئة>[^] @-0.1
  - np[indef,m] = det<either|each|any> ^n<party>[s] -> det1 n<طرف>[gen,indef] @-1
  - np[3,m,def,nonhuman,number=n1] = poss[1|2] n<order> -> n<طلب>[^,cons,$owner=poss1] @-0.8
  - np[3,pl,tsg,m,def,nonhuman] = whose[s] "shoes" -> n<حذاء>[^,s,cons,$owner=whose1] @-0.3
  - noun[nonhuman] = ^unk -> unk1
  - np[indef] = "a|an" adjp[!heavy]? ^name[unknown] -> name1 adjp1[like=^] @1.5

  # A compound is a construct: "bus station". The last noun takes the article and the owner.
  - noun[compound] = n[s] ^noun[!compound] ->
      noun1[cons, $owner={if [cons] n1[gen,cons,$owner=$owner] | if [def] n1[gen,def] | n1[gen,indef]}] @1.6
  - noun[compound] = n[pl] ^noun[!compound] ->
      noun1[cons, $owner={if [cons] n1[gen,cons,$owner=$owner] | n1[gen,def]}] @3.2
  - noun[compound] = noun[compound,s] ^noun[!compound] ->
      {if [cons] noun2[cons,$owner=noun1[gen,cons,$owner=$owner]] | noun2[cons,$owner=noun1[gen,def]]} @1.8
  - noun[compound] = adj[pos] n[s] ^noun[!compound] ->
      {if [cons] noun1 "ل+" n1[gen,def] adj1[agree=n1,def] | noun1[cons,$owner=(n1[gen,def] adj1[agree=n1,gen,def])]} @2.1
  - noun[compound] = proper ^noun -> {if [cons] noun1 "في" proper1 | noun1[cons,$owner=proper1[gen]]} @1.4
  - noun[compound] = sym ^noun[!compound] -> {if [cons] noun1 sym1 | noun1[cons,$owner=sym1]} @1.2
  - noun[compound] = digits[year] ^noun -> noun1 "لعام" digits1 @0.4
  - noun[compound] = v[ing] ^noun[!compound] -> {if [cons] noun1 "ل+" v1[vn,def] | noun1[cons,$owner=v1[vn,gen,def]]} @2.6
  - noun[3,s,m,nonhuman,mass,compound] = n[s] v[ing,!intr,!split,!governs] -> v1[vn,cons,case=^,$owner=n1[gen,def]] @1.9

  # Adjectives follow and agree. Beside a construct they are definite.
  - nbar = ^noun -> noun1
  - nbar[modified] = adjp[!heavy] ^nbar -> nbar1 {if [cons] adjp1[like=^,def] | adjp1[like=^]} @0.1
  - nbar[modified] = adjp[!heavy] "," ^nbar[modified] -> nbar1 "و+" {if [cons] adjp1[like=^,def] | adjp1[like=^]} @0.5
  - nbar[modified] = "own" ^nbar -> nbar1 adj<خاص>[like=^,def] @0.1
  - nbar[modified] = "old" ^nbar<man|woman|lady> -> nbar1 {if [cons] adj<عجوز>[like=^,def] | adj<عجوز>[like=^]} @-0.3
  - nbar[modified] = "young" ^nbar[human] ->
      nbar1 {if <child|boy|girl|son|daughter|baby|kid|brother|sister|pupil> {if [cons] adj<صغير>[like=^,def] | adj<صغير>[like=^]}
      | if [cons] adj<شاب>[like=^,def] | adj<شاب>[like=^]} @-0.3
  - nbar[modified] = "great" ^nbar<effort|progress|importance|interest|number|success|deal|difficulty|change|majority|pleasure|concern|potential|value|care|distance|power|danger|risk|loss|harm|help|influence|impact> ->
      nbar1 {if [cons] adj<كبير>[like=^,def] | adj<كبير>[like=^]} @-0.5
  - nbar[modified] = "high" ^nbar<fever|temperature|price|cost|rate|blood pressure|income> ->
      nbar1 {if [cons] adj<مرتفع>[like=^,def] | adj<مرتفع>[like=^]} @-0.3
  - nbar[modified] = "heavy" ^nbar<rain|snow|rainfall> -> nbar1 {if [cons] adj<غزير>[like=^,def] | adj<غزير>[like=^]} @-0.5
  - nbar[modified] = "fine" ^nbar -> nbar1 {if [cons] adj<جميل>[like=^,def] | adj<جميل>[like=^]} @-0.3
  - nbar[modified] = "recent" ^nbar[!time,s] -> nbar1 {if [def|cons] adj<أخير>[like=^,def] | adj<حديث>[like=^]} @-0.1
  - nbar[3,m,nonhuman,modified,number=n1] = adj<political|ruling|opposition|democratic|communist|socialist|conservative> n<party> ->
      n<حزب>[^] adj1[like=^] @-1.2
  - noun[compound] = "deputy|vice" "-"? ^noun[human] -> n<نائب>[^,cons,$owner={if [cons] noun1[gen,s,cons,$owner=$owner] | noun1[gen,s,state=^]}] @-0.3
  - noun[compound] = "co" "-" ^noun[human] -> noun1 {if [cons] adj<مشارك>[like=^,def] | adj<مشارك>[like=^]} @0
  - nbar[modified] = "former|ex" "-"? ^nbar -> nbar1 {if [cons] adj<سابق>[like=^,def] | adj<سابق>[like=^]} @0.3
  - nbar[3,s,f,nonhuman,modified] = ord "time" -> n<مرة>[^] ord1[like=^] @-0.5
  - nbar[3,s,f,nonhuman,modified] = adj<last|next|only> "time" -> n<مرة>[^] adj1[like=^] @-0.5
  - nbar[modified] = n[s] "-"? v[pp,!intr] ^nbar -> nbar1 v1[like=^] "ب+" n1[gen,def] @2.4
  - nbar[modified] = proper "-"? "based" ^nbar -> nbar1 adj<موجود>[like=^] "في" proper1[gen] @-0.5
  - nbar[modified] = adjp "-"? "century" ^nbar -> nbar1 "من القرن" adjp1[m,s,def,gen] @-0.5
  - nbar[modified] = count "-"? n[s,unit|time] "-"? ^nbar ->
      nbar1 {if n1[time] "لمدة" | "ب+"}
      {if count1[two] n1[du,gen,indef] | if count1[few] count1[gender=n1,gen] n1[pl,gen,indef] | count1[gender=n1,gen] n1[gen,indef]} @1
  - nbar[modified] = count "-" n[s,!unit,!time] ^nbar ->
      nbar1 "من" {if count1[two] n1[du,gen,indef] | if count1[few] count1[gender=n1,gen] n1[pl,gen,indef] | count1[gender=n1,gen] n1[gen,indef]} @-0.3
  # A Roman numeral after a noun is an ordinal.
  - roman = "I"[!first] -> ord<أول>[^] @1.5
  - roman = "II" -> ord<ثاني>[^]
  - roman = "III" -> ord<ثالث>[^]
  - roman = "IV" -> ord<رابع>[^]
  - roman = "V" -> ord<خامس>[^] @0.5
  - roman = "VI" -> ord<سادس>[^]
  - roman = "VII" -> ord<سابع>[^]
  - roman = "VIII" -> ord<ثامن>[^]
  - np[def] = ^n<section|chapter|annex|part|phase|volume|stage|type|appendix>[s] roman -> n1[def] roman1[agree=n1,def,case=^] @-1.5
  - nbar[modified] = count "-"? "year" "-"? "old" ^nbar ->
      nbar1 {if [def] adj<بالغ>[like=^] | v<بَلَغَ>[pres,agree=^]} "من العمر" count1[m,acc] {if count1[few] "أعوام" | "عامًا"} @-1.5

  # "Of" is a construct after a plain definite noun, and otherwise a preposition.
  - nom = ^nbar -> nbar1
  - nom[heavy] = ^nbar "of" np ->
      {if [cons] nbar1 "ل+" np1[gen]
      | if [def] and nbar1[!modified,!compound] nbar1[cons,$owner=np1[gen]]
      | if <kind|type|sort|species|breed> and np1[bare,s,!mass] nbar1 "من" np1[gen,pl]
      | if [!def] and np1[counted] and [!human] nbar1 "من" np1[gen]
      | if [!def] and np1[bare] nbar1 "من" np1[gen]
      | if <member> nbar1 "في" np1[gen]
      | if <half|quarter|chapter|episode|round> nbar1 "من" np1[gen]
      | if [!def] and <part|piece|group|number|kind|type|sort|copy|series|set|lot|amount|portion|section|variety|version|range>
        nbar1 "من" np1[gen]
      | nbar1 "ل+" np1[gen]} @0.1
  - nom[heavy] = ^nbar pp[linked=nbar1] -> nbar1 pp1[linked=nbar1] @-0.5
  # A body is named after its subject.
  - nom[heavy] = ^nbar<commission|committee|council|convention|treaty|conference|declaration|fund|centre|center|office|agency|panel|forum>[cap] "on|for" np ->
      {if [def] and nbar1[!modified,!compound] nbar1[cons,$owner=np1[gen]] | nbar1 "ل+" np1[gen]} @-0.8
  - nom[heavy] = ^nbar<working group|rapporteur|special rapporteur|group|expert|representative|adviser>[cap] "on" np ->
      nbar1 adj<معني>[like=^] "ب+" np1[gen] @-0.8
  - nom[heavy] = ^nbar[human] "with" np<disease|cancer|diabetes|HIV|AIDS|infection|symptom|illness|asthma|fever|pneumonia|injury|disorder> ->
      nbar1 adj<مصاب>[like=^] "ب+" np1[gen] @-0.5
  - nom[3,f,nonhuman,heavy,number=n1] = n<state>[s] "of" np[mass|coord,bare] -> {if [def] n<حالة>[^,cons,$owner=np1[gen]] | n<حالة>[^] "من" np1[gen]} @-0.3
  - nom[heavy,wordy] = ^nbar[that] "that" clause[!gap] -> nbar1 "بأن" clause1[anna] @0.3
  - np[3,s,m,def,nonhuman,heavy] = "the"? "failure to" act[base,!gap,!auxed,!copular] -> act1[neg,case=^] @-1
  - np[3,s,m,def,nonhuman,heavy] = "the release of" np[human] -> "إطلاق سراح" np1[gen] @-1
  - nom[heavy] = ^nbar[inf] purpose -> nbar1 purpose1 @0
  - nom[heavy] = ^nbar[inf] prep<to>[linked=nbar1] act[base,!gap] -> nbar1 prep1[linked=nbar1] act1[gen] @-0.8
  - pair[3,pl,gender=nbar1,humanness=nbar1] = nbar "and" nbar ->
      nbar1[case=^,state=^,$owner=$owner] "و+" {if $second nbar2[case=^,cons,$owner=$second] | if [cons] nbar2[case=^,def]
      | nbar2[case=^,state=^]}
  - nom[coord] = ^pair -> pair1 @1.5
  - np[def,coord] = whose ^pair -> pair1[cons,$owner=whose1,$second=whose1] @0.8
  - np[def,coord] = np[!heavy,!pron] "'s" ^pair -> pair1[cons,$owner=np1[gen],$second=pron<هو>[gen,agree=np1]] @0.8

  # Determiners.
  - np[def,the] = "the" ^nom -> nom1
  # After "the", a construct is better than the preposition that the noun's entry gives for "of".
  - np[def,the,heavy] = "the" ^nbar[!modified,!compound] prep<of>[linked=nbar1] np -> nbar1[cons,$owner=np1[gen]] @-0.55
  - np[indef] = "a|an" ^nom[s] -> nom1
  - np[def,bare] = ^nom[pl,!counted] -> {if [some] nom1[indef] | if [object] nom1[indef] | nom1} @0.3
  - np[def,bare] = ^nom[s,mass,!counted] -> {if [some] nom1[indef] | nom1} @0.3
  - np[def,bare] = ^nom[s,!mass,!counted] -> {if [some] nom1[indef] | nom1} @1.6
  - np[indef] = ^nom[counted] -> nom1 @0.1
  - np[indef] = adjp[cmp,!heavy] ^nom[pl,!counted,!heavy] -> nom1 adjp1[like=^] @0.2
  - np[indef,heavy] = ^n<hour|day|week|month|year|decade|century>[pl] "of" np[bare] -> n1 "من" np1[gen] @-0.3
  # A demonstrative follows a construct.
  - np[def] = dem[number=nom1] ^nom[!heavy] ->
      {if [compound|tphrase] nom1 dem1[agree=nom1,case=^] | dem1[agree=nom1,case=^] nom1} @0
  - np[def,heavy] = dem[number=nbar1] ^nbar "of" np ->
      dem1[agree=nbar1,case=^] nbar1 {if np1[bare] "من" | "ل+"} np1[gen] @0
  - np[def] = dem[number=nom1] ^nom[heavy] -> dem1[agree=nom1,case=^] nom1 @0.4
  # The owner of a compound owns the whole, not its last word.
  - np[def] = whose ^nom[!compound,!unknown,!nosuffix] -> nom1[cons,$owner=whose1]
  - np[3,pl,tdu,m,human,def] = whose[!pl] "parents" -> n<والد>[^,du,cons,$owner=whose1] @-0.3
  - np[3,pl,tdu,m,human,def] = np[!heavy,!pron,s] "'s" "parents" -> n<والد>[^,du,cons,$owner=np1[gen]] @-0.3
  - np[def] = whose ^nom[compound|unknown|nosuffix] ->
      {if <number|name|key|address|battery|screen|door|window|engine|owner|manager|member|price|size|colour|color> nom1[cons,$owner=whose1]
      | nom1 adj<خاص>[like=^] "ب+" pron<هو>[gen,agree=whose1]}
  - np[def,tdu] = whose[!pl] ^nom<eye|hand|ear|leg|foot|arm|knee|shoulder|lip|cheek|wing|lung|kidney>[pl,!counted,!compound] ->
      nom1[du,cons,$owner=whose1] @-0.1
  - np[indef,tdu] = ^nbar<eye>[pl,modified,!compound] -> nbar1[du] @0
  - np[def] = np[!heavy,!pron] "'s" ^nom ->
      {if [compound] and np1[human] nom1 adj<خاص>[like=^] "ب+" np1[gen] | if np1[coord] nom1 "ل+" np1[gen]
      | nom1[cons,$owner=np1[gen]]} @0.1
  - np[def] = proper[human] "and" proper[human] "'s" ^nom -> nom1[cons,$owner=(proper1 "و+" proper2)] @-0.3
  - np[3,s,m,def,nonhuman] = np[!heavy,!pron,human] "'s" -> "ما يخص" np1[acc] @2
  - np[indef,heavy] = "a|an" ^nbar[s] "of" qpron<hers> -> nbar1 "ل+" pron<هو>[gen,agree=qpron1] @-0.5
  - np[indef,neg] = "no" ^nom -> {if [s,!mass] "أي" nom1[gen] | nom1}
  - np[indef] = "another|one more" ^nom[!heavy] -> nom1 adj<آخَر>[like=^]
  - np[indef,heavy] = "another" ^nbar "of" np -> nbar1 adj<آخَر>[like=^] {if np1[bare] "من" | "ل+"} np1[gen] @0
  - np[indef] = "another" ^nom[heavy] -> nom1 adj<آخَر>[like=^] @1.5
  - np[indef,heavy] = "more" ^nom "than" np -> nom1 "أكثر من" np1[gen] @-0.5
  - np[indef,heavy] = "less|fewer" ^nom "than" np -> nom1 "أقل من" np1[gen] @-0.5
  - np[indef,heavy] = "as many" ^nom[pl] "as" np -> nom1 "بقدر" np1[gen] @-1.5
  - np[indef] = "such a|such an" ^nom[modified] -> nom1 "ك+" dem<هذا>[agree=nom1] @-0.3
  - np[indef] = "such" ^nom[mass,modified] -> nom1 "ك+" dem<هذا>[agree=nom1] @-0.3
  - subject[3,s,m,human] = "one"[initial] -> $pred[3,s,m,human,vso,$subj="المرء"] @0.5
  - np[indef] = "a little" ^nom[s,!mass,!tpl] -> nom1 adj<صغير>[like=^] @-1.8
  # "The best book" is "best of book", which is indefinite to a relative clause.
  - np[indef] = "the" adjp[sup,!heavy] ^nom[s,!heavy] -> adjp1[cons,m,s] nom1[gen,indef] @-0.3
  - np[def] = "the" adjp[sup,!heavy] ^nom[pl] -> adjp1[cons,m,s] nom1[gen] @-0.3
  - np[indef] = "the" ord adjp[sup,!heavy] ^nom[s,!heavy] -> ord1[cons,m,s] adjp1[cons,m,s] nom1[gen,indef] @-0.6
  - np[def] = whose adjp[sup,!heavy] ^nom[s,human,!heavy] -> adjp1[cons,m,s] nom1[gen,indef] "ل+" pron<هو>[gen,agree=whose1] @-0.2

  # Quantifiers govern a genitive.
  - np[def,neg=det1] = det[partitive] ^nom -> {if [mass] and det1<all> "كل" | det1} nom1[gen] @0.1
  - np[3,s,m,def,humanness=nom1] = "enough" nom[mass] -> "ما يكفي من" nom1[gen,def] @0
  - np[indef] = det[!partitive] ^nom -> det1 {if det1<several> nom1[gen,pl] | nom1[gen]} @0.1
  - np[neg=det1,nom|acc|gen,!pron,!loose,!the] = det[partitive] "of"? ^np[def,!bare] ->
      {if det1<all> and np1[s|du] "كل" | det1} np1[gen] @0.3
  - np[3,s,m,def,neg=det1,humanness=pron1] = det<none of|neither of|each of|any of|either of> pron[pl] -> det1 pron1[gen] @0
  - np[def,tdu] = "both" "of"? "the"? ^nom[pl,!counted,!coord] -> {if [m] "كلا" | "كلتا"} nom1[du,gen] @-0.2
  - np[def,tdu] = "both" "of"? whose ^nom[pl,!counted,!coord,!compound] -> {if [m] "كلا" | "كلتا"} nom1[du,gen,cons,$owner=whose1] @-0.6
  - np[def,tdu,nom|acc|gen,!pron] = "both of" ^np[pron,pl] ->
      {if [nom] "كلا" | "كلي+"} {if np1[1] np1[gen,pl] | np1[gen,du]} @-0.4
  - np[def,3,s,gender=np1,humanness=np1] = "one of" np[pl] -> {if np1[m] "أحد" | if np1[f] "إحدى" | "أحد"} np1[gen] @-0.3
  - np[def,3,s,m,human] = "one of" pron[2] -> "أحد" pron1[gen,pl] @-0.3
  - np[indef,3,pl,gender=np1,humanness=np1] = count[!one] "of|out of" np -> count1[gender=np1,case=^] "من" np1[gen] @0.2
  - np[def] = "the whole|the entire" ^nbar -> nbar1 "بأكمل+" pron<هو>[gen,agree=^] @-0.3
  - np[indef] = "such a|such an" ^nom -> "مثل" dem<هذا>[agree=nom1] nom1[def,gen] @0
  - np[def] = "the very same" ^nom -> "نفس" nom1[gen] @-0.5
  - np[3,s,m,indef,nonhuman] = "another one" -> adj<واحد>[^] adj<آخَر>[^] @-1
  - np[3,pl,tdu,m,human,def] = "both" "of"? whose[!pl] "parents" -> "كلا" n<والد>[du,gen,cons,$owner=whose1] @-1
  - np[indef] = "little" ^nom[s,mass] -> "القليل من" nom1[def,gen] @0
  - np[def] = "further" ^nom[!counted] -> {if [s,!mass] nom1[indef] adj<آخَر>[agree=^,case=^,indef] | "المزيد من" nom1[gen]} @-0.3

  # Pronouns.
  - np[def,pron] = ^pron[!3] -> pron1
  - np[def,pron] = ^pron[3,s,human] -> pron1
  - np[def,pron,loose,anaphor] = ^pron[3,s,nonhuman] -> pron1[agree=^]
  - np[def,pron,anaphor] = ^pron[3,pl] -> pron1[agree=^]
  - whose = ^poss[1|2] -> poss1 @0
  - whose = ^poss[3,s,human] -> poss1 @0
  - whose[anaphor] = ^poss[3,s,nonhuman] -> poss1[agree=^] @0
  - whose[anaphor] = ^poss[3,pl] -> poss1[agree=^] @0
  - np[2,pl,def,pron,human] = "you all|you guys" -> pron<هو>[^] @0
  - np[2,pl,def,pron,human,tdu] = "you two|you both" -> pron<هو>[^,du] @0
  - np[3,def,nonhuman,loose] = ^dem -> dem1[agree=^] @0.9
  - np[3,def,human] = "those" relc -> "أولئك" relc1[3,pl,m,human,def] @0.2
  - np[3,pl,m,def,human,heavy] = "those" pp<in|at|on> -> "أولئك الذين" pp1 @0.8
  - np[3,pl,m,def,human,heavy] = "those" adjp[heavy] -> "أولئك" adjp1[like=^] @0.8
  - np[def] = whose "many" ^nom[pl,!compound,!heavy] -> nom1[cons,$owner=whose1] adj<كثير>[like=^] @0
  - np[indef] = ^qpron<someone|somebody|anyone|anybody|anything|everything|nothing> -> qpron1
  - np[def,tpl] = ^qpron<everyone|everybody> -> qpron1
  - np[3,pl,m,human,def] = "all"[first] -> "الجميع" @1
  - np[indef] = ^qpron<something> -> {if [acc] "شيئًا ما" | qpron1}
  - np[indef] = ^qpron<nobody|no one> -> {if [acc] "أحدًا" | qpron1}
  - np[3,pl,m,def,human] = "the"? "others" -> adj<آخَر>[^] @0.3
  - np[3,s,m,indef,nonhuman,heavy] = "something" relc -> n<شيء>[^] relc1[like=^] @0
  - np[3,s,m,indef,human,heavy] = "someone|somebody" relc -> n<شخص>[^] relc1[like=^] @0
  - np[indef] = ^qpron ->
      {if <himself> and [2,you_pl] n<نفس>[cons,pl] pron<هو>[gen,2] | if <himself> n<نفس>[cons,number=^] pron<هو>[gen,agree=^]
      | if <hers> "ل+" pron<هو>[gen,agree=^] | qpron1} @0.9
  - np[indef,neg=qpron1] = ^qpron<something|anything|nothing> adjp -> n<شيء>[case=^,indef] adjp1[m,s,case=^,indef] @0
  - np[indef,heavy] = ^qpron<someone|somebody|anyone|anybody> adjp -> n<شخص>[case=^,indef] adjp1[m,s,case=^,indef] @0.3
  # "One" stands for a noun that Arabic leaves out.
  - nbar[3,s,m,nonhuman] = adjp[!heavy] "one" -> {if [indef] adj<واحد>[^]} adjp1[like=^] @0.3
  - nbar[3,pl,m,nonhuman] = adjp[!heavy] "ones" -> adjp1[like=^] @0.3
  - np[3,s,def,nonhuman,loose] = dem[s] "one" -> dem1[agree=^] @0
  - np[3,s,m,def,nonhuman,heavy] = "the one" relc -> relc1[like=^] @0
  - np[3,pl,f,def,nonhuman,heavy] = "the ones" relc -> "تلك" relc1[like=^] @0
  - np[3,pl,f,def,nonhuman,heavy] = "the ones" pp<in|at|on|under|near|with> -> "تلك التي" pp1 @0.3
  - np[3,pl,f,def,nonhuman,loose] = dem[pl] "ones" -> dem1[agree=^] @0

  # Protected text stands as a name does.
  - np[3,s,m,def,nonhuman] = ^sym -> sym1 @0.3
