# Noun phrases by their role, and the other slots that examples use (docs/packs.md). They have no head, so the chart
# keeps one chunk for all the senses of a phrase. ar-clauses.yaml makes `clause` and `that`.
from: ar
templates:
  # A plural of things takes a feminine verb.
  - subj[agree=np1,case=np1,state=np1,tsg=np1,tpl=np1,animate] = np[!nonhuman,!pronominal] ->
      {if [generic] and np1[pl,!modified] np1[nodet] | np1} @0
  - subj[agree=np1,case=np1,def,pronominal] = np[pronominal] ->
      {if np1[3] and [nonhuman] np1[nom,nonhuman] | np1[nom]} @0
  - subj[agree=np1,case=np1,state=np1,tsg=np1,tpl=np1,inanimate] = np[nonhuman,s|du,!pronominal] -> {if [generic] np1 | np1[particular]} @0
  - subj[3,pl,f,nonhuman,case=np1,state=np1,tsg=np1,inanimates] = np[nonhuman,pl] -> {if [generic] and np1[!heavy,!proper,!specific] np1[nodet] | np1} @0
  - subj[3,pl,human,gender=np1,case=np1,state=np1] = np[nonhuman,joined] -> np1 @0.5

  # Writers often leave out the alef of the accusative.
  - obj[state=np1,number=np1,humanness=np1,pronominal=np1] = np[acc] -> {if [generic] and np1[pl,!heavy,!proper] np1[nodet] | if [generic] and np1[joined] np1[nodet]
      | if [negated|inverted] and np1<شيء|شيئا|شيء ما|شيئا ما>[owned,!modified] "anything"
      | if np1[pronominal] np1[acc,human] | np1[acc,particular=^,animate=^,inanimate=^,inanimates=^]} @0
  - obj[indef] = np[indef,nom] -> np1 @1.3
  - gen[state=np1,pronominal=np1] = np[gen] ->
      {if np1[pronominal] np1[acc,human] | if np1[pl,nonhuman,!heavy,!proper,!specific] np1[nodet] | np1[acc,nodet=^,animate=^,inanimate=^,inanimates=^]} @0

  - you = pron[2] -> "you"
  - your = pron[2] -> "your"
  - todo = vp[vn] -> vp1[base]
  - todo = "أن" vp[pres,!subjected,!modal,!verbless] -> vp1[base]
  - doing = vp[vn] -> vp1[ing]
  - clause = stock -> stock1 @0
