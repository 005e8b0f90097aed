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
costs:
  n[pl,mass]: 1.2
  unk: 0.5
templates:
  - noun = ^n -> n1
  - noun[nonhuman] = ^unk -> unk1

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
  - noun[compound] = digits[year] ^noun -> noun1 "لعام" digits1 @1.2
  - noun[compound] = v[ing] ^noun[!compound] -> {if [cons] noun1 "ل+" v1[vn,def] | noun1[cons,$owner=v1[vn,gen,def]]} @2.6

  # Adjectives follow and agree. Beside a construct they are definite.
  - nbar = ^noun -> noun1
  - nbar[modified] = adjp[!heavy] ^nbar -> nbar1 {if [cons] adjp1[like=^,def] | adjp1[like=^]} @0.1
  - nbar[modified] = adjp[!heavy] "," ^nbar[modified] -> nbar1 "و+" {if [cons] adjp1[like=^,def] | adjp1[like=^]} @0.5
  - nbar[modified] = "own" ^nbar -> nbar1 adj<خاص>[like=^,def] @0.1
  - nbar[modified] = count "-"? n[s,unit|time] "-"? ^nbar -> nbar1 {if n1[time] "لمدة" | "ب+"} count1 n1[gen,indef] @1.2
  - nbar[modified] = count "-"? "year" "-"? "old" ^nbar -> nbar1 adj<بالغ>[like=^] "من العمر" count1 "عامًا" @0

  # "Of" is a construct after a plain definite noun, and otherwise a preposition.
  - nom = ^nbar -> nbar1
  - nom[heavy] = ^nbar "of" np ->
      {if [cons] nbar1 "ل+" np1[gen]
      | if [def] and nbar1[!modified,!compound] nbar1[cons,$owner=np1[gen]]
      | if [!def] and np1[bare] nbar1 "من" np1[gen]
      | nbar1 "ل+" np1[gen]} @0.1
  - nom[heavy] = ^nbar pp[linked=nbar1] -> nbar1 pp1[linked=nbar1] @-0.5
  - nom[heavy] = ^nbar[that] "that" clause[!gap] -> nbar1 "بأن" clause1[anna] @0.3
  - nom[heavy] = ^nbar[inf] purpose -> nbar1 purpose1 @0
  - nom[pl,coord] = ^nbar "and" nbar -> nbar1 "و+" {if [cons|def] nbar2[case=^,def] | nbar2[case=^,indef]} @1.5

  # Determiners.
  - np[def] = "the" ^nom -> nom1
  - np[indef] = "a|an" ^nom[s] -> nom1
  - np[def,bare] = ^nom[pl,!counted] -> {if [some] nom1[indef] | if [object] nom1[indef] | nom1} @0.3
  - np[def,bare] = ^nom[s,mass,!counted] -> {if [some] nom1[indef] | nom1} @0.3
  - np[def,bare] = ^nom[s,!mass,!counted] -> {if [some] nom1[indef] | nom1} @1.6
  - np[indef] = ^nom[counted] -> nom1 @0.1
  - np[def] = dem[number=nom1] ^nom[!compound,!heavy] -> dem1[agree=nom1,case=^] nom1
  - np[def] = dem[number=nom1] ^nom[compound|heavy] -> dem1[agree=nom1,case=^] nom1[modified] @0.1
  - np[def] = poss ^nom -> nom1[cons,$owner=poss1]
  - np[def] = np[!heavy,!pron,!coord] "'s" ^nom -> nom1[cons,$owner=np1[gen]] @0.1
  - np[indef,neg] = "no" ^nom -> {if [s,!mass] "أي" nom1[gen] | nom1}
  - np[indef] = "another" ^nom -> nom1 adj<آخَر>[like=^]
  - np[def] = "the" adjp[sup,!heavy] ^nom -> adjp1[cons,m,s] {if [s] nom1[gen,indef] | nom1[gen]} @-0.3

  # Quantifiers govern a genitive.
  - np[def,neg=det1] = det[partitive] ^nom -> {if [mass] and det1<all> "كل" | det1} nom1[gen] @0.1
  - np[indef] = det[!partitive] ^nom -> det1 nom1[gen] @0.1
  - np[neg=det1,!pron,!loose] = det[partitive] "of"? ^np[def,!bare] ->
      {if np1[s] and det1<all> "كل" | det1} np1[gen] @0.3
  - np[def,s,!pron,!loose] = "one of" ^np[pl] ->
      {if np1[pron] "أحد" | if np1[f] "إحدى" | "أحد"} np1[gen,pl] @-0.3
  - np[indef,!pron,!loose] = count[!one] "of" ^np -> count1[gender=np1] "من" np1[gen] @0.2
  - np[def] = "the whole|the entire" ^nbar -> nbar1 "بأكمل+" pron<هو>[gen,agree=^] @-0.3
  - np[indef] = "such a|such an" ^nom -> "مثل" dem<هذا>[agree=nom1] nom1[def,gen] @0

  # Pronouns.
  - np[def,pron] = ^pron[!3] -> pron1
  - np[def,pron] = ^pron[3,s,human] -> pron1
  - np[def,pron,loose] = ^pron[3,nonhuman] -> pron1
  - np[def,pron] = ^pron[3,pl] -> pron1
  - np[3,def,nonhuman,loose] = ^dem -> dem1[agree=^] @0.9
  - np[3,def,human] = "those" relc -> "أولئك" relc1[3,pl,m,human,def] @0.2
  - np[indef] = ^qpron[!3] -> qpron1 @5
  - np[indef] = ^qpron<someone|somebody|anyone|anybody|everyone|everybody|nobody|no one|something|anything|everything|nothing> -> qpron1
  - np[indef] = ^qpron -> {if <himself> n<نفس>[cons,number=^] pron<هو>[gen,agree=^] | if <hers> "ل+" pron<هو>[gen,agree=^] | qpron1} @0.9
  - np[indef,neg=qpron1] = ^qpron<something|anything|nothing> adjp -> n<شيء>[case=^,indef] adjp1[m,s,case=^,indef] @0
  - np[indef,heavy] = ^qpron<someone|somebody|anyone|anybody> adjp -> n<شخص>[case=^,indef] adjp1[m,s,case=^,indef] @0.3
  - noun[3,m,nonhuman] = "one" -> n<واحد>[^] @2.5

  # Protected text stands as a name does.
  - np[3,s,m,def,nonhuman] = ^sym -> sym1 @0.3

  # What follows a noun phrase.
  - np[heavy] = ^np[!pron] pp[!gap] -> np1 pp1 @0.7
  - np[heavy] = ^np[!pron] adv[place] -> np1 adv1 @1.5
  - np[heavy] = ^np[!pron] purpose -> np1 purpose1 @1.3
  - np[heavy] = ^np[!pron,!heavy] adjp[heavy] -> np1 adjp1[like=^] @1.8
  - np[heavy] = ^np[!pron] relc[number=np1] -> np1 {if [bare,some] relc1[agree=^,indef] | if [bare,object,pl] relc1[agree=^,indef] | relc1[like=^]} @0.3
  - np[heavy] = ^np[!pron] "," relc[number=np1,!bare] ","? -> np1 "،" {if [indef] "و+"} relc1[like=^,def] {if [!last] "،"} @0.3
  - np = ^np[!pron] aside -> np1 aside1 @0.2
  - np = ^np[!heavy] qpron<himself> -> np1 n<نفس>[cons,number=qpron1] pron<هو>[gen,agree=np1] @1.8
  - np = "only" ^np[!pron] -> np1 "فقط" @0.5
  - np = "even" ^np[!pron] -> "حتى" np1 @0.8
  - np = ^np[pron,pl] "all" -> np1 "جميعًا" @1
  - np[heavy] = ^np[!pron,!heavy] "," np[!pron,!coord,!bare] "," -> np1 "،" np2 "،" @1.5
  - aside = "(" np ")" -> "(" np1 ")"
  - aside = "(" pp ")" -> "(" pp1 ")"
  - aside = "(" adjp ")" -> "(" adjp1 ")"
  - np = punct<"> ^np punct<"> -> punct1 np1 punct2 @0.1
  - nbar = punct<"> ^nbar punct<"> -> punct1 nbar1 punct2 @0.1

  # Coordination. Arabic repeats "and" before every member of a list.
  - np[3,pl,coord,state=np1,gender=np1,humanness=np1,bare=np1] = np[!coord] ","? "and" np[!pron] ->
      np1[case=^,some=^,object=^] "و+" np2[case=^,some=^,object=^] @0.7
  - np[1,pl,coord,def,human] = np[!coord,!pron] "and" pron[1] -> pron1[nom] "و+" np1[case=^] @0.5
  - np[coord,!pron] = ^np[!coord] ","? conj<or|nor|as well as|and/or> np[!pron] -> np1 conj1 np2[case=^,some=^,object=^] @0.8
  - np[agree=np2,coord,state=np1,bare=np1] = np[!coord,!pron] "," np[coord] ->
      np1[case=^,some=^,object=^] "و+" np2[case=^,some=^,object=^] @0.4
  - np = "both" ^np[coord] -> "كل من" np1[gen] @0
  - np = "either" ^np[coord] -> "إما" np1 @0
  - np[neg] = "neither" ^np[coord] -> "لا" np1 @0
