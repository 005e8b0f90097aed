# Clauses, from English. A subject gets the rest of its clause as the hole $pred and decides their order.
from: en
marks:
  anna: after أن or one of its sisters, so the subject comes first, in the accusative
  unreal: a conjunction that the Arabic past follows
  wish: a conjunction that the subjunctive follows
  unless: a conjunction that the jussive follows
templates:
  - subject = ^np[!acc|gen] ->
      {if [anna] np1[acc,topic] $pred[agree=np1,neg=np1]
      | if np1[pron] $pred[agree=np1,dropped]
      | if np1[wordy] np1[nom,topic] $pred[agree=np1,neg=np1]
      | if <name> $pred[agree=np1,neg=np1,vso,loose,$subj=np1[nom,topic]]
      | $pred[agree=np1,neg=np1,vso,loose=np1,$subj=np1[nom,topic]]} @0
  - subject[exist] = "there" -> $pred[exist,3,s] @0
  - clause[person=subject1] = subject ^vp[pres|past,!impersonal,person=subject1,number=subject1] ->
      {if subject1[loose] and vp1[copular] subject1[anna=^,gender=vp1,humanness=vp1,$pred=vp1[!anna]]
      | if subject1[exist] and vp1[anna,pres,copular,!neg,!sbjv] subject1[$pred=vp1]
      | if subject1[exist] {if [anna] "+ه"} subject1[$pred=vp1[!anna]]
      | subject1[anna=^,$pred=vp1[!anna]]} @0
  - clause[3] = "it" ^vp[pres|past,impersonal] -> {if [anna] "+ه"} vp1[3,s,m,!anna] @0
  # "If I were": the plural of "be" with any subject.
  - clause[person=subject1] = subject[s] ^vp<be>[past,pl,!impersonal] -> subject1[anna=^,$pred=vp1[!anna]] @2
  - clause[3,pres,copular] = "here"[first] be[pres] np[!pron] ->
      {if np1[def] "ها" pron<هو>[nom,agree=np1] | "إلي+" pron<هو>[gen,2]} np1[nom] @-0.5
  - clause = np[!acc|gen] punct<"> ^vp[pres|past,!gap,!impersonal,number=np1] punct<">? ->
      {if [anna] np1[acc] | if np1[!pron] np1[nom]} punct1 vp1[agree=np1,!anna] punct2 @0.6
  # "A cat is an animal" speaks of the kind, which is definite; "a cat is in the garden" says that there is one.
  - clause[3] = "a|an" nom[s] ^cop<be>[pres,!neg] pred[!result,!impersonal] ->
      {if pred1<in|on|at|under|near|behind|inside|outside|here|there> "هناك" {if [anna] nom1[indef,acc] | nom1[indef,nom]} pred1
      | {if [anna] nom1[def,acc] | nom1[def,nom]} pred1[agree=nom1,nom]} @0
  - clause = subject[!pron,!exist] ^vp[pres,!impersonal] -> subject1[anna=^,$pred=vp1[!anna]] @2.5

  # What stands before the subject. After أن it needs a pronoun to lean on.
  - front = adv[sentence|time] -> adv1 @0
  - front = adv[!sentence,!time,!approx] -> adv1 @1
  - front = pp -> pp1 @0.5
  - front = "for|to" np[!nom,human] -> "بالنسبة ل+" np1[gen] @0.3
  - front = subclause -> subclause1 @0.2
  - clause = front ","[!first] ^clause -> {if [anna] "+ه"} front1 "،" {if [copular] clause1[!anna,!main] | clause1[!anna]} @0.2
  - clause = front ^clause -> {if [anna] "+ه"} front1 clause1[!anna,!main] @0.6
  - clause = subclause<although|though|even though> ","? ^clause ->
      {if [anna] "+ه"} subclause1 "،" "إلا أن" clause1[anna,!main] @0

  # Conditions. An answer that is no plain verb takes ف, and "would" makes the condition unreal.
  - condition = "if" clause[!gap] ","? "then"? ->
      {if [unreal] "لو" | "إذا"} {if clause1[!auxed] clause1[past] | if clause1<do|have|be> clause1[past] | clause1} "،" @0
  - condition = ^condition "," -> condition1 @-0.6
  - clause = condition ^clause[auxed|copular] ->
      {if [anna] "+ه"} {if <would> condition1[unreal] clause1[!anna,unreal] | condition1 "ف+" clause1[!anna]} @-0.3
  - condition = "had"[first,!question] subject vp[pp,!gap] ","? -> "لو" subject1[$pred=vp1[past]] "،" @-0.5
  - condition = "should"[first,!question] subject vp[base,!gap] ","? -> "إذا" subject1[$pred=vp1[past]] "،" @-0.5
  - command = condition ^command -> condition1 "ف+" command1 @-0.3
  - clause = ^clause<would> "if" clause[!gap] -> clause1 "لو" clause2[past] @0
  - subclause = "whether" clause[!gap] "or not" punct<,> -> "سواء" clause1[past] "أم لا" "،" @-2
  - clause = "it is" "high|about"? "time" subject vp[past,!gap] -> {if [anna] "+ه"} "حان الوقت لكي" subject1[$pred=vp1[pres,sbjv]] @-2.5

  # "The more …, the more …": both halves are in the past.
  - degree = "the more" clause -> clause1[past] "أكثر" @0
  - degree = "the less" clause -> clause1[past] "أقل" @0
  - degree = "the sooner|the earlier" clause[!gap] -> clause1[past] "مبكرًا" @0
  - degree = "the more" nom clause[gap] -> clause1[past] nom1[acc,indef] "أكثر" @0
  - degree = "the" adjp[cmp,!heavy] subject verb<get|become|grow> ->
      subject1[$pred=verb1[past,!governs,$verb=v<أَصْبَحَ>]] adjp1[m,s,acc,indef] @-1
  - degree = "the" adjp[cmp,!heavy] np[!acc|gen] "will"? be? ->
      {if np1[pron] v<كَانَ>[past,agree=np1] | v<كَانَ>[past,agree=np1,s] np1[nom]} adjp1[m,s,acc,indef] @0
  - degree = "the" adj[cmp] clause[!gap] -> clause1[past] "بشكل" adj1[m,s,gen,indef] @0.8
  - degree = "the" adj[cmp,last] -> "كان ذلك" adj1[m,s,acc,indef] @0
  - clause = degree ","? degree -> {if [anna] "+ه"} "كلما" degree1 "،" degree2 @-2.5

  # Subordinate clauses.
  - subclause = ^sub clause[!gap] ->
      {if <as> and clause1[3,copular] "حيث إن" | if <as> and clause1[3] "حيث" | sub1}
      {if [anna] clause1[anna] | if <as> and clause1[3,copular] clause1[anna]
      | if [wish] clause1[pres,sbjv] | if [unless] clause1[pres,juss]
      | if <until|till|after|once|as soon as> and clause1[pres,!auxed] clause1[sbjv]
      | if <when|while> and clause1<be>[pres,copular] clause1[epistemic]
      | if [unreal] and clause1[!auxed] clause1[past] | if [unreal] and clause1<do|be|have> clause1[past] | clause1} @0.1
  - subclause = "the"? ord "time" clause[!gap] -> "في المرة" ord1[f,def] "التي" clause1 "فيها" @0.5
  - subclause = "the"? adj<last|next> "time" clause[!gap] -> "في المرة" adj1[f,def] "التي" clause1 "فيها" @0.5
  - np[3,s,f,def,nonhuman,heavy,wordy] = "the" adjp[!heavy] "time" "that"? clause[!gap] -> "المرة" adjp1[f,s,def] "التي" clause1 "فيها" @-0.3
  - subclause = sub<when|while> act[ing,!gap] -> {if sub1<when> "عند" | "أثناء"} act1[gen] @0
  - subclause = "since" clause[pres,!gap] -> "بما أن" clause1[anna] @0
  - subclause = "since" subject "last" vp[past,!gap] -> "منذ آخر مرة" subject1[$pred=vp1] "فيها" @-1
  - subclause = "before" subject "can|could" vp[base,!gap] -> "قبل أن" subject1[$pred=vp1[pres,sbjv]] @-0.5
  - subclause = "while" np[!pron,nonhuman] be[pres|past] "being" verb[pp,!intr,!split,!governs] -> "أثناء" verb1[vn,gen,$obj=np1] @-1.5
  - subclause = "so that" subject "can|could" act[base,!gap] ->
      "حتى" subject1[$pred={if subject1[pron] v<تَمَكَّنَ>[pres,sbjv] | v<تَمَكَّنَ>[pres,sbjv,s]}] "من" act1[gen,agree=subject1] @-2.2
  - subclause = "whatever|no matter what" clause[gap] -> "مهما" clause1[past] @-0.3
  - subclause = "whatever|no matter what" vp[pres|past,!gap] -> "مهما" vp1[past,3,s,m] @-0.3
  - subclause = "no matter how|however" adj[pos] np[!acc|gen] be ->
      "مهما" {if np1[pron] v<كَانَ>[past,agree=np1] | v<كَانَ>[past,agree=np1,s] np1[nom]} adj1[agree=np1,acc,indef] @-1
  - clause = "either" clause[pres,!gap] ","? "or" ^clause[pres,!gap] -> {if [anna] "+ه"} "إما أن" clause1[sbjv] "أو" clause2[sbjv,!anna] @-1.5
  - subclause = "where" np[!acc|gen] be[pres,last] -> "حيث" np1[nom] @0
  - subclause = sub<if|when|as|although|though|once> vp[pp,gap,!auxed] -> sub1 vp1[past,pass] @1.5
  - clause = ^clause subclause -> clause1 subclause1 @0.4
  - vp = ^vp[!auxed,base] subclause -> vp1 subclause1 @1

  # Relative clauses. The pronoun is written only after a definite noun, and an object leaves a suffix behind.
  - relative = ^rel -> {if [def] rel1}
  - relc[number=vp1] = relative vp[pres|past,!gap] -> relative1[^] {if vp1[copular] vp1[agree=^,dropped] | vp1[agree=^]} @0
  - relc = relative clause[gap] -> relative1[^] clause1[$gap=pron<هو>[agree=^]] @0
  - relc[bare] = subject[pron] vp[pres|past,gap,person=subject1,number=subject1] ->
      {if [def] rel<الذي>[^]} subject1[$pred=vp1[$gap=pron<هو>[agree=^]]] @0.8
  - relc[bare] = subject[!pron,!bare,!heavy,human] vp[pres|past,gap,number=subject1] ->
      {if [def] rel<الذي>[^]} subject1[$pred=vp1[$gap=pron<هو>[agree=^]]] @2.2
  - relc[bare] = "this" vp[pres|past,gap,s,auxed] -> {if [def] rel<الذي>[^]} vp1[3,s,m,nonhuman,$gap=pron<هو>[agree=^]] "ذلك" @0.8
  - relc[bare] = "that"? subject[pron] have[pres|past] "ever" vp[pp,gap] ->
      {if [def] rel<الذي>[^]} subject1[$pred=vp1[past,$gap=pron<هو>[agree=^]]] "على الإطلاق" @-0.5
  - relc[number=be1] = relative be[pres] pp -> relative1[^] pp1 @-0.1
  - relc[number=be1] = rel be[pres] adjp -> adjp1[like=^] @-0.8
  - relc = prep relative<which|whom> clause[!gap] -> relative1[^] clause1 prep1 pron<هو>[gen,agree=^] @0.2
  - relc[bare] = "where|when" clause[!gap] -> {if [def] rel<الذي>[^]} clause1 "في" pron<هو>[gen,agree=^] @0.9
  - np[heavy,wordy] = ^np<house|place|room|city|town|village|school|country|street|restaurant|hotel>[!heavy] "where" clause[!gap] ->
      np1 {if [def] rel<الذي>[like=^]} clause1 "في" pron<هو>[gen,agree=np1] @0
  - relc = "whose" nom vp[pres|past,!gap] ->
      {if [def] rel<الذي>[^]} vp1[agree=nom1,vso,$subj=nom1[cons,nom,$owner=pron<هو>[gen,agree=^]]] @0
  # Participle clauses.
  - reduced = vp[ing,!gap,!copular] -> vp1[pres,agree=^] @0.2
  - reduced = vp[pp,gap,!auxed,!copular] ->
      {if vp1<call|name|know|base|use> vp1[pres,pass,agree=^] | vp1[past,pass,agree=^]} @0.6
  - relc[bare] = reduced -> {if [def] rel<الذي>[^]} reduced1[agree=^] @1.5
  # In prose a participle before its preposition is an adjective.
  - relc[bare] = v<provide|submit|present|use|adopt|propose|allocate|require|commit|register|publish|detain|derive|send|identify|approve|impose|plan|describe|specify|store>[pp,!intr,!governs,long] pp ->
      v1[like=^] pp1[pass] @0.3
  # After a comma a participle tells what else the subject did, or what came of it.
  - vp[auxed] = ^vp[pres|past,!gap] "," vp[ing,!gap] ->
      vp1 "،"
      {if vp2<say|add|note|state|claim|stress|explain|warn|argue|point out|indicate|suggest|emphasize> vp2[ing,agree=^,acc,indef]
      | if vp2<cause|make|lead|result|allow|leave|kill|force|create|prompt|bring|give|enable|mean|reduce|increase|injure>
        "مما" vp2[form=vp1,3,s,m]
      | "و+" vp2[form=vp1,agree=^]} @0.3
  - clause = vp[pp,gap,!auxed,!copular,initial] "," subject ^vp[pres|past,!gap] ->
      subject1[$pred=vp1[past,pass]] "،" "و+" vp2[agree=subject1] @0.5

  # Commands.
  - command = ^vp[base,!gap] -> {if [label] vp1[vn] | vp1[imp,2]} @0.3
  - command = ^command ","? "and"? "then" command -> command1 "ثم" command2 @0
  - command = ^command ","? conj<and|or|but> command -> command1 conj1 command2 @1
  - command = "please" ^command -> "من فضل+" pron<هو>[gen,2] command1 @-0.5
  - command = ^command ","? "please" -> command1 "من فضل+" pron<هو>[gen,2] @-0.5
  - command = "let us" vp[base,!gap] -> {if [you_f] "دعينا" | if [you_pl] "دعونا" | "دعنا"} vp1[pres,1,pl] @-1
  - command = "let" np[!nom,!heavy] vp[base,!gap] ->
      {if [you_f] "دعي" | if [you_pl] and np1[pron] "دعو" | if [you_pl] "دعوا" | "دع"} np1[acc] vp1[pres,agree=np1] @-0.5
  - command = "let" pron[1,acc] "know" -> {if [you_f] "أخبري" | if [you_pl] "أخبرو" | "أخبر"} pron1[acc] @-3
  - command = ^command subclause<if|when> -> command1 subclause1 @-0.3
  - command = purpose[first] "," ^command -> purpose1 "،" command1 @-2
