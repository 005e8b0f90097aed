# The verb group.
#   core  the word that carries the meaning: a verb, a verbal noun or the predicate of a verbless sentence
#   vb    a core with its particles, its auxiliaries and a subject that follows it
# The first vb template writes every English verb group. All others tell it what to write: by the form (pres, past, imp,
# base, ing), by the marks below, and by the holes $subj, $aux (a modal) and $adv (an adverb before the main verb).
# A template that knows a better English verb for its construction passes it in as $verb.
from: ar
marks:
  negated: a negative verb
  inverted: the English operator goes before the subject
  modal: has a modal, which is "will" or "would" unless $aux holds another
  perfect: takes "have"
  linking: takes "be", as a predicate, a passive or a progressive does
  infinitive: takes "to"
  auxiliary: an Arabic verb that English says with "be" or a modal
  subjected: has its own subject
templates:
  - core = ^v[act,!auxiliary] ->
      {if $verb {if [linking] $verb[ing] | $verb[agree=^,form=^]} | if <أحب> v<like>[agree=^,form=^] | if [pass] v1[pp] | if [linking] v1[ing] | v1} @0
  - core = ^v[vn,def|cons,!auxiliary] -> {if [pass] v1[pp] | if $verb $verb[agree=^,form=^] | v1} @0
  - core[linking] = ^v[pass,!auxiliary] -> v1[pp] @0
  - core[linking] = ^v<كان>[act] -> @1.2
  - core[linking] = ^v<ولد>[pass] -> "born" @-0.3
  - core[linking] = ^v<وقع>[pres,3,act,intr] -> "located" @-0.3
  - core[linking] = ^v<عد>[pass,pres] -> "considered" @-0.3
  - core[linking,agree=pron1,form=v1,mood=v1,ditr,impersonal] = v<أطلق>[pass,3,s,m] "على" pron[3,gen] "اسم|لقب"? -> "called" @-3
  - core[linking] = ^v<استطاع>[act] -> "able" @1
  - core[linking] = ^v<أوشك>[act] -> "about" @-0.5
  # Whoever is pleased is the English subject.
  - core[agree=pron1,form=v1,mood=v1,act,stative,impersonal] = v<أعجب>[act,3,s] pron[acc] -> v<like>[agree=^,form=^] @-1.5
  - core[agree=pron1,form=v1,mood=v1,act,impersonal] = v<فات>[act,3,s] pron[acc] -> v<miss>[agree=^,form=^] @-1.5
  - core[agree=pron1,form=v1,mood=v1,act,impersonal] = v<وصل>[act,3,s] pron[acc,s,1|2] -> v<receive>[agree=^,form=^] @-1.5
  - core[agree=pron1,form=v1,mood=v1,act,stative,impersonal] = v<نقص>[act,3,s] pron[acc] -> v<lack>[agree=^,form=^] @-1.5
  - core[agree=pron1,form=v1,mood=v1,act,stative,impersonal] = v<هم|أهم>[act,3,s] pron[acc,1|2] -> v<care>[agree=^,form=^] "about" @-1.5
  - core[linking,nonhuman,expletive,inf,intr] = ^v<أمكن|وجب|توجب|تعين|انبغى>[3,s,act] -> {if <أمكن> "possible" | "necessary"} @1.6
  - core[3,s,m|f,past,act,unknown] = unk[first] -> unk1 @0.6
  - core[3,s,m|f,past,act,unknown] = unk[!first] -> unk1 @1.5

  - vb = ^core ->
      {if [ing|vn] $subj {if [negated] "not"} $adv {if [linking] "being"} core1[ing]
      | if [base] $subj {if [negated] "not"} {if [infinitive] "to"} $adv {if [linking] "be"} core1
      | if [imp] {if [negated] "do not"} $adv {if [linking] "be"} core1[base]
      | if [modal] {if [!inverted] $subj} {if $aux $aux | if [past] "would" | "will"} {if [inverted] $subj} {if [negated] "not"} $adv
        {if [perfect,linking] "have been" core1 | if [perfect] "have" core1[pp] | if [linking] "be" core1 | core1[base]}
      | if [perfect] {if [!inverted] $subj} have<have>[agree=^,form=^] {if [inverted] $subj} {if [negated] "not"} $adv
        {if [linking] "been"} core1[pp]
      | if [linking] {if [!inverted] $subj} be<be>[agree=^,form=^] {if [inverted] $subj} {if [negated] "not"} $adv core1
      | if [negated|inverted] {if [!inverted] $subj} do<do>[agree=^,form=^] {if [inverted] $subj} {if [negated] "not"} $adv core1[base]
      | $subj $adv core1} @0

  # A verb before its subject is singular, and is not always feminine when the subject is.
  - vb[subjected,number=subj1,humanness=subj1,animate=subj1,inanimate=subj1,inanimates=subj1] =
      ^vb[3,s,pres|past,!subjected,!suffixed,!verbless] subj[nom,def,gender=vb1,!pronominal] -> vb1[agree=subj1,$subj=subj1] @0
  - vb[subjected,number=subj1,humanness=subj1,animate=subj1,inanimate=subj1,inanimates=subj1] =
      ^vb[3,s,pres|past,!subjected,!suffixed,!verbless] subj[nom,indef,gender=vb1] -> vb1[agree=subj1,$subj=subj1] @0.7
  - vb[subjected,number=subj1,humanness=subj1,animate=subj1,inanimate=subj1,inanimates=subj1] =
      ^vb[3,s,pres|past,!subjected,!suffixed,!verbless] subj[nom,!pronominal] -> vb1[agree=subj1,$subj=subj1] @2.2
  - vb[subjected] = ^vb[pres|past,!subjected,!suffixed,!verbless] subj[nom,pronominal,agree=vb1] -> vb1[$subj=subj1] @1
  - vb[subjected,animate] = ^vb[3,pl,m,pres|past,!subjected,!suffixed,!verbless,intr|governs] subj[nom,def,pl,human,!pronominal] -> vb1[$subj=subj1] @1.2
  - vb[subjected] = ^vb[3,s,negated,!subjected,!suffixed,!verbless] qpron<أحد|أي أحد|أي شخص|شيء|أي شيء> ->
      vb1[!negated,$subj={if qpron1[human] "no one" | "nothing"}] @-0.5
  - vb[subjected,!negated,number=subj1] = ^vb[3,s,negated,intr,!subjected,!suffixed,!verbless,!existential] "إلا|سوى" subj[human,!pronominal] ->
      vb1[!negated,agree=subj1,$subj=("only" subj1)] @-1
  - vb[subjected,!negated,number=subj1] = ^vb<بقي|تبقى>[3,s,negated,!subjected,!suffixed] "إلا|سوى" subj[!pronominal] ->
      vb1[!negated,pres,agree=subj1,$verb=v<remain>,$subj=("only" subj1)] @-2
  - vb[subjected,!negated,inanimate,number=nom1] = ^vb[3,s,negated,!subjected,!suffixed,!verbless] det<أي|أية> nom<جهة|دولة|طرف|حكومة>[indef,gender=vb1] ->
      vb1[!negated,agree=nom1,inanimate,$subj=nom1[$det="no"]] @-1
  # A body is likelier to speak than to be spoken to.
  - vb[subjected,inanimate,number=subj1,humanness=subj1] = ^vb[3,s,f,past,act,that,!subjected,!suffixed]
      subj<منظمة|حكومة|وزارة|شركة|لجنة|وكالة|محكمة|هيئة|صحيفة>[nom,def,s] -> vb1[agree=subj1,$subj=subj1] @-1.5
  - vb[3,s,past,subjected,!verbless] = "لم يكن" qpron<أحد|أي أحد> ^vb[verbless,!subjected] -> vb1[$subj="no one"] @-2
  - vb[subjected,number=subj1,humanness=subj1,resumes=pp1,therein=pp1] =
      ^vb[3,s,pres|past,!subjected,!suffixed,!verbless,!governs] pp[pronominal] subj[nom,gender=vb1,!pronominal] ->
      vb1[agree=subj1,$subj=subj1] pp1[linked=vb1,gap=^] @0.5
  - vb[subjected,intr,!governs,number=subj1,humanness=subj1,resumes=pp1] =
      ^vb[3,s,pres|past,!subjected,!suffixed,!verbless,governs] pp[pronominal,governed=vb1] subj[nom,gender=vb1,!pronominal] ->
      vb1[agree=subj1,$subj=subj1] pp1[noprep,gap=^] @-0.5

  # The subject comes between a verb and the rest of its phrase. This repays what the split verb cost.
  - vb[subjected,!split,number=subj1,humanness=subj1,animate=subj1,inanimate=subj1,inanimates=subj1] =
      ^vb[split,!subjected,!suffixed] subj[nom,gender=vb1,!pronominal] rest[governed=vb1] -> vb1[agree=subj1,$subj=subj1] @-2.3

  # Particles of negation and tense.
  - vb[negated] = part<لا> ^vb[pres,!negated,!verbless] -> vb1 @-0.3
  - vb[negated,imp] = part<لا>[!question] ^vb[2,pres,juss,!negated,!subjected,!modal,!stative] -> vb1 @-0.5
  - vb[negated,imp] = part<لا>[!question,!long] ^vb<نسي|خشي|بكى|مشى|رمى|أتى>[2,pres,ind,!negated,!subjected,!modal] -> vb1 @-0.2
  - vb[negated,past,ind] = part<لم> ^vb[pres,!negated,!verbless] -> vb1 @-0.6
  - vb[negated,modal,ind] = part<لن> ^vb[pres,!negated,!verbless] -> vb1 @-0.6
  - vb[negated] = part<ما>[!question] ^vb[past,!negated,!verbless] -> vb1 @0.8
  - vb[modal,ind] = part<س|سوف> ^vb[pres,!verbless,!modal] -> vb1 @-0.3
  - vb = part<س|سوف> ^vb[pres,modal] -> vb1 @1
  - vb[negated] = part<عدم> ^vb[vn,!negated] -> vb1 @-0.3
  - vb = part<قد|لقد> ^vb[past,!verbless] -> {if part1<قد>[long,!first] and [!perfect,!modal,past] vb1[perfect,pres] | vb1} @-0.4
  - vb[modal] = part<قد> ^vb[pres,!modal,!verbless] -> vb1[$aux="may"] @-0.3
  - vb = adv[freq] ^vb[pres|past,!verbless] -> vb1[$adv=adv1] @0

  # كان gives its tense to a predicate, and with a verb makes the progressive, the pluperfect or "would".
  - aux = ^v<كان>[act] -> @-0.5
  - aux[negated,ind] = ^be<ليس> -> @-0.5
  - vb[person=aux1,number=aux1,gender=aux1,form=aux1,mood=aux1,negated=aux1,!verbless] = aux ^vb[verbless,!subjected] -> vb1 @0
  - vb[agree=subj1,form=aux1,mood=aux1,negated=aux1,subjected,!verbless] = aux[3,s] subj[nom,gender=aux1] ^vb[verbless,!subjected] -> vb1[$subj=subj1] @0
  - vb[agree=subj1,form=aux1,mood=aux1,negated=aux1,subjected,!verbless] =
      aux[3,s] subj[nom,human,gender=aux1] ^vb[verbless,human,!subjected] -> vb1[$subj=subj1] @-0.7
  - vb[agree=subj1,form=aux1,mood=aux1,negated=aux1,subjected,!verbless] = aux[3,s] subj ^vb[verbless,!subjected] -> vb1[$subj=subj1] @1.8
  - vb[form=aux1,mood=aux1,negated=aux1,!verbless] = aux[3,s] ^vb[verbless|impersonal] -> vb1 @0.1
  - vb[agree=aux1,form=aux1,negated,!verbless] = aux[negated] "ب" ^vb[verbless,!located,!subjected] -> vb1 @-0.3
  - vb[form=aux1,mood=aux1] = aux[!negated] ^vb[pres,ind,agree=aux1,!verbless] ->
      {if vb1[stative|modal|negated|linking] vb1 | if [negated,long] vb1 | vb1[linking]} @0
  - vb[negated] = be<ليس> ^vb[pres,ind,agree=be1,!verbless,!negated,!subjected] -> {if vb1[stative|modal] vb1 | vb1[linking]} @0
  - vb[agree=subj1,form=aux1,mood=aux1,subjected,animate=subj1,inanimate=subj1,inanimates=subj1] =
      aux[3,s,!negated] subj[nom,gender=aux1] ^vb[pres,ind,agree=subj1,!verbless,!subjected] ->
      {if vb1[stative|modal|negated|linking] vb1[$subj=subj1] | if [negated,long] vb1[$subj=subj1] | vb1[linking,$subj=subj1]} @0
  - vb[perfect,form=aux1,mood=aux1] = aux[!negated] ^vb[past,agree=aux1,!verbless] -> vb1 @0.3
  - vb[perfect,agree=subj1,form=aux1,mood=aux1,subjected] = aux[3,s,!negated] subj[nom,gender=aux1] ^vb[past,agree=subj1,!verbless,!subjected] ->
      vb1[$subj=subj1] @0.2

  # The sisters of كان that English says with an adverb: ما زال, لم يعد, كاد.
  - still[pres,ind] = "ما|لا|لم" ^v<زال>[act] -> "still" @-1.5
  - still[pres,ind,3,s,m] = "مازال|لازال|لايزال|مايزال" -> "still" @-1.5
  - still[pres,ind,1|3,s,f] = "مازالت|لازالت|لاتزال|ماتزال" -> "still" @-1.5
  - still[pres,ind,1,s] = "مازلت|لازلت" -> "still" @-1.5
  - still[pres,ind] = "لم" ^v<عاد>[act,pres] -> "no longer" @-2.5
  - still[past,ind] = ^v<كاد>[act] -> "almost" @-0.5
  - vb[agree=still1,form=still1,!verbless] = still "أن"? ^vb[pres,!subjected,agree=still1] -> vb1[$adv=still1] @0
  - ongoing = ^vb<انتظر|عمل|نام|فكر|بحث|حاول|درس|تعلم|لعب|أمطر|أكل|نما>[pres,act,!subjected] -> vb1[linking] @-0.1
  - vb[agree=still1,form=still1] = still<زال> ^ongoing[agree=still1] -> ongoing1[$adv=still1] @0
  - vb[agree=subj1,form=still1,subjected] = still<زال>[3,s] subj[nom] ^ongoing[agree=subj1] -> ongoing1[$subj=subj1,$adv=still1] @0
  - vb[agree=subj1,form=still1,subjected,!verbless] = still[3,s] subj[nom] "أن"? ^vb[pres,!subjected,agree=subj1] -> vb1[$subj=subj1,$adv=still1] @0
  - vb[form=still1,!verbless] = still[3,s] ^vb[pres,subjected|impersonal] -> vb1[$adv=still1] @0.1
  - vb[past,agree=v1] = v<أخذ|راح>[past,act] ^vb[pres,ind,agree=v1,!subjected,!verbless,!modal] -> vb1[base,infinitive,$subj=($subj "began")] @-1
  - vb[past,subjected] = v<أخذ|راح>[past,act,3,s] subj[nom] ^vb[pres,ind,agree=subj1,!subjected,!verbless,!modal] ->
      vb1[base,infinitive,$subj=(subj1 "began")] @-1

  # The passive of a verb with a governed preposition is impersonal in Arabic.
  - vb[agree=logical1,subjected=logical1,intr,!governs] = ^vb[pass,3,s,m,governs,!subjected] prep[governed=vb1] logical ->
      vb1[$subj=($subj logical1)] @-0.9

  # Light verbs with a verbal noun: تم makes a passive, and قام ب lends its tense.
  - vb[pass,linking,def,agree=logical1,form=v1,mood=v1,subjected=logical1,!suffixed] = v<تم>[3,s,act] adv? ^vb[vn,cons] logical ->
      vb1[$subj=($subj logical1),$adv=adv1] @-2.8
  - vb[pass,linking,def,agree=logical1,form=v1,mood=v1,subjected=logical1,!suffixed] = v<جرى>[3,s,act] ^vb[vn,cons] logical ->
      vb1[$subj=($subj logical1)] @-1.5
  - vb[pass,linking,def,agree=logical1,form=v1,mood=v1,subjected=logical1] = v<تم|جرى>[3,s,act] ^vb[vn,def] prep[governed=vb1] logical ->
      vb1[$subj=($subj logical1)] @-2.9
  - vb[pass,linking,form=v1,mood=v1,nonhuman] = v<تم>[3,s,act] ^vb[vn,def] -> vb1 @-1
  # Reports of harm name the victims after a passive, with their number.
  - vb[subjected,number=np1] = ^vb<قتل|أصاب|جرح|اعتقل>[3,s,pass,!subjected] np[indef,human,owned,nom] -> vb1[number=np1,$subj=np1] @-1.5
  - vb[agree=v1,form=v1,mood=v1] = v<قام>[act] adv? "ب" ^vb[vn] -> vb1[$adv=adv1] @-2
  - vb[agree=subj1,form=v1,mood=v1,subjected] = v<قام>[3,s,act] subj[nom] adv? "ب" ^vb[vn] -> vb1[$subj=subj1,$adv=adv1] @-2
  - vb[agree=v1,form=v1,mood=v1] = v<أعاد>[act,pres|past|imp] ^vb[vn,cons,!intr] -> vb1[$adv="re+"] @-1
  - vb[agree=subj1,form=v1,mood=v1,subjected] = v<أعاد>[3,s,act] subj[nom] ^vb[vn,cons,!intr] -> vb1[$subj=subj1,$adv="re+"] @-1
  - vb[pass,linking,agree=logical1,form=v1,mood=v1,subjected=logical1,def,!suffixed] = v<أعاد>[3,s,pass] ^vb[vn,cons] logical ->
      vb1[$subj=($subj logical1),$adv="re+"] @-2.8
  - vb = "إعادة" ^vb[vn,!intr] -> vb1[$adv="re+"] @-0.3
  - vb[pass,linking,agree=v1,form=v1,mood=v1] = v<تعرض>[act] "ل" ^vb[vn,def,!intr] -> vb1 @-1
  - vb[pass,linking,agree=subj1,form=v1,mood=v1,subjected] = v<تعرض>[3,s,act] subj[nom] "ل" ^vb[vn,def,!intr] -> vb1[$subj=subj1] @-1

  # A genitive that is the English subject. A pronoun only gives its features, as the ending of a verb does.
  - logical[agree=pron1] = pron[acc|gen] -> @0
  - logical[agree=subj1,subjected,tsg=subj1,tpl=subj1] = subj[gen,!pronominal] -> subj1 @0
