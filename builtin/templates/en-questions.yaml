# Questions, direct (query) and embedded (whclause), from English.
from: en
marks:
  manner: a question word that is no noun phrase
templates:
  - query = inverted[!gap] -> {if inverted1[neg] "أ+" | "هل"} inverted1 @0
  - query = query "or" "not" -> query1 "أم لا" @-0.5
  - query = "do not"[initial,question] vp[base,!gap] -> "أ+" vp1[pres,neg,2,human,dropped] @0
  - query = front[question] ","? query -> front1 "،" query1 @0.6
  - query = wh[manner] inverted[!gap] -> wh1 inverted1 @-0.3
  - query = wh<where|how> inverted[gap,!stranded] -> wh1 inverted1 @1.5
  - query = "where" inverted[!gap] "from" -> "من أين" inverted1 @-0.5
  - query = "where" be np "from" -> "من أين" np1[nom] @-1
  - query = wh[manner] be np[!acc|gen] ->
      wh1 {if be1[past] and np1[pron] v<كَانَ>[past,agree=np1] | if be1[past] v<كَانَ>[past,agree=np1,s] np1[nom]
      | np1[nom]} @-0.3

  # A questioned object, which leaves a suffix behind only after a preposition.
  - whnp = ^wh[!manner] -> wh1 @0
  - whnp[agree=nom1] = "which|what" nom -> "أي" nom1[gen,indef] @0
  - whnp[agree=countable1] = "how many" countable -> "كم" countable1[s,acc,indef] @-0.5
  - whnp[agree=nom1] = "how much" nom -> "كم من" nom1[gen,def] @-0.5
  - whnp = "what kind of|what type of|what sort of" nom -> "أي نوع من" nom1[gen,def] @-1
  - whnp[agree=nom1] = "whose" nom -> nom1[cons,$owner="من"] @0
  - query = whnp inverted[gap] ->
      {if inverted1[!stranded] whnp1 inverted1
      | if whnp1<what> "ما الذي" inverted1[$gap=pron<هو>[3,s,m]]
      | if whnp1<who|whom> "من الذي" inverted1[$gap=pron<هو>[3,s,m]]
      | whnp1 inverted1[$gap=pron<هو>[3,s,m,agree=whnp1]]} @-0.3
  - query = prep whnp inverted[!gap] -> prep1 whnp1 inverted1 @0
  - query = "how many" countable[time] inverted[!gap] -> "كم" countable1[s,acc,indef] inverted1 @-0.5
  - query = whnp inverted[!gap] prep<with|from|about|to>[last] -> prep1 whnp1 inverted1 @0.3
  - query = whnp be[pres] np[!acc|gen] prep[last] -> prep1 whnp1 np1[nom] @0
  - query = whnp vp[pres|past,!gap] ->
      {if whnp1<what> and vp1[copular] "ما الذي" | whnp1} {if whnp1[pl] vp1[3,s,gender=whnp1] | vp1[3,agree=whnp1]} @0.3
  - query = wh<what|who|which|how much> be np[!acc|gen] ->
      {if wh1<what|which> "ما" | wh1}
      {if be1[past] v<كَانَ>[past,agree=np1,s]
      | if np1[!pron,!loose] and wh1<what|who|which> pron<هو>[nom,agree=np1]} np1[nom] @-0.5
  - query = "how" adj be np -> "إلى أي مدى" np1[nom] adj1[agree=np1,indef] @0.3
  - query = "how old" be[past] np subclause? -> "كم كان عمر" np1[gen] subclause1 @-2
  - query = "how many" countable be "there"? pp? -> "كم عدد" countable1[gen,def] pp1 @-0.8
  - query = "how much" be np -> "كم" {if be1[past] "كان"} "سعر" np1[gen] @-0.8
  - query = "how" be[pres] np[human,!acc|gen,3] -> "كيف حال" np1[gen] @-1
  - query = "what" be np "like" ->
      "كيف" {if be1[past] v<كَانَ>[past,agree=np1,s] | v<بَدَا>[pres,agree=np1]} {if np1[!pron] np1[nom]} @-0.8
  - query = "whose" nbar be dem -> "لمن" dem1[agree=nbar1] nbar1[def] @-1
  - query = "why not" vp[base,!gap] -> "لماذا لا" vp1[pres,2] @-0.5
  - query = "how dare" pron[2] vp[base,!gap] -> "كيف" v<جَرُؤَ>[pres,agree=pron1] "على" vp1[vn,gen] @-2
  - query = "how many" countable[last] -> "كم عدد" countable1[gen,def] @-0.5
  - chunk = "may"[initial,!question] np[!acc|gen] vp[base,!gap] -> "ل+" vp1[pres,juss,agree=np1,vso,$subj=np1[nom]] @-0.5

  # A tag is the same after any statement.
  - tag = be "not"? -> "أليس كذلك"
  - tag = do "not"? -> "أليس كذلك"
  - tag = have "not"? -> "أليس كذلك"
  - tag = modal "not"? -> "أليس كذلك"
  - chunk = "," tag pron[last,question] -> "،" tag1 @-4
  - chunk = "," tag "there"[last,question] -> "،" tag1 @-4
  - chunk = "," "right"[last,question] -> "،" "أليس كذلك" @-4
  - chunk = "," "will you|would you|can you|could you"[last,question] -> "،" "من فضلك" @-5

  # Exclamations.
  - chunk = "what"[first,!question] "a|an" nom[last] -> "يا ل+" pron<هو>[gen,agree=nom1] "من" nom1[gen,indef] @-1
  - chunk = "how"[first,!question] adj np be[last] -> "كم" np1[nom] adj1[agree=np1,indef] @-1

  - whclause = wh[manner] clause[!gap] -> wh1 clause1 @0
  - whclause = wh[manner] np be ->
      wh1 {if be1[past] and np1[pron] v<كَانَ>[past,agree=np1] | if be1[past] v<كَانَ>[past,agree=np1,s] np1[nom] | np1[nom]} @0.2
  - whether = "whether|if" clause[!gap,copular|auxed] -> "إذا" {if clause1[copular] clause1[past] | "كان" clause1} @0.2
  - whether = "whether|if" np[!acc|gen] vp[pres|past,!gap,!copular] ->
      "إذا" {if np1[pron] v<كَانَ>[past,agree=np1] | v<كَانَ>[past,agree=np1,s] np1[nom]}
      {if vp1[past] "قد"} vp1[agree=np1,dropped] @0.1
  - whclause = whether -> "ما" whether1 @0.1
  - whether = whether "or not" -> whether1 "أم لا" @-1
  - vp = ^verb<ask|wonder>[!governs] np[!nom,!heavy,human]? whether -> verb1[pron=np1,$obj=np1] "عما" whether1 @-0.2
  - whclause = "how to" act[base,!gap] -> "كيفية" act1[gen] @-0.5
  - whclause = "whether to" vp[base,!gap] -> "هل" vp1[pres,agree=^] @-0.5
  - whclause = wh[manner] "to" vp[base,!gap] -> wh1 vp1[pres,agree=^] @0
  - whclause = whnp "to" vp[base,gap] -> whnp1 vp1[pres,agree=^] @0
  - whclause = whnp clause[gap] -> whnp1 {if clause1[stranded] clause1[$gap=pron<هو>[3,s,m]] | clause1} @0.4
  - whclause = "how old" np be -> "كم عمر" np1[gen] @-0.5
  - whclause = "how much" nom clause[gap] -> "كم من" nom1[gen,def] clause1 @0
  - np[3,s,f,nonhuman,indef,neg,heavy] = "no idea" whclause -> "أي فكرة" whclause1 @-1.5
  - whclause = "how" adj np be -> "كم" np1[nom] adj1[agree=np1,indef] @0
  - whclause = "how much" clause[gap] -> "كم" clause1 @0
  - whclause = whnp vp[pres|past,!gap] -> whnp1 vp1[3,agree=whnp1] @0.6
  - whclause = wh<who|what> np be -> {if wh1<what> "ما" | wh1} {if np1[!pron] pron<هو>[nom,agree=np1]} np1[nom] @0.2

  # Free relatives.
  - np[3,s,m,def,nonhuman,heavy] = "what|whatever" clause[gap] -> "ما" clause1[$gap=pron<هو>[3,s,m]] @0.2
  - np[3,s,m,def,nonhuman,heavy] = "what|whatever" vp[pres|past,!gap] -> "ما" vp1[3,s,m] @0.5
  - np[3,s,m,def,nonhuman,heavy] = "all|everything" "that"? clause[gap] -> "كل ما" clause1[$gap=pron<هو>[3,s,m]] @0
  - np[3,s,m,def,human,heavy] = "whoever" vp[pres|past,!gap] -> "كل من" vp1[3,s,m] @0.3
