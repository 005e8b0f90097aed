# Relative clauses. Where the noun is not the subject, the pronoun that resumes it is left out.
from: ar
marks:
  whose: the subject has a possessive suffix that may resume the noun
templates:
  - relative[number=rel1,gender=rel1] = rel vp[!1|2,pres|past,!juss,!subjected,!resumes,agree=rel1] ->
      vp1[3,number=^,$subj={if [human] "who" | if [first] "which" | "that"}] @-0.2
  - relative[number=rel1,gender=rel1] = rel vp[!1|2,pres|past,!juss,!subjected,resumes,agree=rel1] ->
      vp1[3,number=^,$subj={if [human] "who" | if [first] "which" | "that"}] @0.5
  - relative[number=rel1,gender=rel1] = rel clause[resumes] -> {if clause1[therein] "in which" | if [first,human] "whom" | if [first] "which" | "that"} clause1[gap] @-0.7
  - relative[number=rel1,gender=rel1] = rel clause -> {if [human] "whom" | "which"} clause1 @1.2
  - np[heavy,modified] = ^np[def,!pronominal] relative[agree=np1] -> np1[specific] relative1[number=np1,humanness=np1] @0
  - np[heavy,modified] = ^np[!pronominal] "," "و"? relative[agree=np1] -> np1 "," relative1[first,number=np1,humanness=np1] @0.2
  - np[heavy,modified] = ^np[!pronominal] "و" relative[agree=np1] -> np1 "," relative1[first,number=np1,humanness=np1] @0.3

  # The pronoun is the owner of the subject.
  - vb[subjected,whose] = ^vb[3,s,pres|past,!subjected,!suffixed,!verbless] nom[cons,suffixed,nom,gender=vb1] owner[3] ->
      vb1[agree=nom1,$subj=nom1[$det={if [gap] "whose" | owner1}]] @0.6
  - relative = rel vp[whose] -> vp1[gap] @-0.6
  - np[heavy,modified] = ^nom[indef] vp[whose] -> nom1 vp1[gap] @0.3

  # An indefinite noun has no relative pronoun.
  - np[heavy,modified] = ^np[indef,!joined] vp[3,pres|past,!juss,!subjected,!verbless,agree=np1] ->
      np1 vp1[agree=np1,$subj={if np1[human] "who" | "that"}] @0.9
  - np[heavy,modified] = ^np[indef,!joined] clause[resumes,!verbless] -> np1 {if clause1[therein] "in which" | "that"} clause1[gap] @0.8
  - np[def,nom|acc|gen,heavy,modified] = adj[sup,cons] ^nom[indef] clause[resumes] -> nom1[specific,$adj=adj1[sup]] clause1[gap] @-0.3
  - np[def,nom|acc|gen,heavy,modified] = ord[cons] ^nom[indef,s] clause[resumes] -> nom1[specific,$adj=ord1] clause1[gap] @-0.8
  - np[def,nom|acc|gen,heavy,modified] = ord[cons] ^nom[indef,s] vp[3,pres,!subjected,!verbless,!modal,agree=nom1] ->
      nom1[specific,$adj=ord1] vp1[base,infinitive] @-0.3
  - np[heavy,modified] = ^np[indef] v<دعا|سمى>[pass,3,agree=np1] np -> np1 "called" np2 @-2

  # Relatives with no noun.
  - what = "ما" vp[3,s,m,pres|past,!juss,!subjected,!verbless] -> {if $det $det | "what"} vp1 @0.4
  - what = "ما" clause[resumes] -> {if $det $det | "what"} clause1[gap] @-0.2
  - what = "ما" prep<لدى|عند> pron[gen] -> {if $det $det | "what"} pron1[nom] have<have>[pres,agree=pron1] @0
  - what = "ما" pp[!pronominal] -> {if $det $det | "what"} "is" pp1 @1
  - what = rel[s,m] clause[resumes] -> "what" clause1[gap] @0.7
  - what = "ما" clause[!verbless] -> {if $det $det | "what"} clause1 @0.7
  - np[3,s,m,nonhuman,def,nom|acc|gen,heavy,modified] = what -> what1 @0.2
  - np[3,s,m,nonhuman,def,nom|acc|gen,heavy,modified] = "كل" what -> what1[$det="everything that"] @-0.5
  # ما … من names its noun last.
  - np[3,m,nonhuman,def,nom|acc|gen,heavy,modified,number=np1] = "ما" clause[resumes,!verbless] "من" np[indef] -> art<the> np1[nodet] "that" clause1[gap] @-1
  - np[3,m,nonhuman,def,nom|acc|gen,heavy,modified,number=np1] = "ما" vp[3,s,m,pres|past,!subjected,!verbless] "من" np[indef] ->
      art<the> np1[nodet] "that" vp1[number=np1] @-0.5
  - np[3,s,m,nonhuman,def,nom|acc|gen,heavy,modified] = "كل|أقصى|قصارى" "ما" prep<بوسع|في وسع|بإمكان> pron[gen] -> "all" pron1[nom] "can" @-3
  - np[3,s,m,human,def,nom|acc|gen,heavy,modified] = "أول" "من" vp[3,s,pres|past,!subjected,!verbless] -> "the first" vp1[base,infinitive] @-2
  - np[3,pl,m,human,def,nom|acc|gen,heavy,modified] = dem[pl] relative[pl] -> "those" relative1[human] @-0.3
  - np[3,s,m,human,def,nom|acc|gen,heavy,modified] = wh<من> vp[3,s,pres|past,!juss,!subjected,!verbless] -> "whoever" vp1 @0.9
  - np[3,s,m,human,def,nom|acc|gen,heavy,modified] = "كل" wh<من> vp[3,s,pres|past,!juss,!subjected,!verbless] -> "everyone who" vp1 @-0.3
  - np[3,def,nom|acc|gen,heavy,modified,number=relative1,gender=relative1] = relative ->
      {if relative1[pl] "those" relative1[human] | "the one" relative1} @1.8
