# The edges of the graph, from English. The less of a sentence a chunk is, the more it costs.
from: en
templates:
  - chunk = clause[first,!gap] -> clause1[main] @-0.5
  - chunk = clause[!first,!gap] -> clause1 @0
  - chunk = conj<and|or|nor> clause[!gap] -> conj1 clause1 @-0.5
  - chunk = conj<but|yet> clause[!gap] -> conj1 clause1[anna] @-0.5
  - chunk = "that"[!initial] clause[!gap] -> "أن" clause1[anna] @0
  - chunk = query[question] -> query1 @-0.7
  - chunk = query[initial,unstopped] -> query1 @-0.3
  - chunk = query[first,!question,!long] -> query1 @2.5
  - chunk = command[first] -> command1 @0.2
  - chunk = conj[first] command -> conj1 command1 @1
  - chunk = subclause -> subclause1 @-0.8
  - chunk = subclause<if>[initial] "," "then"? -> subclause1 "،" "ف+" @-0.8
  - chunk = whclause -> whclause1 @1
  - chunk = purpose -> purpose1 @-0.5
  - chunk = pp -> pp1 @-1
  - chunk = qpron<nothing> -> "لا شيء" @0.2
  - chunk = "neither|nor"[first] "do|does|did|am|is|are|was|were|have|has|can|could|will|would" np[!acc|gen,last] -> "ولا" np1[nom] @-1
  - chunk = np ->
      {if np1<nothing|nobody|no one> "لا" | if np1[neg,m] "لا يوجد" | if np1[neg] "لا توجد"} np1[nom] @0.3
  - chunk = "no"[first] nom[s,!modified] -> "لا" nom1[cons,acc] @0
  - chunk = "so"[first,!last] -> "لذلك" @-0.6
  - chunk = "," "though"[last] -> "،" "مع ذلك" @-2
  - chunk = "see you"[first] adv[time] -> {if [you_pl] "أراكم" | "أراك"} adv1 @-2
  - chunk = "see you"[first] pp -> {if [you_pl] "أراكم" | "أراك"} pp1 @-1.5
  # The preamble of a resolution.
  - chunk = vp<recall|note|reaffirm|recognize|welcome|emphasize|stress|acknowledge|express|underline|reiterate|affirm|bear in mind|take note of|consider>[ing,initial,long,!gap] ->
      "وإذ" vp1[pres,3,s,f] @-1
  - chunk = nom[first,last,unstopped,!heavy,!compound,s,!mass] -> nom1[indef] @0
  - chunk = adjp -> adjp1 @1
  - chunk = adv -> adv1 @-0.5
  - chunk = aside -> aside1 @-2.5

  # Reported speech after the quotation: "...," she said.
  - chunk = subject[first] verb[past|pres,that,last] -> subject1[$pred=verb1] @-0.3
  - chunk = verb<say|add|write|ask|explain>[past|pres,first] np[!pron,human] -> verb1[agree=np1,vso,$subj=np1[nom]] @0

  # A headline's "to" is the future.
  - chunk = np[first,unstopped,!pron] "to" vp[base,last,!gap] -> np1[nom] vp1[pres,fut,agree=np1] @1.2

  # Parts of clauses.
  - chunk = vp[pres|past,!gap] -> {if vp1[copular] vp1[3,dropped] | vp1[3]} @1
  - chunk = rel[!initial] vp[pres|past,!gap] -> {if rel1<which>[first] "مما" | rel1} {if vp1[copular] vp1[3,dropped] | vp1[3]} @0
  - chunk = vp[ing,first,!initial,!gap] ->
      {if vp1<say|add|note|claim|stress|explain|warn|argue> vp1[ing,m,s,acc,indef] | if [!long] vp1[pres] | {if vp1[copular] "حيث" | "مما"} vp1[pres]} @0.4
  - chunk = "having"[first] vp[pp,!gap] -> "بعد أن" vp1[past,3] @-0.5
  - chunk = vp[ing,initial,!gap] -> "إذ" vp1[pres] @1
  - chunk = vp[pp,gap,!auxed] -> vp1[past,pass] @2
  - chunk = clause[gap] -> clause1 @2

  # One template for each class, so that only an unknown word is a dummy.
  - chunk = punct -> punct1 @-2.9
  - chunk = conj -> conj1 @-1.5
  - chunk = interj -> interj1 @-0.3
  - chunk = interj[first,last] -> interj1 @-2
  - chunk = sym -> sym1 @0
  - chunk = digits -> digits1 @0
  - chunk = v[!split] -> {if v1[ing] v1[vn,def] | v1} @3
  - chunk = prep -> prep1 @2
  - chunk = sub -> sub1 @1.5
  - chunk = part -> part1 @2.5
  - chunk = det -> det1 @2
  - chunk = rel[!initial] -> rel1 @2
  - chunk = wh -> wh1 @2
  - chunk = modal -> modal1 @2.5
  - chunk = art -> @2.5
  - chunk = poss -> "ل+" poss1 @3
  - chunk = be -> {if be1[past] "كان" | "هو"} @3
  - chunk = have -> "لديه" @3
  - chunk = do -> "يفعل" @3.5
