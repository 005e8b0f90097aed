# The edges of the graph. The search adds 3 for each, so these costs say how natural it is for a piece to stand alone:
# a clause after a conjunction is cheap, and a stray word is dear. A sentence that no one template spans comes out
# piece by piece.
from: ar
templates:
  - punct -> punct1 @-3

  # Clauses. و and ف at the start of a long sentence only tie it to the last one.
  - clause[first] -> clause1 @-2
  - clause[!verbless] -> clause1 @-0.6
  - clause[verbless] -> clause1 @0.5
  - command[first] -> command1 @-2
  - command -> command1 @0
  - query -> query1 @-2.2
  - link? clause[first] punct<?> -> link1 clause1[inverted] punct1 @-2.1
  - command[first] punct<!> -> command1 punct1 @-2.7
  - command[first] ","? "و" dropped[2] -> command1 "and" dropped1 @-1.8
  - pp[initial] clause -> pp1 "," clause1 @-1.2
  - link[initial] pp clause -> link1 pp1 "," clause1 @-1.2
  - link? adv clause -> link1 adv1 {if adv1<ربما|قد|لعل> | if adv1[sentence] ","} clause1 @-1.3
  - subordinate -> subordinate1 @-2.3
  - link clause -> link1 clause1 @-1.9
  - link command -> link1 command1 @-1.2
  - link query -> link1 query1 @-2.2
  - link subordinate -> link1 subordinate1 @-2.3
  - link? subordinate conj<ف> clause -> link1 subordinate1 "," clause1 @-2
  - link? subordinate conj<ف> command -> link1 subordinate1 "," command1 @-2
  # The answer to a condition shows who is meant in it.
  - link? sub<إذا|إن|مهما|أينما> dropped[2,past] ","? conj<ف> dropped[2] -> link1 sub1 dropped1[pres] "," dropped2 @-2
  - link? sub<إذا|إن> dropped[2,past] ","? conj<ف>? command -> link1 sub1 dropped1[pres] "," command1 @-2.2
  - command[first] sub<عندما|حين|حالما|إذا|إن> dropped[2] -> command1 sub1 dropped1[pres] @-3
  - dropped[2,first] sub<إذا|إن> dropped[2,past] -> dropped1 sub1 dropped2[pres] @-2
  - link? pp ","? "ف" "إن" that -> link1 pp1 "," that1 @-2
  - link? adv ","? "ف" "إن" that -> link1 adv1 "," that1 @-2
  - subordinate[initial] clause[!verbless] -> subordinate1 "," clause1 @-1.3
  - part<ل>[first] clause -> clause1[modal,past] @-2.5
  - link[!initial] vp[3,pres|past,!juss,!subjected,!verbless] -> link1 vp1 @-1.1
  - conj<لكن|ولكن|إلا أن|غير أن|بيد أن|كما أن> that ->
      {if conj1<إلا أن|غير أن|بيد أن>[!initial] "yet" | if conj1<لكن|ولكن> conj1 | conj1 ","} that1 @-2.4
  - chunk = "و" conj<لكن> that -> conj1 that1 @-2.4
  - chunk = "ف" "إن" that -> that1 @-2.5
  - link? pp<رغم|برغم|على الرغم من|بالرغم من> ","? conj<إلا أن> that -> link1 pp1 "," that1 @-3.2
  - link? subordinate[first] ","? conj<إلا أن> that -> link1 subordinate1 "," that1 @-3.2
  - chunk = "كما"[initial] clause[!verbless] -> clause1[$adv="also"] @-2.8
  - statement -> statement1 @-1.2
  - link statement -> link1 statement1 @-1.2
  - indirect -> indirect1 @-0.5
  - chunk = "و"? relative -> relative1[first] @-1
  - inf[1|2|3] -> inf1 @-0.3
  - vp[verbless,act,acc,indef] -> vp1[ing,!linking] @-1.6
  - vp[3,pres|past,!juss,!subjected,!verbless] -> vp1 @0.2

  - link[initial] = conj<و|ف>[initial] -> {if conj1<و>[!long] conj1} @0
  - link = conj<و> -> conj1 @0.01
  - link = conj<ف>[first] -> @0.02
  - link = conj<ف> -> conj1 @0.3
  - link = conj<أو|أم|ثم|لكن|ولكن|بل|لذا|لذلك|إذن|ومن ثم|وكذلك> -> conj1 @0

  # Phrases. A line with no final stop is more likely a heading than a sentence.
  - np[first,last,unstopped] -> {if np1[pl,!specific] np1[nodet] | np1} @-2.6
  - np[first,last] -> np1 @-0.6
  - np[!pronominal] -> np1 @0
  - link np -> link1 np1 @-0.5
  - pp[initial] -> pp1 @-0.7
  - link[initial] pp -> link1 pp1 @-0.7
  - link? pp punct<,> -> link1 pp1 punct1 @-1.7
  - pp[!initial] -> pp1 @-1.7
  - link[!initial] pp -> link1 pp1 @-1.7
  - chunk = "و"[!initial] "ذلك" pp -> pp1 @-2.2
  - chunk = "و"[!initial] "ذلك" adv -> adv1 @-2.2
  - link? adv -> link1 adv1 @-1.7
  - link? ap -> link1 ap1 @0.3
  - link? vp[vn] -> link1 vp1[ing] @0.6
  - aside -> aside1 @-2.5
  - link? be<ليس>[3,s,m,!initial] pp -> link1 "not" pp1 @-1.8
  - link? be<ليس>[3,s,m,!initial] adv -> link1 "not" adv1 @-1.8
  - part<يا|أيها|أيتها> np -> {if [!first] ","} np1[nodet] @-2.5
  - link? interj -> link1 interj1 @-1.5
  - chunk = "لا"[first,last] -> "no" @-2
  - chunk = "أما"[first] np -> "as for" np1 @-1
  - chunk = "جار|جاري"[initial] vp[vn] -> vp1[ing] @-3
  # Numbered paragraphs, and the preamble of a resolution.
  - digits[initial] punct<-|–> "و"? -> digits1 "+." @-3.5
  - digits[initial] punct<-|–> vp[3,s,pres,!subjected,!verbless,long] -> digits1 "+." vp1 @-4.6
  - chunk = "و"? "إذ"[long] vp[3,s,pres,!subjected,!verbless,!modal] -> vp1[ing] @-2.5

  # Single words.
  - link -> link1 @0.3
  - conj -> conj1 @0.5
  - pron -> pron1 @1.5
  - n -> n1 @1.5
  - adj[pos|cmp|sup] -> adj1 @1.5
  - degree -> degree1 @1
  - v -> v1 @2.5
  - prep -> prep1 @-0.4
  - sub -> sub1 @0.5
  - part<قد|لقد|إن|أ|ل|يا|أيها|أيتها> -> @1
  - part -> part1 @1.1
  - aux -> be<be>[agree=aux1,form=aux1] {if aux1[negated] "not"} @1
  - rel -> "which" @0.8
  - wh -> wh1 @0.8
  - det -> det1 @0.8
  - ord -> ord1 @0.8
  - digits -> digits1 @0.5
  - sym -> sym1 @0.2
  - unk -> unk1 @0.5
