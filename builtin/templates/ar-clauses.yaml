# Clauses. A `clause` is a statement, and a `that` is one as it stands after أنّ and its sisters.
from: ar
marks:
  resumes: holds a third-person pronoun that may resume the noun of a relative clause
  therein: that pronoun follows في, so that the relative is "in which"
  gap: written without that pronoun
templates:
  - clause[resumes=vp1,therein=vp1] = vp[subjected,pres|past,!juss] -> vp1[^] @0

  # A dropped subject. Where the spelling leaves the person open, short statements are about "I", questions about
  # "you" and long sentences about someone or something else.
  - dropped[agree=vp1,form=vp1,ofpeople=vp1,resumes=vp1,therein=vp1] = vp[pres|past,!juss,!subjected,!verbless] ->
      {if vp1[3,s,pres,long,!that|inf|objinf|ditr|impersonal|ofpeople] vp1[^,nonhuman,inanimate,$subj="it"] | if vp1[3,s,m,pass,that|impersonal] vp1[^,$subj="it"]
      | if vp1[3,s,linking,nonhuman] vp1[^,$subj="it"] | if vp1[3,s,ofthings] vp1[^,inanimate,$subj="it"]
      | vp1[^,animate,$subj=pron<he>[agree=vp1,nom]]} @0
  - clause[resumes=dropped1,therein=dropped1] = dropped[1,past,!question,!long] -> dropped1[^] @0.4
  - clause[resumes=dropped1,therein=dropped1] = dropped[1,s,past,ofpeople,!question,!long] -> dropped1[^] @0.1
  - clause[resumes=dropped1,therein=dropped1] = dropped[1,pres,!question,!long] -> dropped1[^] @0.75
  - clause[resumes=dropped1,therein=dropped1] = dropped[1,s,!question,long] -> dropped1[^] @1.7
  - clause[resumes=dropped1,therein=dropped1] = dropped[1,pl,long] -> dropped1[^] @0.5
  - clause[resumes=dropped1,therein=dropped1] = dropped[1,question] -> dropped1[^] @1.1
  - clause[resumes=dropped1,therein=dropped1] = dropped[2,!question,!long] -> dropped1[^] @0.9
  - clause[resumes=dropped1,therein=dropped1] = dropped[2,long] -> dropped1[^] @1.2
  - clause[resumes=dropped1,therein=dropped1] = dropped[2,question] -> dropped1[^] @0.2
  - clause[resumes=dropped1,therein=dropped1] = dropped[3,s,m,!question] -> dropped1[^] @1
  - clause[resumes=dropped1,therein=dropped1] = dropped[3,s,f,!question] -> dropped1[^] @1.1
  - clause = vp<أمطر|أثلج>[3,s,f,pres|past,!subjected] -> vp1[^,$subj="it"] @-0.3
  - clause[resumes=dropped1,therein=dropped1] = dropped[3,pl|du] -> dropped1[^] @0.5
  - clause[resumes=dropped1,therein=dropped1] = dropped[3,s,question] -> dropped1[^] @1.7

  # The subject first.
  - predication[resumes=vp1,therein=vp1,case=subj1] = subj[def] vp[agree=subj1,pres|past,!juss,!subjected,!verbless] ->
      vp1[^,agree=subj1,animate=subj1,inanimate=subj1,inanimates=subj1,
      $subj={if subj1[long,f] and vp1[!that|inf|objinf|ditr|ofpeople] subj1[nonhuman] | if vp1[ofthings] and subj1[pronominal] subj1[nonhuman]
      | if vp1[pres,!modal,!linking] subj1[generic] | subj1}] @0.2

  # A pronoun is "it" unless the predicate is one of people. In a long sentence, a noun before a preposition or another
  # noun is seldom the subject of a verbless clause.
  - predication[resumes=vp1,therein=vp1,case=subj1,verbless,pronominal] = subj[pronominal] vp[agree=subj1,verbless,!subjected,!equative] ->
      vp1[^,agree=subj1,$subj={if vp1[nonhuman] subj1[nonhuman] | if subj1[acc] and vp1[!human,!act,!located] subj1[nonhuman]
      | if vp1[long,!human] subj1[nonhuman] | subj1}] @0
  - predication[case=subj1,verbless] = subj[def,!pronominal] vp[agree=subj1,verbless,!subjected,!equative,!long] ->
      vp1[^,agree=subj1,$subj={if vp1[generic] and subj1[s] subj1[generic] | subj1}] @0.2
  - predication[case=subj1,verbless] = subj[def,!pronominal] vp[agree=subj1,verbless,!subjected,!equative,!located,long,last] -> vp1[^,agree=subj1,$subj=subj1] @1
  - predication[case=subj1,verbless] = subj[def,!pronominal] vp[verbless,!subjected,located,long,last] -> vp1[^,agree=subj1,$subj=subj1] @2
  - predication[case=subj1,verbless] = subj[def,human] vp[verbless,human,!subjected,!equative,!long] -> vp1[^,agree=subj1,$subj=subj1] @-0.3
  - predication[case=subj1,verbless] = subj[1|2] vp[verbless,!human,!nonhuman,!located,!subjected,!equative,agree=subj1] -> vp1[^,agree=subj1,human,$subj=subj1] @-0.05
  - predication[case=subj1,verbless] = subj[1|2] vp[verbless,human,!subjected,!equative] -> vp1[^,agree=subj1,$subj=subj1] @-0.7
  - predication[case=subj1,verbless] = subj[1|2] "هو|هي" np[def,!pronominal] -> subj1 be<be>[agree=subj1,pres] np1 @0
  - predication[nom|acc] = "الوقت" vp<متأخر|مبكر|كان>[3,s,m,!subjected] -> vp1[^,$subj="it"] @-0.5
  - predication[nom] = det<كل|جميع|كلا> pron[gen,pl,1|2] vp[agree=pron1,pres|past,!juss,!subjected] -> vp1[^,agree=pron1,$subj=pron1[nom],$adv="all"] @-0.5
  # A topic that owns the subject.
  - predication[case=subj1,verbless] = subj[def,human,!pronominal,!long] nom[cons,suffixed,nonhuman] pron[3,gen,agree=subj1]
      vp[verbless,!located,!subjected,!equative] ->
      vp1[^,agree=nom1,$subj=nom1[$det=(subj1 "+'s")]] @0.5
  - predication[case=np1,verbless] = np<هذا|ذلك>[!modified] vp[verbless,specific,!subjected,!equative] -> vp1[^,agree=np1,$subj=np1] @-0.9
  - predication[case=subj1] = subj[def] adv[!time,!place] vp[agree=subj1,pres|past,!juss,!subjected,!verbless] ->
      vp1[^,agree=subj1,$subj=subj1,$adv=adv1] @0.9
  - predication[case=subj1,verbless] = subj[def] adv[time] vp[agree=subj1,verbless,!subjected,!equative,!located,!long] -> vp1[^,agree=subj1,$subj=(subj1 adv1)] @-0.2
  # With a pronoun for its subject, a verb of activity tells what is going on.
  - predication[nom] = subj[pronominal,1|3,nom] vp<حاول|انتظر|بحث|مزح|استمع|شاهد|نظر|فكر|كتب|طبخ|استعد|كذب|بكى|ضحك|تناول|أكل|خطط|نزف|غادر>[agree=subj1,pres,ind,act,!subjected,!modal,!negated,!long] ->
      vp1[^,linking,agree=subj1,$subj=subj1] @-0.1
  # "It is he who" picks out the subject.
  - predication[case=subj1] = subj[def] pron[3,nom] "من|الذي|التي" vp[pres|past,!juss,!subjected,!verbless] ->
      {if [inverted] be<be>[pres,agree=subj1] subj1 | subj1 be<be>[pres,agree=subj1]} "the one who" vp1[3,s] @-0.5
  - predication[case=subj1] = subj[1|2,s] "من|الذي|التي" vp[agree=subj1,pres|past,!juss,!subjected,!verbless] ->
      subj1 be<be>[pres,agree=subj1] "the one who" vp1[3,s] @-1
  - predication[acc] = qpron<أحدًا> vp[3,s,m,negated,!subjected,!verbless] -> vp1[^,!negated,$subj="no one"] @-1.5
  - predication[resumes=vp1,therein=vp1,case=subj1] = subj[def,!pronominal] vp[equative,!subjected] -> vp1[^,agree=subj1,$subj=subj1] @0
  - predication[resumes=vp1,therein=vp1,case=subj1] = subj[indef] vp[agree=subj1,pres|past,!juss,!subjected,!verbless] ->
      vp1[^,agree=subj1,animate=subj1,inanimate=subj1,inanimates=subj1,$subj=subj1] @1.3
  - predication[case=subj1] = subj[def] vp[pres|past,!juss,!subjected,!verbless,3] -> vp1[^,agree=subj1,$subj=subj1] @2.6
  - predication[case=subj1] = subj[def,!pronominal] "," vp[agree=subj1,pres|past,!juss,!subjected,!verbless] ->
      vp1[^,agree=subj1,$subj=(subj1 ",")] @1
  - clause[resumes=predication1,therein=predication1] = predication[nom,!verbless] -> predication1[^] @0
  - clause[resumes=predication1,therein=predication1,verbless] = predication[nom,verbless,!long] -> predication1[^] @0
  - clause[resumes=predication1,therein=predication1,verbless] = predication[nom,verbless,long,pronominal] -> predication1[^] @0
  - clause[resumes=predication1,therein=predication1,verbless] = predication[nom,verbless,long,!pronominal] -> predication1[^] @0.9
  - that[resumes=predication1,therein=predication1] = predication[acc] -> predication1[^] @0
  - that = predication[nom] -> predication1[^] @1.5
  - that = pron[3,s,m,acc] clause -> clause1[^] @0.9
  - that = vp[subjected,verbless|impersonal] -> vp1[^] @0.2
  - that = pron[3,s,m,acc]? pp ","? clause -> pp1 clause1 @1.5
  - clause = part<إن> that -> that1[^] @-0.3
  - clause = part<إن> subj[acc,pronominal] vp[pres,ind,agree=subj1,!subjected,!verbless,!stative,!modal,!negated,!linking,!long] ->
      vp1[^,linking,agree=subj1,$subj=subj1] @-0.3
  - clause = part<لعل> that -> "perhaps" that1 @-0.5
  - clause = "لا بد|لابد" "من|و"? "أن" predication[acc,verbless] -> predication1[modal,$aux="must"] @-1.5
  - clause = "لا بد|لابد" "من|و"? "أن" that -> "surely" that1 @-1
  - clause = "أتمنى|تمنيت" "لو" clause -> "I wish" clause1[past] @-2
  - clause = "كلما" clause ","? clause -> "whenever" clause1[pres] "," clause2[pres] @-1
  - clause = "كلما" clause dropped[3,past] -> "whenever" clause1[pres] "," dropped1[pres] @-0.5
  - clause = "كلما" clause "أكثر" ","? clause "أكثر" -> "the more" clause1[pres] "," "the more" clause2[pres] @-2
  - clause = "كلما" v<زاد|ازداد|ارتفع>[3,s,past] subj ","? clause -> "as" subj1 v1[pres,agree=subj1] "," clause1[pres] @-2
  - clause = "ما" subj[def] "إلا|سوى" np -> subj1 be<be>[agree=subj1,pres] "only" np1 @-2
  - clause = "إما أن" dropped[2,pres] "أو" "أن"? dropped[2,pres] -> "either" dropped1 "or" dropped2 @-2.5
  - clause = v<رجع|عاد>[3,s,pres] "تاريخ" subj[gen] "إلى|ل" gen -> subj1 v<date>[pres,agree=subj1] "back to" gen1 @-2
  - clause = "الساعة"[first] "الآن" time[last] -> "it is" time1 "now" @-2
  - clause = "الساعة"[first] "الآن" clock[hour,last] -> "it is" clock1 "o'clock now" @-3
  - outlook = "من المتوقع|من المنتظر" -> "expected to"
  - outlook = "من المقرر" -> "due to"
  - outlook = "من المرجح" -> "likely to"
  - outlook = "من المفترض" -> "supposed to"
  - clause = outlook "أن" vp[pres,subjected,!modal,!verbless,!negated] -> vp1[modal,$aux=(be<be>[agree=vp1,pres] outlook1)] @-2.8
  - clause = "يا"? part<ليت> that -> "I wish" that1[past] @-1
  - clause = "يبدو" statement -> "it seems" statement1 @-1.5
  - clause = adj[first,pos,indef,s,m,that] statement -> "it is" adj1 statement1 @0.3
  - clause = "أما" subj "ف" vp[agree=subj1,!subjected] -> "as for" subj1 "," vp1[agree=subj1,$subj=pron<he>[agree=subj1,nom]] @-1
  - clause = "أما" subj ","? "ف" "قد" vp[agree=subj1,past,!subjected,!verbless] -> vp1[agree=subj1,$subj=subj1] @-2
  - clause = "أما" pp ","? "ف" clause -> pp1 "," clause1 @-2
  - clause = "لم يسبق" "ل" pron[gen] "و"? "أن" clause -> clause1[pres,perfect,$adv="never"] @-3
  - clause = "لم يسبق" "ل" subj[gen,!pronominal] "و"? "أن" vp[past,!subjected] -> vp1[pres,perfect,agree=subj1,$subj=subj1,$adv="never"] @-3
  - clause = "سبق"[!question] "و"? "أن" clause[!verbless] -> clause1[pres,perfect,$adv="already"] @-2
  - clause = "سبق"[!question] "ل" pron[gen] "و"? "أن" clause -> clause1[pres,perfect,$adv="already"] @-2.5
  - clause = "لولا" np ","? "لما" clause -> "without" np1 "," clause1[modal,past,perfect,negated] @-2.5
  - clause = "لولا" np ","? "ل" clause -> "without" np1 "," clause1[modal,past,perfect] @-2.5
  - clause = "لو كنت مكانك" ","? "ل" dropped[1,s,past] -> "if I were you" "," dropped1[modal,past] @-5
  - clause = "لو كنت مكانك" ","? "لما|ما" dropped[1,s,past] -> "if I were you" "," dropped1[modal,past,negated] @-5
  - clause = "ها" pron[3,nom] subj -> "here" be<be>[agree=subj1,pres] subj1 @-1
  - clause = "يا" "ل" pron[3] "من" np -> "what" np1 @-2.5
  - clause = "ما"[first,!question] adj[cmp] np[def,acc,!pronominal,last] -> "how" adj1[pos] np1 be<be>[agree=np1,pres] @-1.5
  - clause = "هذا|ذلك"[first] "لأن" that -> "that is because" that1 @-1
  - clause = "يسر|يسعد" pron[acc,1] inf -> pron1[nom] be<be>[agree=pron1,pres] "pleased" inf1 @-3
  - clause = "من حق" logical inf -> {if logical1[subjected] logical1 | pron<he>[agree=logical1,nom]} have<have>[agree=logical1,pres] "the right" inf1 @-2.5
  - clause = "يكفي"[first] inf -> "it is enough" inf1 @-2
  - clause = "يحتمل"[first] "أن" clause -> "it is possible that" clause1 @-2
  - clause = "ما" "على" logical "إلا|سوى" inf ->
      {if logical1[subjected] logical1 | pron<he>[agree=logical1,nom]} "only" have<have>[agree=logical1,pres] inf1 @-3

  # Commands.
  - command = vp[imp] -> vp1 @0.42
  - command = vp[imp,pronominal,!long] -> vp1 @0.2
  - command = vp[imp,!long] adv<غدا|الآن|لاحقا|فورا|حالا|يسارا|يمينا|هنا|قليلا|جيدا|بعناية> -> vp1 adv1 @-0.5
  - command = vp[imp] "يا" np -> vp1 "," np1[nodet] @-1.5
  - command = "إياك|إياكم" "و"? todo -> "do not" todo1 @-2
  - command = vp[imp] ","? adv<من فضلك|رجاء|أرجوك|لو سمحت> -> vp1 "," adv1 @-1.5
  - command = vp[imp] ","? "إذا سمحت|إن سمحت" -> vp1 "," "please" @-4
  - command = adv<من فضلك|رجاء|أرجوك|لو سمحت> ","? vp[imp] -> adv1 vp1 @-1.5

  # Subordinate clauses. A condition in the Arabic past is in the English present, unless it is unreal.
  - subordinate = sub<لأن|إذ أن|إذ إن|حيث أن|حيث إن|بما أن|نظرا لأن|في حين أن|كأن|كما لو أن|طالما أن|رغم أن|مع أن|بالرغم من أن|على الرغم من أن|برغم أن|لدرجة أن|بسبب أن|لو أن> that -> sub1 that1 @-0.3
  - subordinate = sub<إذا|إن|إذا ما|إلا إذا|كلما|مهما|حالما|طالما|في حال|أينما|حيثما> clause -> sub1 clause1[pres] @-0.3
  - subordinate = sub<بعد أن|بعدما|بعد ما|منذ أن|منذ|إذ|لو|لئن|عندما|حين|حينما|لما|بينما|في حين|فيما|حيث|كيفما|كما|مثلما|حسبما|كأنما|كما لو|قبل أن|قبلما|حتى|إلى أن|كي|لكي|بحيث|لئلا|كيلا|لكيلا|ما دام|ما دامت|بمجرد أن|ما إن|حتى لو|حتى إذا|حتى وإن|حتى ولو|ولو|شريطة أن|بشرط أن|ما إذا|عما إذا|فيما إذا>
      clause -> sub1 clause1 @-0.2
  - subordinate = sub<ل|كي|لكي> vp[pres,!subjected,!modal,!verbless] -> vp1[base,infinitive] @0.5
  - subordinate = sub<ل> clause[!verbless] -> "so that" clause1 @1
  - subordinate = "ما" v<دام>[past,act] vp[pres,!subjected,agree=v1] -> "as long as" vp1[agree=v1,$subj=pron<he>[agree=v1,nom]] @-2
  - subordinate = "و" "ذلك" subordinate -> subordinate1 @-0.5
  - subordinate = sub<كما> pron[3,nom,last] -> sub1 pron1[nonhuman] be<be>[pres,agree=pron1] @-0.5
  - subordinate = "ما"[first] vp[negated,past,subjected,!resumes] -> "unless" vp1[pres,!negated] @-0.8
  - subordinate = "ما"[first] vp[negated,past,!subjected,!resumes,2|3] -> "unless" vp1[pres,!negated,$subj=pron<he>[agree=vp1,nom]] @0
  - subordinate = sub<لو> dropped[past,1|2] ","? part<ل> clause -> sub1 dropped1[perfect] "," clause1[modal,past,perfect] @-2.5
  - subordinate = sub<لو> clause ","? part<ل> clause -> sub1 clause1 "," clause2[modal,past] @-2.5
  - subordinate = sub<لو> dropped[past,1|2] ","? "لما|ما" clause[!verbless] -> sub1 dropped1[perfect] "," clause1[modal,past,perfect,negated] @-2.8
  - subordinate = sub<لو> clause ","? "لما" clause[!verbless] -> sub1 clause1 "," clause2[modal,past,negated] @-2.7
  - subordinate = sub<دون أن|بدون أن|من دون أن> vb[pres,act,!modal,!intr,!subjected] "شيئا" -> sub1 vb1[ing] "anything" @-1
  - subordinate = sub<دون أن|بدون أن|من دون أن> vp[pres,!modal] -> sub1 vp1[ing] @-0.3
  - subordinate = "مما|ما|وهو ما|الأمر الذي"[first] vp[3,s,m,pres|past,!subjected,!verbless] -> "which" vp1 @-0.3
  - subordinate = "مما|الأمر الذي" vp[3,s,m,pres|past,!subjected,!verbless] -> "which" vp1 @-0.5
