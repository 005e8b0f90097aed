# Clauses, from English. A subject gets the rest of its clause as the hole $pred and decides their order.
from: en
marks:
  anna: after أن or one of its sisters, so the subject comes first, in the accusative
  unreal: a conjunction that the Arabic past follows
  wish: a conjunction that the subjunctive follows
  unless: a conjunction that the jussive follows
templates:
  - subject = ^np[!acc|gen] ->
      {if [anna] np1[acc] $pred[agree=np1,neg=np1]
      | if np1[pron] $pred[agree=np1,dropped]
      | if np1[heavy] np1[nom] $pred[agree=np1,neg=np1]
      | $pred[agree=np1,neg=np1,vso,$subj=np1[nom]]} @0
  - subject[exist] = "there" -> $pred[exist,3,s,m] @0
  - clause = subject ^vp[pres|past,person=subject1,number=subject1] ->
      {if subject1[loose] and vp1[copular] subject1[anna=^,gender=vp1,humanness=vp1,$pred=vp1]
      | if subject1[exist] subject1[$pred=vp1]
      | subject1[anna=^,$pred=vp1]} @0
  - clause = subject[!pron,!exist] ^vp[pres] -> subject1[anna=^,$pred=vp1] @2.5

  # What stands before the subject. After أن it needs a pronoun to lean on.
  - front = adv[sentence|time] -> adv1 @0
  - front = adv[!sentence,!time,!approx] -> adv1 @1
  - front = pp -> pp1 @0.5
  - front = subclause -> subclause1 @0.2
  - clause = front ","[!first] ^clause -> {if [anna] "+ه"} front1 "،" clause1[!anna] @0.2
  - clause = front ^clause -> {if [anna] "+ه"} front1 clause1[!anna,!main] @0.6

  # Subordinate clauses.
  - subclause = ^sub clause[!gap] ->
      sub1 {if [anna] clause1[anna] | if [wish] clause1[pres,sbjv] | if [unless] clause1[pres,juss]
      | if [unreal] and clause1[!auxed] clause1[past] | if [unreal] and clause1<do> clause1[past] | clause1} @0.1
  - subclause = sub<when|while> act[ing,!gap] -> {if sub1<when> "عند" | "أثناء"} act1[gen] @0
  - subclause = sub<if|when|as|although|though|once> vp[pp,gap,!auxed] -> sub1 vp1[past,pass] @1.5
  - clause = ^clause subclause -> clause1 subclause1 @0.4
  - vp = ^vp[!auxed,base] subclause -> vp1 subclause1 @1

  # Relative clauses. The pronoun is written only after a definite noun, and an object leaves a suffix behind.
  - relative = ^rel -> {if [def] rel1}
  - relc[number=vp1] = relative vp[pres|past,!gap] -> relative1[^] {if vp1[copular] vp1[agree=^,dropped] | vp1[agree=^]} @0
  - relc = relative clause[gap] -> relative1[^] clause1[$gap=pron<هو>[agree=^]] @0
  - relc[bare] = clause[gap] -> {if [def] rel<الذي>[^]} clause1[$gap=pron<هو>[agree=^]] @1
  - relc = prep relative<which|whom> clause[!gap] -> relative1[^] clause1 prep1 pron<هو>[gen,agree=^] @0.2
  - relc = "where" clause[!gap] -> {if [def] rel<الذي>[^]} clause1 "في" pron<هو>[gen,agree=^] @0.6
  - relc = "whose" nom vp[pres|past,!gap] ->
      {if [def] rel<الذي>[^]} vp1[agree=nom1,vso,$subj=nom1[cons,nom,$owner=pron<هو>[gen,agree=^]]] @0
  # Participle clauses.
  - relc[bare] = vp[ing,!gap] -> {if [def] rel<الذي>[^]} vp1[pres,agree=^] @1.2
  - relc[bare] = vp[pp,gap,!auxed,!copular] -> {if [def] rel<الذي>[^]} vp1[past,pass,agree=^] @1.8

  # Commands.
  - command = ^vp[base,!gap] -> {if [label] vp1[vn] | vp1[imp,2]} @0.3
  - command = "please" ^command -> "من فضل+" pron<هو>[gen,2] command1 @-0.5
  - command = ^command ","? "please" -> command1 "من فضل+" pron<هو>[gen,2] @-0.5
  - command = "let us" vp[base,!gap] -> "دعنا" vp1[pres,1,pl] @-1
  - command = "let" np[!nom,!heavy] vp[base,!gap] -> v<وَدَعَ>[imp,2] np1[acc] vp1[pres,agree=np1] @-0.5
