# Clauses with the subject after the auxiliary (inverted), from English.
from: en
templates:
  # Questions put the subject after the auxiliary.
  - inverted[form=auxbase1,neg=auxbase1,neg=infinitive1,gap=infinitive1,stranded=infinitive1] = auxbase[pres|past] subject infinitive ->
      subject1[$pred=auxbase1[complex=infinitive1,neg=infinitive1,$main=infinitive1[$gap=$gap]]] @0
  - inverted[neg=auxing1,neg=vp1,gap=vp1,stranded=vp1] = auxing[pres|past] subject[number=auxing1] vp[ing] ->
      subject1[$pred=auxing1[$main=vp1[$gap=$gap]]] @-0.7
  - inverted[gap=vp1,stranded=vp1] = be[pres] subject "going to" vp[base] -> subject1[$pred=vp1[pres,fut,$gap=$gap]] @-1.2
  - inverted[neg=auxpp1,neg=vp1,gap=vp1,stranded=vp1] = auxpp[pres|past] subject[number=auxpp1] vp[pp] ->
      subject1[$pred=auxpp1[$main=vp1[$gap=$gap]]] @0
  - inverted[neg=auxpass1] = auxpass[pres|past] subject[number=auxpass1] vp[pp,gap,!auxed] ->
      subject1[$pred=auxpass1[$main=vp1]] @0.2
  - inverted[neg=cop1,neg=pred1] = cop[pres|past] subject[number=cop1] pred[!result,!impersonal] ->
      {if subject1[loose|exist] subject1[gender=pred1,$pred=cop1[gender=pred1,neg=pred1,$main=pred1]]
      | subject1[$pred=cop1[neg=pred1,$main=pred1]]} @0.1
  - inverted[neg=cop1] = cop[pres|past] "it" pred[impersonal] -> cop1[impersonal,3,s,m,$main=pred1] @0
  - inverted[neg=cop1] = cop[pres|past] subject[number=cop1] pred[result] ->
      subject1[$pred={if subject1[pron] cop1[result,$main=pred1] | cop1[result,$main=pred1[s]]}] @0.1
  - inverted[gap,stranded] = cop[pres|past] subject adjp[!heavy] prep[linked=adjp1] ->
      subject1[$pred=cop1[$main=adjp1[indef]]] prep1[linked=adjp1] $gap[gen] @0.3
  - inverted = ^inverted[!gap] adv[!approx] -> inverted1 adv1 @0.6
  - inverted = ^inverted[!gap] pp -> inverted1 pp1 @0.6
  - inverted[gap] = "would" subject "like" -> subject1[$pred=v<أَرَادَ>[pres]] @-1
  - inverted[neg=owner1] = owner[pres] subject "got" np[!nom,!pron] -> subject1[$pred=owner1] np1[nom,some] @-1
  - inverted[gap=vp1] = "would" subject "like to" vp[base] -> subject1[$pred=(v<وَدَّ>[pres] "أن" vp1[pres,sbjv])] @-1.5
  - inverted = "would" subject "like" np[!nom] -> subject1[$pred=v<أَرَادَ>[pres]] np1[acc,some] @-1
