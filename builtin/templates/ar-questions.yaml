# Questions. A `query` is a direct question, which inverts, and an `indirect` one does not.
#   asker  a question word or phrase; `argument` says that it is a subject or an object
from: ar
marks:
  argument: a question word that stands for a noun phrase
templates:
  - query = part<هل> clause -> clause1[inverted] @-1
  - query = part<أ>[question] clause -> clause1[inverted] @-0.8
  - query = part<ألا|ألن>[question] clause -> {if part1<ألن> clause1[inverted,negated,modal] | clause1[inverted,negated]} @-0.8
  - query = part<ألم>[question] clause -> clause1[inverted,negated,past] @-0.8
  - query = part<هل> "سبق" "ل" pron[gen] "و"? "أن|و" clause -> clause1[inverted,pres,perfect,$adv="ever"] @-2.5
  - query = part<هل> "سبق" "و"? "أن|و" clause -> clause1[inverted,pres,perfect,$adv="ever"] @-2.5
  - query = part<هل> "من" np[indef] -> {if np1[pl] "are there" | "is there"} np1 @-2
  - query = part<هل> "ل" pron[gen,2] "أن" vp[pres,!subjected,!modal] -> "could you" vp1[base] @-3
  - query = part<هل> "ل" pron[gen,1] "أن" vp[pres,!subjected,!modal] -> "may" pron1[nom] vp1[base] @-3
  - query = part<هل> "لي" "ب" np -> "may I have" np1 @-3
  - query = asker[question,argument,pl] "يوجد|توجد|هناك" pp? -> asker1 "are there" pp1 @-2.5
  - query = "كم من"[question] nom[s,!mass] "يوجد|توجد|هناك" pp? -> "how many" nom1[pl,nodet] "are there" pp1 @-3.5
  - query = "أليس كذلك" -> "right" @-3

  - asker = wh<أين|متى|كيف|لماذا|لم|من أين|إلى أين|منذ متى|إلى متى|بكم|كم مرة|بماذا|بم|عم|عما> -> wh1 @0
  - asker[argument,s,m] = wh<ماذا> -> wh1 @0
  - asker[argument,s,m] = wh<ما|من> rel -> wh1 @-0.5
  - asker[argument,s,m] = "مالذي" -> "what" @-0.5
  - asker[argument,s,m] = wh<أيهما|أيهم> -> wh1 @-0.5
  - asker[argument,s,m] = wh<من>[question] -> wh1 @-0.6
  - asker[argument,modified,number=nom1,gender=nom1] = wh<أي|أية> nom -> wh1 {if nom1[def] "of" nom1 | nom1[nodet]} @-0.2
  - asker[argument,modified,pl] = wh<كم> nom[indef,s,acc,!mass] -> wh1 nom1[pl,nodet] @-0.5
  - asker[argument,modified,pl] = wh<كم> nom[indef,s,!mass] -> wh1 nom1[pl,nodet] @0.5
  - asker[argument,number=nom1] = wh<كم> "من|عدد" nom -> {if nom1[mass] "how much" nom1[nodet] | wh1 nom1[pl,nodet]} @-0.8
  - asker = wh<كم> "من الوقت" -> "how long" @-2
  - asker[argument,s] = wh<كم> -> "how much" @0.4
  - asker = prep wh<من> -> prep1 "whom" @-0.5
  - asker = prep asker[argument] -> prep1 asker1 @0.2

  - query = asker[question] clause -> asker1 clause1[inverted] @-0.8
  - query = "منذ متى"[question] "و"? clause -> "how long" clause1[inverted,pres,perfect] @-2.5
  - query = "ما|أي" "نوع" nom[def] rel clause[resumes] -> "what kind of" nom1[nodet] clause1[inverted,gap] @-3
  - query = wh<ما|من>[question] rel clause[resumes] -> wh1 clause1[inverted,gap] @-1.5
  - query = "مالذي"[question] clause[resumes] -> "what" clause1[inverted,gap] @-1.5
  - query = asker[question,argument,modified] clause[resumes] -> asker1 clause1[inverted,gap] @-0.9
  - query = asker[question,argument,!modified] vp[3,pres|past,!subjected,!verbless,gender=asker1] -> vp1[number=asker1,$subj=asker1] @-0.5
  - query = asker[question,argument,modified] vp[3,pres|past,!subjected,!verbless,gender=asker1,!light] -> vp1[number=asker1,$subj=asker1] @-0.5
  - query = asker[question,argument,modified] vp[3,pres|past,!subjected,!verbless,gender=asker1,light,intr] -> vp1[number=asker1,$subj=asker1] @-0.5
  - query = wh<من>[question,first] vp[3,s,m,pres|past,!subjected,!verbless,!light] -> vp1[$subj=wh1] @-1.8
  - query = prep<من|عن|في|على|إلى> wh<ماذا>[question] clause -> wh1 clause1[inverted] prep1 @-1.5
  - query = wh<عم|عما>[question] clause -> "what" clause1[inverted] "about" @-1.2
  - query = asker[question,argument] vp[located] -> vp1[3,number=asker1,$subj=asker1] @-0.3
  - query = asker[question,argument] prep<لدى|عند|مع> logical ->
      asker1 do<do>[agree=logical1,pres] {if logical1[subjected] logical1 | pron<he>[agree=logical1,nom]} "have" @-1

  # With no verb, the question word is the predicate.
  - equated = asker -> asker1 @0
  - equated = wh<ما|ماهو|ماهي> -> wh1 @0
  - equated = wh<ما|من|أين|كم|كيف|متى> pron[3,nom] -> wh1 @-0.3
  - query = equated[question] subj[nom,def] -> equated1 be<be>[agree=subj1,pres] subj1 @-0.9
  - query = equated[question] aux subj[nom,def] -> equated1 be<be>[agree=subj1,form=aux1] subj1 @-0.9
  - query = equated[question] aux[!1] -> equated1 be<be>[agree=aux1,form=aux1] pron<he>[agree=aux1,nom] @-0.3
  - query = wh<كم> "عمر" logical ->
      "how old" be<be>[agree=logical1,pres] {if logical1[subjected] logical1 | pron<he>[agree=logical1,nom]} @-2.5
  - query = "في أي وقت|في أي ساعة"[question] clause -> "what time" clause1[inverted] @-4
  - taking[form=v1] = wh<كم>[question] "من الوقت"? part<س>? v<استغرق>[3,s,act] -> "how long" {if part1 "will" | do<do>[3,s,form=v1]} @0
  - query = taking vp[vn] -> taking1 "it take" vp1[base,infinitive] @-3.8
  - query = taking subj -> taking1 subj1 "take" @-2
  - query = "ما|ما هو"[question] "الفرق بين" gen -> "what is the difference between" gen1 @-3
  - query = wh<لماذا|لم>[question] vp<بكى|ضحك|صرخ|ركض|ابتسم|نظر|حدق|ارتجف|وقف|همس>[2,pres,act,!modal,!negated,!subjected] ->
      wh1 vp1[linking,inverted,$subj=pron<he>[agree=vp1,nom]] @-1.2
  - query = wh<ماذا>[question] vb<فعل|قرأ|كتب|شاهد|طبخ|أكل>[2,pres,act,!modal,!negated,!subjected] adv<هنا|هناك|الآن> ->
      wh1 vb1[linking,inverted,$subj=pron<he>[agree=vb1,nom]] adv1 @-1.5
  - query = wh<بكم>[question] clause -> wh1 clause1[inverted] "for" @-1
  - query = wh<كم>[question] "سعر|ثمن" subj[gen] -> "how much" be<be>[agree=subj1,pres] subj1 @-2
  - query = wh<كم>[question] subj[def,inanimate] -> "what is" subj1 @-0.8
  - query = wh<أيهما|أيهم>[question] vp[verbless,!subjected] -> vp1[3,s,$subj=wh1] @-2
  - query = "لمن"[question] subj -> "whose" be<be>[agree=subj1,pres] subj1 @-2
  - query = "ماذا عن" gen -> "what about" gen1 @-2

  - indirect = asker clause -> asker1 {if asker1[argument] clause1[gap] | clause1} @0
  - indirect = wh<لماذا|كيف|متى|أين> dropped[3,s,m,past] -> wh1 dropped1 @0.2
  - indirect = asker[argument] vp[3,pres|past,!subjected,!verbless] -> vp1[number=asker1,$subj=asker1] @0.3
  - indirect = equated subj[nom,def] -> equated1 subj1 be<be>[agree=subj1,pres] @0.6
  - indirect = sub<ما إذا|عما إذا|فيما إذا> clause -> sub1 clause1[pres] @-0.3
  - indirect = "كيفية" vp[vn] -> "how" vp1[base,infinitive] @-1
