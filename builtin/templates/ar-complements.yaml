# Verb phrases (vp): a verb group with its complements and adjuncts. The lexicon's frames choose among a verb's senses.
#   inf        أن with a verb, or a verbal noun, as an English infinitive
#   statement  أنّ with a clause
from: ar
marks:
  light: only pronouns follow the verb, so its subject may still come
  closed: ends in a clause or a second verb phrase, which takes what follows
templates:
  # No object. A transitive verb that lacks one is often a passive, above all with a thing for its subject.
  - vp[light] = ^vb[intr,!cons,!suffixed,!existential|having|expletive] -> vb1 @0
  - vp[light] = ^vb[linking,!intr,!cons,!suffixed,!existential|having|expletive] -> vb1 @0
  - vp[light] = ^vb[!intr,!governs,!linking,!cons,!suffixed,!nonhuman,!having,!stative|ger] -> vb1 @0.7
  - vp[light] = ^vb[!intr,!governs,!linking,!cons,!suffixed,!having,stative|ger] -> vb1 @1.2
  - vp[light] = ^vb[modal,!intr,!governs,!cons,!suffixed] -> vb1 @0.7
  - vp = ^vb[!intr,!linking,!cons,!suffixed,nonhuman,!having] -> vb1 @1.9
  - vp[light] = ^vb[governs,!linking,!cons,!suffixed] -> vb1 @1.6
  - vp[closed] = ^vb[that,subjected,human,last] -> vb1 @0
  - vp = ^vb[motion,subjected,!suffixed] -> vb1 @0
  - vp = ^vb<بدأ|ابتدأ|استمر>[subjected,!suffixed] -> vb1 @0.5
  - vp = ^vb<لعب|غنى|قفز|رعى|صاد|اصطاد|فاز|خسر|غادر|زاد|قاوم|هاجر|دق|طار|شارك|ساهم|ساعد>[act,subjected,pl,!suffixed] -> vb1 @0.4
  - vp = ^vb<فتح|أغلق|غادر>[act,subjected,pres,!long,!suffixed] adv[time] -> vb1 adv1 @1.2

  # Objects. After a verb of liking, a definite noun stands for its kind.
  - vp = ^vb[act,!intr,!governs,!def|indef|cons,!having] obj[!pronominal] ->
      {if <أحب> and obj1[human] vb1[$verb=v<love>] | vb1} {if <أحب|كره|فضل|عشق> obj1[generic]
      | if [pres,!modal] and obj1[pl] obj1[generic,animate=^,inanimate=^,inanimates=^]
      | if [past|imp,!long] obj1[particular,negated=^,inverted=^,animate=^,inanimate=^,inanimates=^]
      | obj1[negated=^,inverted=^,animate=^,inanimate=^,inanimates=^]} @0
  - vp = ^vb[act,indef,!intr,!governs] obj[!pronominal] -> vb1 obj1 @0.3
  - vp = ^vb<تحدث|تكلم|أجاد|أتقن>[act,!intr,!subjected,!suffixed] np[language] -> vb1 np1 @-1.2
  - vp = ^vb<عمل|اشتغل>[act,!suffixed] np[acc,indef,human] -> vb1 "as" np1 @0
  - vp = ^vb<جرى>[act,human,!suffixed] -> vb1[$verb=v<run>] @-0.3
  - vp = ^vb<استأجر>[act,!suffixed] np[acc,human] -> vb1[$verb=v<hire>] np1 @-0.3
  - vp[subjected] = ^vb<حضر|افتتح|ترأس|زار|شهد>[3,s,act,!intr,!subjected,!suffixed] np<اجتماع|حفل|مؤتمر|جلسة|ندوة|معرض|مباراة|لقاء|جنازة|متحف|حفلة>[acc,def] subj[nom,human] ->
      vb1[agree=subj1,$subj=subj1] np1 @-1
  - vp = ^vb<زاد>[pres,act,subjected,!suffixed] "على|عن" np[owned|proper] -> vb1[$verb=v<exceed>] np1 @-1
  - vp = ^vp<أخبر>[!closed,resumes|pronominal] "ب" np[!pronominal] -> vp1 {if np1<حقيقة|قصة|سر|شيء|اسم|رأي|سبب|خبر|أخبار|ذلك|هذا> | "about"} np1[specific] @-1
  - vp = ^vb<بلغ>[pres,act,subjected,nonhuman,!suffixed,!negated] np[owned|proper] -> vb1[$verb=be<be>] np1 @-0.3
  - vp = ^vb<وصل>[act,!suffixed] "إلى|ل" np[proper,place] -> vb1[$verb=v<arrive>] "in" np1 @-1.2
  - vp = ^vb<اتصل>[!suffixed] "ب" np<خادم|إنترنت|شبكة|قاعدة بيانات> -> vb1[$verb=v<connect>] "to" {if np1<خادم>[def,s,!modified] "the server" | np1} @-1.2
  - vp[subjected] = ^vb<آلم|أوجع>[3,s,suffixed,!subjected] pron[acc] subj[nom] -> vb1[agree=subj1,$subj=subj1] @-0.5
  - vp = ^vb<أسفر|أدى>[act,!suffixed] "عن|إلى" "مقتل|مصرع" gen -> vb1[$verb=v<kill>] gen1 @-3
  - vp = ^vb<أسفر|أدى>[act,past,!suffixed] "عن|إلى" "مقتل|مصرع" gen "و" "إصابة|جرح" gen -> vb1[$verb=v<kill>] gen1 "and injured" gen2 @-4
  - vp = ^vb<عد|اعتبر>[pass,!suffixed] "من" np[def,pl,superlative] -> vb1 "one of" np1 @-1.2
  - vp[closed] = ^vp<دفع>[!closed,resumes|pronominal] "إلى|ل" inf -> vp1[$verb=v<push>] inf1 @-1
  - vp = ^vp<عرف>[!closed,resumes|pronominal,!stative] "ب|على" np[human] -> vp1[$verb=v<introduce>] "to" np1 @-1.5
  - vp[closed] = ^vb<خطط>[!suffixed] "ل" inf -> vb1 inf1 @-3.2
  - vp[closed] = ^vb<فضل>[act,!suffixed] vp[vn] "على" vp[vn] -> vb1 vp1[ing] "to" vp2[ing] @-2
  - vp = ^vb<استخدم|استعمل>[pass,subjected,nonhuman] pp<في|ل|ك> -> vb1 pp1 @-1.2
  - vp = ^vb<طلب>[act,!intr,!governs,!suffixed] "من" gen np[acc,!pronominal,nonhuman] -> vb1[$verb=v<ask>] gen1 "for" np1 @-0.5
  - vp = ^vb<بدا>[!suffixed] ap<جميل|رائع|جيد|متعب|شاحب|مريض|صغير|أنيق|وسيم|لذيذ>[indef] -> vb1[$verb=v<look>] ap1[predicative] @-0.6
  - vp[closed] = ^vb<عرف|أجاد>[act,!suffixed] vp[vn,def,light] -> vb1 "how" vp1[base,infinitive] @-0.3
  - vp[closed] = ^vb<عرف|تعلم>[act,!suffixed] "كيف" vp[pres,!subjected,!modal,agree=vb1] -> vb1 "how" vp1[base,infinitive] @-0.8
  - vp = ^vb[act,intr|governs,!def|indef|cons,!impersonal,!linking] obj[!pronominal] -> vb1 obj1 @2
  - vp = ^vb[cons,!intr] gen[!pronominal] -> vb1 gen1[animate=^,inanimate=^,inanimates=^] @0
  - vp = ^vb[pass,!suffixed] obj[indef] -> vb1 obj1 @1.3
  - vp = ^vb<عد|اعتبر|سمى|دعا|عين|انتخب|منح|أعطى>[pass,!suffixed] adv? "هو|هي"? obj -> vb1[$adv=adv1] obj1 @-0.5
  - vp = ^vb<عد|اعتبر>[pass,!suffixed] ap[indef] -> vb1 ap1[predicative] @-0.3
  - vp = ^vb<عرف>[pass,!suffixed] adv? "باسم|بلقب" np -> vb1[$adv=adv1] "as" np1 @-4
  - vp = ^vb<اشتهر>[!suffixed] "باسم|بلقب" np -> vb1 "as" np1 @-2.5
  - vp[!light] = ^vp<وصف|صنف|عرف>[!closed] "ب|على" "أن" pron[3] np -> vp1 "as" np1 @-1.5
  - vp[!light] = ^vp<وصف|صنف|عرف>[!closed] "ب|على" "أن" pron[3] ap[indef] -> vp1 "as" ap1[predicative] @-1.5
  - vp = ^vb[act,!intr,!governs,!suffixed,!def,!having] pp obj[!pronominal] ->
      vb1 {if pp1<ل>[pronominal] and vb1[ditr] pp1[noprep] obj1 | if pp1[pronominal] obj1[negated=^] pp1[linked=vb1] | obj1 pp1[linked=vb1]} @0.8
  - vp = ^vb[act,!intr,!governs,!suffixed,!def,!having] adv obj[!pronominal] ->
      {if adv1<أبدا|قط|مطلقا> vb1[$adv="ever"] obj1 | if adv1[time] vb1 obj1 adv1 | vb1[$adv=adv1] obj1} @0.5
  - vp[resumes,therein=pp1] = ^vb[act,!intr,!governs,!suffixed,!def,!having] pp[resumes] obj[!pronominal] ->
      vb1 {if pp1<ل> and vb1[ditr] pp1[noprep,gap=^] obj1 | obj1 pp1[linked=vb1,gap=^]} @0.75
  - vp[!light] = ^vp[ditr,!closed] obj -> vp1 obj1 @0.3
  # A pronoun with ل comes straight after the verb, before its subject and its object. What is made is made "for".
  - making = ^vb<صنع|أعد|حضر|جهز|طبخ|خبز|فتح|حجز|وجد|ترك|غنى|بنى>[act,!intr,!governs,!ditr,!suffixed,!def] -> vb1 @0
  - vp = ^making pp<ل>[pronominal] obj[!pronominal] -> making1 obj1[negated=^] pp1[literal] @0.3
  - vp[subjected] = ^making[3,s,pres|past,!subjected] pp<ل>[pronominal] subj[nom,human,gender=making1,!pronominal] obj[!pronominal] ->
      making1[agree=subj1,$subj=subj1] obj1[animate] pp1[literal] @-1.5
  - vp[subjected] = ^vb[3,s,act,pres|past,!intr,!governs,!subjected,!suffixed,!verbless] pp<ل>[pronominal] subj[nom,human,gender=vb1,!pronominal] obj[!pronominal] ->
      vb1[agree=subj1,$subj=subj1] {if vb1[ditr] pp1[noprep] obj1[animate] | obj1[animate] pp1[linked=vb1]} @-0.3
  - vp[resumes] = ^vp[ditr,!closed] part<إيا> pron[3] -> vp1 {if [gap] | pron1[acc,nonhuman]} @-1
  - vp[closed] = ^vb<سمح|أتاح|أذن>[!suffixed] "ل" gen[!pronominal] "ب"? inf -> vb1 gen1 inf1 @-2.5
  - vp[closed] = ^vb<سمح|أتاح|أذن>[!1,!suffixed] "ل" pron[gen,1] "ب"? inf -> vb1 pron1[acc] inf1 @-2.5
  - vp[closed] = ^vb<سمح|أتاح|أذن>[!suffixed] "ل" pron[gen,2|3] "ب"? inf -> vb1 pron1[acc,human] inf1 @-2.5
  - vp[closed,subjected] = ^vb<سمح|أتاح|أذن>[3,s,!suffixed,!subjected] "ل" pron[gen] subj[nom,!pronominal] "ب"? inf ->
      vb1[agree=subj1,$subj=subj1] pron1[acc,human] inf1 @-2.5
  - vp[!light] = ^vp[light,resumes|pronominal,!ditr] obj[indef] -> vp1 obj1 @1.5

  # An object suffix. The third person is a thing, except with verbs that mostly act on people.
  - vp[light,pronominal,!suffixed] = ^vb[suffixed,!1,!pass,!having] pron[1,s,acc|gen] ->
      {if <أحب> vb1[$verb=v<love>,$obj=pron1[acc]] | vb1[$obj=pron1[acc]]} @0
  - vp[light,pronominal,!suffixed] = ^vb[suffixed,!1,!pass,!having] pron[1,pl,acc|gen] ->
      {if <أحب> vb1[$verb=v<love>,$obj=pron1[acc]] | vb1[$obj=pron1[acc]]} @0.6
  - vp[light,pronominal,!suffixed] = ^vb[suffixed,!2,!pass,!having] pron[2,acc|gen] ->
      {if <أحب> vb1[$verb=v<love>,$obj=pron1[acc]] | vb1[$obj=pron1[acc]]} @0
  - vp[light,resumes,!suffixed] = ^vb[suffixed,!pass,!intr,!having] pron[3,acc|gen] ->
      {if [gap] vb1
      | if <أحب> vb1[$verb=v<love>,$obj=pron1[acc,human]] | if vb1[objinf] vb1[$obj=pron1[acc,human]]
      | if <أعطى|منح|أرى|وعد|علم|أقرض|أعار|قابل|قتل|زار|شكر|ضرب|عرف|رأى|سأل|كره|تزوج|قبل|صدق|أنقذ|اعتقل|اتهم|عانق|هاجم|ساعد|كلم|خدع|سامح|أزعج|أيقظ|احترم|تبع|هدد|عين|انتخب|ترك|التقى|أعجب|استقبل|رافق|طرد|خان|اصطحب|عامل|دعا|حيا|نادى|لام|عاقب|استجوب|وظف|هنأ|قاطع|أطاع|ضايق|أغضب|جرح|سجن|اختطف|ودع|افتقد|دعم|وافق>
        vb1[$obj=pron1[acc,human]]
      | vb1[$obj=pron1[acc,nonhuman]]} @0
  - vp[subjected,!light,number=subj1,humanness=subj1] = ^vp[light,3,s,pres|past,!subjected,!verbless] subj[nom,gender=vp1,!pronominal] ->
      vp1[agree=subj1,$subj=subj1] @0.6
  - vp[subjected,!light] = ^vp[light,3,s,negated,!subjected,!verbless] qpron<أحد|شيء> ->
      vp1[!negated,$subj={if qpron1[human] "no one" | "nothing"}] @-0.3

  # Governed and linked prepositions.
  - vp = ^vb[that,!intr,!governs,!suffixed,act] pp<عن|ب>[!pronominal] -> {if <أعلن|كشف|أعرب|أفاد|أبلغ|صرح|أكد> vb1 pp1[noprep] | vb1 pp1[linked=vb1]} @0.1
  - vp = ^vb[!intr,!governs,!suffixed,!cons,act] pp<على|عن|إلى|مع|ب>[!pronominal] -> vb1 pp1[linked=vb1] @0.9
  - vp[resumes=pp1,therein=pp1] = ^vb[governs,!suffixed,!cons] pp[governed=vb1] ->
      vb1 {if <اتصل|التقى|وثق|تعرف|رحب|قبض|اعتنى|اشتاق|قال|سمح|اعتدى|اجتمع|خاف|سخر|حكم|استمع|انضم|أفرج> pp1[noprep,human,gap=^] | pp1[noprep,gap=^,animate=^,inanimate=^,inanimates=^]} @-0.7
  - vp = ^vb<احتاج|وصل|نظر|استمع|انضم|تحدث|أشار|سعى|أدى|ذهب|عاد|تطلع|اشتاق|افتقر|لجأ|انتمى>[!intr,!suffixed] pp<ل|إلى>[!purpose] -> vb1 pp1[noprep] @-0.3
  - vp = ^vb[ger,intr,!suffixed] pp<عن>[!pronominal] -> vb1 pp1[noprep] @-0.6
  - vp[closed] = ^vb<تطلع>[!suffixed] "ل|إلى" vp[vn] -> vb1 vp1[ing] @-2
  - vp = ^vb[governs,!suffixed,!cons] adv pp[governed=vb1] ->
      {if adv1<أبدا|قط|مطلقا> vb1[$adv="ever"] | vb1[$adv=adv1]} pp1[noprep] @-0.4
  - vp = ^vb[governs,!suffixed,!cons] pp pp[governed=vb1] -> vb1 pp2[noprep] pp1 @-0.2
  - vp = ^vb<قال>[governs,!suffixed,!cons] pp[governed=vb1] obj[def,!pronominal] -> vb1 pp1[noprep,human] obj1 @-1.2
  - vp[!light] = ^vp[!closed] pp[linked=vp1,!pronominal] -> vp1 pp1[linked=vp1,literal,animate=^,inanimate=^,inanimates=^] @-0.5
  - vp[resumes=pp1,therein=pp1] = ^vp[!closed,!resumes] pp[linked=vp1,pronominal] -> vp1 {if vp1<طلب|اقترب|غضب|تزوج|تحدث|تكلم|اعتذر|سخر|ضحك|صرخ|كذب|انتقم> pp1[linked=vp1,literal,gap=^,human]
      | pp1[linked=vp1,literal,gap=^]} @-0.5

  # Adjuncts.
  - vp[!light] = ^vp[!closed] pp[!pronominal] ->
      vp1 {if pp1<ل>[!purpose] and vp1[motion|ditr] pp1[$prep="to"] | if pp1<ل>[!purpose] and vp1<قال|قدم|أرسل|باع|شرح|كتب|حدث> pp1[$prep="to"]
      | pp1[animate=^,inanimate=^,inanimates=^]} @0.2
  - vp[resumes=pp1,therein=pp1] = ^vp[!closed,!resumes] pp[pronominal] -> vp1 {if pp1<ل> and vp1[linking,!act] pp1[gap=^,literal] | if pp1<ل> and vp1<اشترى|أحضر|صنع|أعد|طبخ|فتح|حجز|وجد|ترك|غنى|بنى> pp1[gap=^,literal]
      | if vp1<طلب|اقترب|غضب|تزوج|تعلم|سمع|اعتذر|ابتعد|سخر|ضحك|صرخ|كذب|انتقم|هرب> pp1[gap=^,human] | pp1[gap=^]} @0.2
  - vp = ^vp[!closed,resumes] pp[pronominal] -> vp1 pp1[linked=vp1] @0.2
  - vp[!light] = ^vp[!closed] adv[!freq] -> {if adv1<أيضا|كذلك|حقا|فعلا> vp1[$adv=adv1]
      | if adv1<الآن|حاليا> and vp1[!stative,!modal,!verbless,!linking,!negated] and [pres] vp1[linking] adv1 | if adv1<جدا> vp1 "very much" | vp1 adv1} @0.1
  - vp[!light] = ^vp[!closed] adv[freq] -> {if adv1<أبدا|قط|مطلقا> and [inverted,!negated] vp1[$adv="ever"]
      | if adv1<أبدا|قط|مطلقا> vp1[!negated,$adv=adv1] | vp1[$adv=adv1]} @0.1
  - vp[!light] = ^vp[negated,past,!closed] "بعد"[last] -> vp1[pres,perfect] "yet" @-0.5
  - vp[!light] = ^vp[negated,!closed,light] "إلا|سوى" obj -> vp1[!negated] "only" obj1 @-0.8
  - vp[!light] = ^vp[negated,!closed] "إلا|سوى" pp -> vp1[!negated] "only" pp1 @-0.3
  - vp[!light] = ^vp[pres,!closed,!modal] "منذ" gen -> vp1[perfect] {if gen1[indef] "for" | "since"} gen1 @-0.7
  - vp[!light] = ^vp[past,negated,!closed,!modal] "منذ" gen -> vp1[pres,perfect] {if gen1[indef] "for" | "since"} gen1 @-0.7

  # Predicates of linking verbs, and states that go with an action.
  - vp = ^vb[copula,!suffixed] ap[indef] -> vb1 ap1[predicative] @-0.4
  - vp = ^vb[copula,!suffixed] obj -> vb1 obj1 @0
  - vp = ^vb<شعر|أحس>[copula] "ب" nom[def,!modified] -> vb1 nom1[nodet] @-0.6
  - vp[!light] = ^vp[!closed,!verbless] ap[indef,acc] -> vp1 ap1[predicative] @1.5
  - vp[!light] = ^vp<جعل|وجد|اعتبر|ترك|أبقى|عد>[!closed] ap[indef] -> vp1 ap1[predicative] @0
  - vp[!light] = ^vp<جعل|اعتبر|عد|سمى|عين|انتخب>[!closed] obj -> vp1 obj1 @0.2
  - vp[closed] = ^vp[!closed,!verbless] "و" pron[nom] vp[pres,ind,agree=pron1,!subjected,!verbless,!modal] -> vp1 "while" vp2[ing] @0.2
  - vp[!light] = ^vp<قال|أضاف|صرح|تابع|أردف|أوضح|علق|رد|أجاب|استطرد|واصل|أكد>[!closed] "قائلا|قائلة" -> vp1 @-1.5
  - vp[closed] = ^vp[!closed,!verbless,pres|past] ","? vp[verbless,act,acc,indef] -> vp1 "," vp2[ing,!linking] @-0.2

  # Infinitives.
  - inf[agree=vp1,resumes=vp1,therein=vp1] = "أن" vp[pres,!subjected,!modal,!verbless] -> {if [ing] vp1[ing,gap=^] | vp1[base,infinitive,gap=^]} @0
  - inf[resumes=vp1,therein=vp1] = vp[vn] -> {if [ing] vp1[ing,gap=^] | vp1[base,infinitive,gap=^]} @0.1
  - vp[closed,resumes=inf1,therein=inf1] = ^vb[inf,!suffixed] inf[agree=vb1] -> vb1 inf1[gap=^] @-1.1
  - vp[closed,resumes=inf1,therein=inf1] = ^vb[inf,!suffixed] prep<ب|في|من|إلى|على|ل|عن> inf[agree=vb1] -> vb1 inf1[gap=^] @-1.4
  - vp[closed] = ^vb[ger,!inf,!suffixed] prep<ب|في|من|إلى|على|عن>? inf[agree=vb1] -> vb1 inf1[ing] @-1.3
  - vp[closed] = ^vb[inf] adv inf[agree=vb1] -> {if adv1<أبدا|قط|مطلقا> vb1[!negated,$adv=adv1] | vb1[$adv=adv1]} inf1 @-0.3
  - vp[closed] = ^vb<بدأ|ظل|استمر|بقي|واصل>[!suffixed,inf|ger] vp[pres,ind,!subjected,!verbless,!modal,agree=vb1] ->
      vb1 {if vb1[inf] vp1[base,infinitive] | vp1[ing]} @-1
  - vp[closed] = ^vp[objinf,!closed] prep<ب|في|من|إلى|على|ل>? inf -> vp1 inf1 @-0.2
  - vp[closed] = ^vb[objinf,!suffixed] prep<من|ل> gen prep<ب>? inf -> vb1 gen1[human] inf1 @-1.3
  - vp[closed] = ^vb<أراد|توقع>[!suffixed] inf[1|2] -> vb1 pron<he>[agree=inf1,acc] inf1 @0
  - vp[closed] = ^vb<أراد|توقع>[!suffixed] inf[3] -> vb1 pron<he>[agree=inf1,acc,human] inf1 @0.2
  - vp[closed] = ^vb<أراد|توقع>[!suffixed] "أن" vp[pres,subjected,!modal] -> vb1 vp1[base,infinitive] @-0.3
  - vp[closed] = ^vp<جعل|ترك|ودع>[!closed] vp[pres,ind,!subjected,!verbless,!modal] ->
      {if <ترك> vp1[$verb=v<let>] | vp1} vp2[base] @-0.2
  - vp[closed] = ^vp<رأى|سمع|شاهد|وجد>[!closed] vp[pres,ind,3,!subjected,!verbless,!modal] -> vp1 vp2[ing] @0.6
  - vp[closed] = ^vp[!closed,!negated] sub<حتى> vp[pres,!subjected,!modal,!verbless,agree=vp1] -> vp1 vp2[base,infinitive] @0.1
  - vp[closed] = ^vp[!closed] sub<ل|كي|لكي> vp[pres,!subjected,!modal,!verbless,agree=vp1] -> vp1 vp2[base,infinitive] @0
  - np[heavy,modified] = ^nom[inf] prep<على|في|ل|ب|إلى>? inf -> nom1[specific] inf1 @0.1
  - np[3,s,m,nonhuman,def,nom|acc|gen,heavy,modified] = vp[vn,!light] -> vp1[ing] @1.1
  - inf[agree=inf1] = inf conj<و|أو> "أن" vp[pres,!subjected,!modal,!verbless] -> inf1[^] conj1 vp1[base] @0

  # That-clauses.
  - statement[resumes=that1,therein=that1] = prep<ب|على|إلى|من|في|عن>? "أن" that -> "that" {if [past] that1[past,gap=^] | that1[gap=^]} @-0.3
  - statement = "أن" clause[!verbless] -> "that" clause1 @0.7
  - vp[closed,resumes=statement1,therein=statement1] = ^vb[that,!suffixed] statement -> vb1 {if <قال|ظن|علم|عرف|اعتقد|أدرك|أخبر|شعر|حسب>[past] statement1[past,gap=^] | statement1[gap=^]} @-0.5
  - vp[closed] = ^vp[!closed] statement -> vp1 statement1 @0.7
  # The pronoun after a thing that speaks is that thing.
  - said[agree=pron1] = prep<ب|على|إلى|من|عن>? "أن" pron[3,s,acc] ^vp[agree=pron1,pres|past,!juss,!subjected] -> "that" vp1 @-0.2
  - vp[closed] = ^vb[that,inanimate,!suffixed] said[gender=vb1] -> {if <ذكر|أفاد> vb1[$verb=v<report>] | vb1}
      {if <قال>[past] said1[past,3,s,inanimate,$subj="it"] | said1[3,s,inanimate,$subj="it"]} @-1.4
  - vp[closed] = ^vb[that,inanimates,!suffixed] said[f] ->
      vb1 {if <قال>[past] said1[past,3,pl,inanimates,$subj="they"] | said1[3,pl,inanimates,$subj="they"]} @-1.4
  - clause = subj[def,nom,inanimate] vb[that,agree=subj1,pres|past,!subjected,!suffixed] said[gender=subj1] ->
      vb1[^,agree=subj1,$subj=subj1] {if vb1<قال>[past] said1[past,3,s,inanimate,$subj="it"] | said1[3,s,inanimate,$subj="it"]} @-0.6
  - vp[closed] = ^vb[that,!suffixed] ","? pp ","? statement -> vb1 pp1[linked=vb1] statement1 @0
  - vp[closed] = ^vb<ظن|اعتقد|حسب> that -> vb1 that1 @0.2
  - vp[closed] = ^vb<عرف|علم|درى|تساءل|سأل|رأى>[!suffixed] "إن|إذا" "كان|كانت|كنت|كانوا|كنا" dropped[pres|past] -> vb1 "if" dropped1 @-2
  - vp[closed] = ^vb<عرف|علم|درى>[negated,!suffixed] "إن" vp[pres|past,!verbless,subjected] -> vb1 "if" vp1 @-1
  - vp[closed] = ^vb<أعلن|قال|أكد|أضاف|ذكر|أوضح>[!suffixed] adv statement -> vb1 adv1 statement1 @-0.3
  - vp[closed] = ^vp[!closed,!verbless] indirect -> vp1 indirect1 @0.2
  - vp[closed] = ^vp<عرف|علم|درى|تذكر|أخبر|فهم>[!closed,question] indirect -> vp1 indirect1 @-2
  - vp[closed] = ^vp<أخبر|أبلغ>[past,!closed,resumes|pronominal] statement -> vp1 statement1[past] @0
  - vp[closed] = ^vp<سأل>[past,!closed] "إن|إذا|عما إذا" "كان|كانت|كنت|كانوا|كنا" dropped[pres] -> vp1 "if" dropped1[past] @-2.2
  - vp[closed] = ^vb<تمنى|أمل|رجا>[1,pres,!suffixed] "أن" dropped[2,pres] -> vb1[$verb=v<hope>] dropped1 @-2.5
  - vp[closed] = ^vb<تمنى|أمل|رجا>[1,pres,!suffixed] "أن" dropped[3,pres] -> vb1[$verb=v<hope>] dropped1 @-2
  - vp[closed] = ^vb<ذكر|أفاد>[subjected,inanimate,!suffixed] statement -> vb1[$verb=v<report>] statement1 @-1.2
  - np[heavy,modified] = ^nom[that] statement -> nom1[specific] statement1 @0.2

  # Two verb phrases with one subject.
  - vp[closed,!light] = ^vp[pres|past|imp,!verbless] ","? conj<و|ثم|أو|ف|لكن|ولكن> vp[!subjected,!verbless,!juss,agree=vp1,form=vp1] ->
      vp1 {if conj1<ف> "and" | if conj1<ثم> "and then" | conj1}
      {if [base|ing] vp2[form=^] | if vp1[modal] and vp2[!modal] vp2[base] | vp2[agree=^]} @0.4
  - vp[closed,!light] = ^vp[vn] conj<و|أو> vp[vn] -> vp1 conj1 vp2[form=^] @0.3
