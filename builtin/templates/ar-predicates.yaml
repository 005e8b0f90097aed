# Sentences with no verb: predicates, "there is" and "have". Each makes a verb group in the present, so that كان, the
# modals and questions treat it like any other. A predicate has no person, and so needs a subject or كان.
from: ar
marks:
  equative: a predicate with a pronoun for its copula
  verbless: a predicate that has no Arabic verb
  located: a predicate that is a prepositional phrase or an adverb
  expletive: still needs its subject "it"
  existential: still needs its subject "there" and what there is
  having: still needs the owner and what is owned
templates:
  - core[verbless,linking,pres,ind,number=ap1,gender=ap1] = ap[indef] -> ap1[predicative,humanness=^] @0
  - core[verbless,linking,pres,ind,generic,number=ap1,gender=ap1] = ap[indef,cmp] -> ap1[predicative,humanness=^] @-0.02
  - core[verbless,linking,pres,ind,generic,number=ap1,gender=ap1] = ap<مفيد|مهم>[indef] -> ap1[predicative] @-0.02
  - core[verbless,linking,pres,ind,generic,nonhuman,number=ap1,gender=ap1] = ap<ضروري|ضار|مضر|أساسي|صحي>[indef] -> ap1[predicative] @-0.02
  - core[verbless,linking,pres,ind,nonhuman,number=ap1,gender=ap1] =
      ap<رخيص|غال|لذيذ|سهل|صعب|ممتع|ممل|مؤلم|مستحيل|ممكن|صحيح|واضح|مظلم|بارد|حار|ساخن|فارغ|مكسور|معطل|مغلق|مفتوح|مجاني|خطير|معقد|قديم|مخيف|محرج>[indef,pos] ->
      ap1[predicative] @-0.04
  - core[verbless,linking,pres,ind,act,number=adj1,gender=adj1] = adj<قادم>[indef] -> "coming" @-0.3
  - core[verbless,linking,pres,ind,human,number=ap1,gender=ap1] =
      ap<مريض|سعيد|حزين|غاضب|متعب|جائع|مشغول|ذكي|لطيف|خائف|متزوج|نائم|مسلم|غني|فقير|مجنون|شاب|مستعد|متأكد|قلق|طيب|صادق|مخطئ|محق|كسول|شجاع|فخور|وحيد|ميت|حامل|مهتم|قادر|وسيم|غبي|عجوز|بريء|مذنب|محظوظ>[indef] ->
      ap1[predicative] @-0.05
  - core[verbless,linking,pres,ind,humanness=np1] = np[indef,!pronominal] -> {if np1[du] np1[pl] | np1} @0.5
  - core[verbless,linking,pres,ind,humanness=np1,specific] = np[def,!pronominal,last] -> np1[specific] @1.6
  - core[verbless,linking,pres,ind,located,resumes=pp1,therein=pp1] = pp[!purpose] -> pp1[gap=^] @0.7
  - core[verbless,linking,pres,ind] = prep<ل> pron[gen,1|3,last] -> qpron<hers>[agree=pron1] @0.5
  - core[verbless,linking,pres,ind] = prep<ل> pron[gen,2] -> prep1 pron1[acc] @0.5
  - core[verbless,linking,pres,ind,located] = adv<هنا|هناك|في الخارج|في الداخل|في المنزل|في البيت|في المدرسة|في العمل|بالخارج|بالداخل|معا|وحده|بمفرده|هكذا|في كل مكان|غدا|اليوم|بعيدا|متأخرا> -> adv1 @0.3
  - core[verbless,linking,pres,ind,number=ap1,gender=ap1] = ap[indef,!heavy] inf -> ap1[predicative] inf1 @0.2
  - core[verbless,linking,pres,ind,number=ap1,gender=ap1] = ap[indef,!heavy] statement -> ap1[predicative] statement1 @0.2
  - core[verbless,linking,pres,ind,number=ap1,gender=ap1] = ap[indef,!heavy] "جدا"? sub<لدرجة أن> that -> "so" ap1[predicative] "that" that1 @-1.5
  - core[verbless,linking,pres,ind] = "على وشك" inf -> "about" inf1 @-2
  - core[verbless,linking,pres,ind,located] = "في" "طريق" pron[gen] -> "on" poss<his>[agree=pron1] "way" @-1
  - core[verbless,linking,pres,ind] = "عبارة عن" np -> np1 @-1.5
  - core[verbless,linking,pres,ind] = "من" np[def,pl,gen,superlative] -> "one of" np1 @-0.5
  - core[verbless,linking,pres,ind] = "ب" ap[indef] -> ap1[predicative] @2
  - vb = adv[!time] ^vb[verbless,!subjected] -> {if adv1<أبدا|قط|مطلقا> vb1[!negated,$adv=adv1] | vb1[$adv=adv1]} @0.8

  # An active participle is a progressive, and keeps the complements of its verb.
  - core[verbless,linking,pres,ind,act] = ^v[ing,indef,!stative] -> v1[ing] @0.1
  - core[verbless,pres,ind,act] = ^v[ing,indef,stative] -> v1 @0.3

  # A pronoun between subject and predicate is the copula.
  - core[verbless,linking,pres,ind,equative,number=pron1,gender=pron1] = pron[3,nom] np[!pronominal] -> np1[specific] @-0.2
  - core[verbless,linking,pres,ind,equative] = pron[3,nom] inf -> inf1 @0.2
  - core[verbless,linking,pres,ind,equative] = pron[3,nom] statement -> statement1 @0
  - core[verbless,linking,pres,ind,equative] = pron[3,nom] ap[indef] -> ap1[predicative] @0.5

  # من + adjective + أن: "it is hard to".
  - judgement = "من" adj[def,s,m,pos|sup] -> {if adj1[sup] adj1[cmp] | adj1} @-0.5
  - judgement = "من" v[pp,def,s,m] -> v1 @-0.5
  - judgement = "من غير" adj[def,s,m,pos] -> "not" adj1 @-1
  - judgement = judgement "جدا" -> "very" judgement1 @-0.2
  - judgement = judgement "على|ل" gen -> judgement1 "for" gen1 @0
  - core[verbless,linking,pres,ind,3,s,m,expletive] = judgement inf -> judgement1 inf1 @-0.3
  - core[verbless,linking,pres,ind,3,s,m,expletive] = judgement statement -> judgement1 statement1 @-0.2
  - vb[subjected,!expletive] = ^vb[expletive] -> vb1[$subj="it"] @-0.1

  # "There is".
  - core[verbless,linking,pres,ind,existential] = "هناك|هنالك|ثمة" -> @-0.3
  - core[linking,pres,ind|juss|sbjv,existential] = "يوجد|توجد" "هناك"? -> @-1
  - vb[3,subjected,intr,!existential] = ^vb[existential] np[indef] ->
      {if [negated,!inverted] vb1[!negated,number=np1,$subj="there"] "no" np1[nodet] | vb1[number=np1,$subj="there"] np1} @-0.2
  - vb[3,subjected,intr,!existential] = ^vb[existential] np[def,owned] -> vb1[number=np1,$subj="there"] np1 @0.5
  - vb[3,subjected,intr,!existential] = ^vb[existential] "سوى|إلا" np -> vb1[!negated,number=np1,$subj="there"] "only" np1 @-1
  - vb[3,subjected,intr,!existential] = ^vb[existential] det<أي|أية> nom[indef] ->
      {if [negated,!inverted] vb1[!negated,number=nom1,$subj="there"] "no" | vb1[number=nom1,$subj="there"] "any"} nom1[nodet] @-0.6
  - vb[3,subjected,intr,!existential] = ^vb[existential] pp np[indef] -> vb1[number=np1,$subj="there"] np1 pp1 @0.2
  - vb[3,subjected,intr] = ^vb[located,!subjected] np[indef,nom] -> vb1[number=np1,$subj="there",$adv=np1] @1.2
  - clause = part<لا>[first] nom[indef,s,!proper] pp? -> "there is no" nom1[nodet] pp1 @1
  - clause = "ما من" np[indef] -> "there is no" np1[nodet] @-1.5
  - np[3,s,m,human,def,nom|acc|gen,owned] = "ما من أحد" -> "no one" @-2

  # "Have" and "need". The owner is the English subject.
  - core[stative,pres,ind,act,having] = ^prep<لدى|عند> -> have<have>[agree=^,form=^] @-0.3
  - core[stative,pres,ind,act,having] = ^prep<ل|مع>[!long] -> have<have>[agree=^,form=^] @0.4
  - core[stative,pres,ind,act,having] = ^prep<ل>[long] -> have<have>[agree=^,form=^] @1.2
  - vb[agree=logical1,subjected=logical1,impersonal,intr,!having,!suffixed,!verbless] = ^vb[having] logical np[indef] -> vb1[$subj=($subj logical1)] np1 @0
  - vb[agree=logical1,subjected=logical1,impersonal,intr,!having,!suffixed,!verbless] = ^vb[having] logical np[def,!pronominal] -> vb1[$subj=($subj logical1)] np1 @0.7
  - vb[agree=logical1,subjected=logical1,impersonal,intr,!having,!suffixed] = ^vb[having] logical "سوى|إلا" np ->
      vb1[!negated,$subj=($subj logical1)] "only" np1 @-1
  - core[verbless,stative,pres,ind,act] = "بحاجة|في حاجة" "إلى|ل" -> v<need>[agree=^,form=^] @-4.3
  - core[verbless,stative,pres,ind,act,inf] = "بحاجة|في حاجة" "إلى|ل" -> v<need>[agree=^,form=^] @-3.5
  - core[verbless,stative,pres,ind,act,inf] = "بحاجة|في حاجة" -> v<need>[agree=^,form=^] @-1
  - core[verbless,stative,pres,ind,act,intr] = "بحاجة|في حاجة" "إلى|ل" pron[gen] -> v<need>[agree=^,form=^] pron1[acc,nonhuman] @-4
  - core[verbless,stative,pres,ind,act] = "بحاجة|في حاجة" "ماسة|شديدة|ملحة" "إلى|ل" -> "badly" v<need>[agree=^,form=^] @-5

  # Age.
  - clause = "عمر" pron[gen] np[time] -> pron1[nom] be<be>[agree=pron1,pres] np1 "old" @-1.5
  - clause = "عمر" np[gen,def,human,!pronominal] np[time,owned] -> np1 be<be>[agree=np1,pres] np2 "old" @-2
  - np[heavy,modified] = ^nom[indef] "عمر" pron[gen,3] np[time] -> nom1 "who is" np1 "old" @-2.5
  - np[heavy,modified] = ^nom[indef] "اسم" pron[gen,3] np[proper] -> nom1 "named" np1 @-2.5
  - core[verbless,linking,pres,ind] = "يبلغ|تبلغ|أبلغ" "من العمر" np[time] -> np1 "old" @-3
