# Noun phrases.
#   nom  a noun with its genitive and adjectives. Its first template writes the English determiner, so that all others
#        pass theirs in as $det, and what stands between determiner and noun as $adj.
#   np   a whole noun phrase, or a pronoun
from: ar
marks:
  nodet: written with no article
  specific: written with "the" even if it is a mass noun
  particular: in a remark about one occasion, so that food and drink keep "the"
  owned: has a determiner other than an article
  modified: more than a bare noun
  annexed: definite by its genitive, so that a demonstrative before it is a subject
  heavy: has words after its head in English
  joined: a coordination
  pronominal: a personal pronoun
  proper: a name
  animate: in a clause about a person, so that a possessive is "his" or "her"
  inanimate: in a clause about one thing, so that a possessive is "its"
  inanimates: in a clause about several things, so that a possessive is "their"
templates:
  - nom = ^n -> {if $det $det | if [nodet] | if <جو|طقس|حقيقة|شرطة|جمهور|بيئة|حكومة|اقتصاد|أرض|مطر|ثلج|جليد|هواء|ظلام|ماضي|ماض|مستقبل|إنترنت|نار>[def] art<the>
      | if <طعام|أكل|ماء|مياه|شاي|قهوة|حليب|لبن|عصير|حساء|خبز|لحم|جبن|أرز|سكر|ملح|زيت|زبدة|عسل|دواء|مال|أثاث|رمل|عشب|واجب|ضوء|ألم|دخان|ضجيج|عمل|خبر|أخبار|معلومات|غبار|طلاء|زجاج|ورق|قمح|طحين|دقيق|صابون|قماش|حطب|وقود|بنزين|سمك|دجاج|بيض|تفاح|عنب|موز|برتقال|فاكهة|بريد|ثمن|طين|دم|نقود|غسيل>[def,particular] art<the>
      | if [def,mass,!specific] | if [def] art<the> | if [s,!mass] art<a> | if $adj and [s,countable] art<a>}
      {if [def,long] | if [du,!suffixed] "two"} $adj n1
  - np = ^nom[def] -> nom1 @0
  - np = ^nom[indef,modified] -> nom1 @0
  - np = ^nom[indef,!modified,!long] -> nom1 @0
  - np = ^nom[indef,!modified,long] -> nom1 @0.2

  # Other words as nouns: a verbal noun, an adjective, an unknown word.
  - n[mass,nonhuman] = ^v[vn,def|cons] -> v1[ing] @1.2
  - n[mass,nonhuman] = ^v[vn,indef] -> v1[ing] @1.8
  - n[3,mass] = ^adj[def,pos] -> adj1 @3
  - n[3] = ^adj[def,pos,s,colour] -> adj1 "one" @1.5
  - n[3] = ^adj<وحيد>[def,s] -> "only one" @0.8
  - n[pl] = ^n<والد|أب>[du] -> "parents" @-0.6
  - n[human,tsg] = ^n<زوج>[du,human] -> "couple" @-1
  - n[3,human] = ^adj[pl,m,pos] -> adj1 "people" @2.6
  - n[nom|acc|gen,def|indef,mass] = ^unk -> unk1 @0.5
  - n[nom|acc|gen,cons,mass] = ^unk -> unk1 @1

  # Adjectives come out in the reverse order, and those with a complement stay after the noun.
  - nom[modified] = ^nom[def|indef,!heavy] ap[like=nom1,!heavy] -> nom1[$adj=($adj ap1[humanness=nom1]),specific=ap1] @0
  - nom[modified] = ^nom[def|indef,heavy] ap[like=nom1,!heavy] -> nom1[$adj=($adj ap1)] @0.3
  - nom[modified,heavy] = ^nom[def|indef] ap[like=nom1,heavy] -> nom1 ap1 @0.3
  - nom[modified] = ^nom[pl,def|indef] ap[pl,f,state=nom1,!heavy] -> nom1[$adj=($adj ap1)] @0.8
  - nom[modified] = ^nom[def|indef] ap[state=nom1,!heavy] -> nom1[$adj=($adj ap1)] @2.4
  - nom[modified] = ^nom[indef,s] adj<آخر>[like=nom1] -> {if [mass] nom1[$adj=($adj "other")] | nom1[$det="another"]} @-0.6
  - np[3,s,m|f,indef,nom|acc|gen,owned] = num[one] adj<آخر>[indef] -> "another one" @-1
  - np[3,s,m,nonhuman,def,nom|acc|gen,heavy,modified] = "آخر" np[def,gen,s,nonhuman,!pronominal] -> "the end of" np1 @0
  - nom[owned,modified] = ^nom[indef,!heavy,mass] adj<كاف>[like=nom1] -> nom1[$det="enough"] @-0.3
  - nom[modified] = ^nom[indef,s] "ما" -> nom1[$det="some"] @1.2
  - nom[modified] = ^nom[def,owned] adj<خاص>[like=nom1] -> nom1[$adj=("own" $adj)] @-0.3
  - nom[modified,owned] = ^nom[def,!owned] adj<خاص>[like=nom1] "ب" owner -> nom1[$det=owner1] @-0.8
  - nom[modified,owned] = ^nom[def,!owned] "خاصة" owner -> nom1[$det=owner1] @-0.5
  - nom[modified,owned] = ^nom[def,!owned] adj<مفضل>[like=nom1] prep<لدى|عند|ل> owner -> nom1[$det=owner1,$adj=adj1] @-0.8
  - nom[modified] = ^nom<بلد|لغة|وطن|مدينة|منطقة>[def] "الأم" -> nom1[$adj=($adj "native")] @-0.5
  - np[def,nom|acc|gen] = ^nom<صيف|شتاء|ربيع|خريف|فطور|إفطار|غداء|عشاء|ناس>[def,!modified] -> nom1[nodet] @-0.1
  # In the plural, these mostly stand for their kind.
  - np[def] = ^nom<سعر|عالم|خبير|دراسة|باحث|محلل|مراقب|إحصاء|إحصائية|استطلاع|ناقد|منتقد>[def,pl,!heavy,!owned] -> nom1[nodet] @-0.1
  - nom[modified] = ^nom[def,!heavy,!time] adj<تال>[like=nom1] -> {if [long] nom1[specific,$adj=("following" $adj)] | nom1[$adj=("next" $adj)]} @-0.1
  - nom[modified] = ^nom<مدرسة|جامعة|شركة|مستشفى|قطاع|طائرة|ملكية|حياة|درس|معلم|مدرس|محقق|عيادة|جزيرة|استثمار|مؤسسة>[def|indef,!heavy] adj<خاص>[like=nom1] ->
      nom1[$adj=($adj "private")] @-0.4
  - nom[modified] = ^nom<شقة|غرفة|بيت|منزل|مطبخ|قاعة|مكتب|صالة|حديقة|فناء|حمام>[def|indef,!heavy] adj<واسع>[pos,like=nom1] -> nom1[$adj=($adj "spacious")] @-0.3
  - nom[modified] = ^nom[def|indef,!heavy,!human,!time] adj<قريب|بعيد>[pos,like=nom1] ->
      nom1[$adj=($adj {if adj1<بعيد> "distant" | if <مستقبل> "near" | "nearby"})] @-0.1
  - np[heavy,modified] = ^nom[indef,human,s] "ل" pron[gen] -> nom1 "of" qpron<hers>[agree=pron1] @-0.3
  - nom[modified,heavy] = ^nom[def] adj<خاص|تابع>[like=nom1] "ب|ل" gen[!pronominal] -> nom1 "of" gen1 @-0.6
  - nom[modified,heavy] = ^nom[def|indef] part<ذو|ذي|ذا|ذات|ذوي|ذوو|ذوات> gen -> nom1 "with" {if gen1[def] gen1[nodet] | gen1} @-0.5

  # Possessive suffixes.
  - owner[person=pron1] = pron[gen] ->
      {if pron1[3,s,f] and [inanimates] "their" | if pron1[3,s] and [inanimate] "its"
      | if pron1[3,s,f] and [long,!animate] "its" | poss<his>[agree=pron1]} @0
  - nom[def,owned,modified,!suffixed] = ^nom[cons,suffixed] owner ->
      {if [human] nom1[$det=owner1[animate]] | if <حذاء> and [s] nom1[pl,$det=owner1[animate]]
      | if <وفاة|موت|حياة|مسيرة|طفولة|زواج|ولادة|ميلاد|طلاق|جنازة|دراسة|مهنة|عائلة|أسرة|تقاعد|رأي|شعر|وجه|يد|منزل|كتاب|رواية|ألبوم|فيلم|أغنية|منصب|سيرة|مذكرة|عين|رأس|قلب|جسد|ذراع|قدم|ملابس|حقيبة|غرفة|سيارة|هاتف|قصة|عيد ميلاد|انتحار|شباب|لوحة|مقال|خطاب|تعليم|صوت>[!inanimates] nom1[$det=owner1[animate]]
      | nom1[$det=owner1[animate=^,inanimate=^,inanimates=^]]} @0
  - nom[3,s,f,nonhuman,def,nom|acc|gen,owned,modified] = "ساعة" owner -> owner1[animate] $adj "watch" @-0.3

  # The construct state: with 's for a person, as a compound for a kind of thing, and otherwise with "of".
  - nom[cons,modified] = ^nom[cons,!suffixed,!modified] "و" nom[cons,!suffixed,!modified] -> nom1 "and" nom2[nodet] @0.9
  - nom[def,owned,modified] = ^nom[cons,!suffixed] np[gen,def,s,human,!heavy,!pronominal] -> nom1[$det=(np1 "+'s")] @0.1
  - nom[def,owned,modified] = ^nom[cons,!suffixed] fullname[human] "و" fullname[human] -> nom1[$det=(fullname1 "and" fullname2 "+'s")] @-0.3
  - nom[def,modified,heavy,annexed] = ^nom[cons,!suffixed] np[gen,def,!pronominal] ->
      nom1[specific] "of" {if np1[pl,human,!long,!modified,!unstopped] np1 | if np1[pl,!proper,!heavy] np1[nodet]
      | if np1[joined,!proper] np1[nodet] | np1[animate=^,inanimate=^,inanimates=^]} @0.25
  - nom[indef,modified,heavy] = ^nom[cons,!suffixed] np[gen,indef] -> nom1 "of" np1 @0.6
  - nom[indef,modified] = ^nom[cons,!suffixed] n[gen,indef,!human] -> nom1[$adj=($adj n1[s])] @0.5
  - nom[def,modified,annexed] = ^nom[cons,!suffixed,!mass] n[gen,def,mass] -> nom1[$adj=($adj n1)] @0.2
  - nom[def,modified,heavy,annexed] = ^nom<تأثير|أثر|سبب|خطر|نتيجة|فائدة|ضرر|دور|معنى|تاريخ>[cons,!suffixed] nom[gen,def,mass,!modified] -> nom1[specific] "of" nom2 @0.1
  - np[3,def,nom|acc|gen,heavy,modified,m,nonhuman,number=n1] = n<سبب>[cons,!suffixed] np<فقر|بطالة|مرض|وفاة|موت|حريق|حادث|تلوث|حرب|أزمة|تسرب|انفجار|ألم|سرطان|عطل>[gen,def] ->
      "the" n<cause>[number=n1] "of" np1 @-1
  - nom[def,modified,annexed] = ^nom[cons,!suffixed,!mass] n[gen,def,s,nonhuman,!mass] -> nom1[$adj=($adj n1)] @0.7
  - nom[def,modified,annexed] = ^nom[cons,!suffixed,!mass] n[gen,def,pl,nonhuman] -> nom1[$adj=($adj n1[s])] @0.35
  - nom[indef,modified,heavy] = ^nom<كوب|كأس|فنجان|زجاجة|قطعة|علبة|كيس|مجموعة|نوع|كمية|قارورة|شريحة|رغيف|زوج|كيلو|لتر|طبق>[cons]
      nom[gen,indef] -> nom1 "of" nom2[nodet] @0
  - np[modified,heavy] = ^nom<كوب|كأس|فنجان|زجاجة|قطعة|شريحة>[indef] "من" nom[def] -> nom1 "of" nom2[nodet] @-0.5
  - np[modified,heavy] = ^np<كيلوغرام|كيلو|غرام|لتر|طن|برميل|متر|ملعقة|كوب>[!heavy] "من" nom[def] -> np1 "of" nom1[nodet] @-0.5
  - np[3,s,m,nonhuman,def,nom|acc|gen,heavy,modified] = "صوت" np[gen,def,nonhuman,!pronominal] -> "the sound of" np1 @-0.5
  # English needs no noun to class a meal, a season or a sport.
  - nom[def,modified] = n<رياضة|طعام|وجبة|فصل>[cons,s,!suffixed]
      ^n<غداء|عشاء|فطور|إفطار|شتاء|صيف|ربيع|خريف|تجديف|سباحة|ملاكمة|تنس|غولف|جري|مشي>[def] -> n2 @-0.3
  - np[3,s,m,nonhuman,def,nom|acc|gen,owned] = "الأمر"[!long] -> "it" @-0.2
  # With no word to say which land, it is the planet.
  - np[3,s,f,nonhuman,def,nom|acc|gen,heavy] = "الأرض" -> "the Earth" @-0.3
  - np[3,s,f,nonhuman,def,nom|acc|gen,heavy,modified] = "الأرض" relative[s,f] -> "the land" relative1[s,nonhuman] @-0.5
  # In prose and in headings, the singular of these stands for them all.
  - np[3,s,f,human,def,gen,heavy,tpl] = "المرأة"[long] -> "women" @-0.4
  - np[3,s,f,human,def,gen,heavy,tpl] = "المرأة"[unstopped] -> "women" @-0.4

  # Demonstratives.
  - np[owned,modified] = dem[agree=nom1] ^nom[def,!owned,!annexed] -> nom1[$det=dem1[number=nom1]] @-0.3
  - np[owned,modified] = ^nom[def,!owned] dem[agree=nom1] -> nom1[$det=dem1[number=nom1]] @1
  - np[owned,modified] = ^nom[def,annexed] dem[agree=nom1] -> nom1[$det=dem1[number=nom1]] @0
  - np[modified] = ^nom[def,owned] dem[agree=nom1] -> nom1 @1.2
  - np[3,def,nom|acc|gen,owned] = ^dem -> dem1 @0.4

  # Pronouns, reflexives and emphasis.
  - np[def,pronominal] = ^pron -> pron1 @0
  - np[m,def,nom|acc|gen,owned] = ^qpron -> qpron1 @0.1
  - np[owned,modified] = ^nom<شيء>[indef,s,!modified] ap[like=nom1] -> "something" ap1 @-0.3
  - reflexive[agree=pron1] = "نفس|أنفس|ذات" pron[gen] ->
      {if [inanimates] and pron1[3] "themselves" | if [inanimate] and pron1[3,s] "itself" | qpron<himself>[agree=pron1,humanness=^]} @-0.5
  - np[3,s,f,def,acc|gen,owned] = reflexive -> reflexive1[inanimate=^,inanimates=^]
  - np[modified] = ^nom[def,!owned,!human] "نفس|ذات" pron[3,gen,agree=nom1] -> nom1[$det="the same"] @0
  - np[modified,heavy] = ^np[def,proper|pronominal] reflexive[agree=np1] -> np1 reflexive1[humanness=np1] @0.6

  # Prepositional phrases that belong to a noun. Most are left to the verb, where the order comes out the same.
  - np[heavy,modified] = ^np[!pronominal,!joined] pp -> np1 pp1[animate=^,inanimate=^,inanimates=^] @1
  - np[heavy,modified] = ^np[!pronominal,!joined] pp[linked=np1] -> np1[specific] pp1[linked=np1,literal] @-0.4
  - np[heavy,modified] = ^nom[indef] pp<من>[!proper,!place] ->
      nom1 {if <رسالة|هدية|مكالمة|اتصال|طلب|دعوة|رد|خطاب|مساعدة|أمر|قرض|إذن|تصريح|دعم|تحذير|زيارة|بريد إلكتروني> pp1 | pp1[$prep="of",generic]} @0.15
  - np[heavy,modified] = ^nom[indef,human] pp<من>[proper] -> nom1 pp1 @0.15
  - np[heavy,modified] = ^nom[def,modified,!human] pp<من>[!proper] -> nom1[specific] pp1[$prep="of"] @0.3
  - np[heavy,modified] = ^nom[def,modified,!owned] pp<ل>[!purpose] -> nom1[specific] pp1[$prep="of"] @0.15
  - np[heavy,modified] = ^nom[indef,!human] "ل" nom[def,pl,nonhuman,!modified] -> nom1 "for" nom2[nodet] @0
  - np[heavy,modified] = ^nom<متحدث|ناطق> "باسم" gen -> nom1 "for" gen1 @-1.5
  - np[3,s,m,nonhuman,def,nom|acc|gen,heavy,modified] = "تاريخ" np<توقيع|إصدار|صدور|انتهاء|استلام|تسليم|ميلاد|ولادة|وصول|نشر|بدء|سفر|استحقاق|شراء>[gen,def] ->
      "the date of" np1[inanimate] @-1

  # Coordination. The gender is that of the first part.
  - np[3,du|pl,joined,heavy,modified,gender=np1,humanness=np1,case=np1,state=np1] = np[!joined] "و" np[case=np1,state=np1] ->
      np1[nodet=^,specific=^] "and" {if np2[long,!proper,!heavy] np2[case=^,nodet] | np2[case=^,nodet=^]} @0.35
  - np[3,du|pl,joined,heavy,modified,gender=np1,humanness=np1,case=np1,state=np1] = np[!joined] "و" np[!pronominal] ->
      np1[case=^] "and" np2[case=^] @1.2
  - np[3,du|pl,joined,heavy,modified,gender=np1,humanness=np1,case=np1,state=np1] = np[!joined] "و" np[joined,case=np1,state=np1] ->
      np1[nodet=^] "," np2[nodet=^] @0.3
  - np[joined,heavy,modified] = ^np[!joined] "أو|أم" np -> np1 "or" np2[case=^,nodet=^] @0.3
  - np[joined,heavy,modified] = ^np[!joined,!pronominal] "و" "لا" np[!pronominal,state=np1] -> np1[generic=^,nodet=^] "or" np2[generic=^,nodet=^] @0.3
  - np[3,du|pl,joined,heavy,modified,gender=np1,humanness=np1,case=np1,state=np1] = np[!joined] "," "و"? np[joined,case=np1,state=np1] ->
      np1[nodet=^] "," np2[nodet=^] @0.2
  - np[3,du|pl,joined,heavy,modified,gender=np1,humanness=np1,case=np1,state=np1] = np[!joined] "," "و" np[!joined,case=np1,state=np1] ->
      np1[nodet=^] "," "and" np2[nodet=^] @1
  - np[joined,heavy,modified] = "إما" ^np[joined] -> "either" np1
  - np[joined,heavy,modified] = "كل من" ^np[joined] -> "both" np1 @-1
  - np[joined,heavy,modified] = "كلا من" ^np[joined] -> "both" np1[nodet] @-1.5
