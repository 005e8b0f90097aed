# Prepositional phrases (pp). The first template chooses the English preposition by what follows it; a verb or a noun
# that knows better sets `literal` or `noprep`, or passes its own choice as $prep.
from: ar
marks:
  literal: the preposition is the one that the lexicon gives
  noprep: written without its preposition
  generic: a definite Arabic plural that stands for its kind
  purpose: ل with a verbal noun
templates:
  - pp[proper=np1,place=np1] = ^prep np[gen,!pronominal] ->
      {if [noprep] | if $prep $prep | if [literal] prep1
      | if <في|ب> and np1[dated] "on" | if <في|ب|عند|على> and np1[hour] "at"
      | if <في> and np1<يوم>[indef,owned] "in"
      | if <في> and np1<يوم|نهاية الأسبوع|نهاية أسبوع|عطلة نهاية الأسبوع|جزيرة|شاطئ|ساحل|كوكب|طائرة|خريطة|طابق|طريق|جانب|رحلة|موقع|قائمة|صفحة|مزرعة|تلفزيون|تلفاز|إنترنت|قطار|حافلة|أرض> "on"
      | if <في|ب> and np1<جامعة|مطار|محطة|حفلة|نهاية|بداية|وقت|لحظة|اجتماع|مؤتمر|سن|عمر|سرعة|سعر|معدل|دورة|جلسة|مقر|مستوى> "at"
      | if <على> and np1<مستوى|صعيد> "at" | if <على> and np1<نحو> "in"
      | if <ب> and np1[place|language|month] "in" | if <ب> and np1<سيارة|قطار|حافلة|طائرة|بريد|دراجة> and np1[!modified] "by"
      | if <ب> and np1<طريقة|شكل|صورة|أسلوب|صوت|لون|لغة|اتجاه|مجال|قسم|منطقة|مدينة|ولاية|مقاطعة|حادث|تفصيل|نهار|منزل|بيت|غرفة|مستشفى|محكمة|سجن|جنوب|شمال|شرق|غرب|عام> "in"
      | if <في|ب> and np1<ليل>[!modified] "at" | if <ب> and np1[unknown] "in" | if <ب> and np1<نسبة|مقدار|فارق|هامش|أغلبية|صدفة> "by"
      | if <بين> and np1[pl,!joined,!owned] "among" | if <ب> and np1[time,proper] "in"
      | if <خلال> and np1[time,indef,owned] "within" | if <عند|لدى> and np1[human] "with" | if <عبر> and np1<جسر|شارع|طريق|نهر|حدود|بلد|محيط|بحر|عالم> "across"
      | if <من> and np1<نوع|أصل|طراز> "of" | if <مثل> and np1[long,!owned] "such as" | if <بشأن|حول> and np1[long,!place] "on"
      | if <أمام> and np1<قانون|محكمة|قاض|برلمان|لجنة|مجلس> "before"
      | if <ك> and np1[!indef,!long] "like" | if <حول> and np1[place] "around" | if <منذ> and np1[time,indef] "for"
      | prep1}
      {if [generic] and np1[!heavy,!proper] np1[nodet]
      | if <إلى|في|من|ل|عن> and np1<مدرسة|عمل|سجن|فراش|نوم>[s,def,!modified] np1[nodet]
      | if <ب> and np1<سيارة|قطار|حافلة|طائرة|بريد|دراجة>[!modified] np1[nodet]
      | if <في|ب> and np1<ليل>[!modified] np1[nodet]
      | if np1[pl,long,!heavy,!proper,!specific] np1[nodet] | if np1[pl,nonhuman,modified,!heavy,!proper,!specific] np1[nodet]
      | np1[acc,animate=^,inanimate=^,inanimates=^]} @0

  # A third person may resume the noun of a relative clause. After most prepositions it is more often a thing.
  - pp[pronominal] = ^prep person -> {if [noprep] | if $prep $prep | if <ل> and [!literal] "to" | if <عند> "with" | prep1} person1 @0
  - person = pron[gen,2] -> pron1[acc] @0
  - person = pron[gen,1,pl] -> pron1[acc] @0
  - person = pron[gen,1,s,!long] -> pron1[acc] @0.9
  - person = pron[gen,1,s,long] -> pron1[acc] @1.8
  - pp[pronominal,resumes,therein] = ^prep<في|خلال> pron[gen,3] ->
      {if [gap] | {if [noprep] | prep1} pron1[acc,nonhuman]} @-0.05
  - pp[pronominal,resumes] = ^prep pron[gen,3] -> {if [noprep] | if $prep $prep | if <ل> and [!literal] "to" | prep1}
      {if [gap] | if [human] pron1[acc,human] | if <مع|ل|إلى|عند|لدى|ضد|من أجل|لأجل|بدون|مثل|أمام|خلف|وراء|بجانب|تجاه|نحو|حول|بالنسبة ل> and [!long] pron1[acc,human]
      | if <مع|ل> and pron1[m] pron1[acc,human] | pron1[acc,nonhuman]} @0
  - pp = ^prep<من|إلى|حتى|منذ|قبل|بعد|ل> adv[time] -> prep1 adv1 @0.5
  - pp = ^prep<من|إلى> adv<هنا|هناك> -> prep1 adv1 @0
  - pp = ^prep<في> n<يوم|أسبوع|شهر|سنة|ساعة|دقيقة|ثانية>[def,s] -> art<a> n1 @-0.1
  - pp = ^prep<قبل|بعد> gen "ب" np[time,indef] -> np1 prep1 gen1 @-1
  - pp = ^prep<قبل|بعد> np[time,indef] "من" np[gen,!place,!human,!pronominal] -> np1 prep1 np2 @-1.5
  - pp = ^prep<قبل|بعد> gen "بقليل" -> "shortly" prep1 gen1 @-1.5
  - pp = ^prep<من> nom[indef,s,!modified] "إلى|ل" adj<آخر>[indef] -> "from one" nom1[nodet] "to another" @-2
  - pp = ^prep<ل> np<مرة|عام|سنة|شهر|أسبوع|يوم>[modified] "على التوالي" -> "for" np1 "in a row" @-2.5
  - pp = ^prep<بوصف|باعتبار|بصفة> pron[gen] np -> prep1 np1 @-1.5
  - pp = ^prep<بين> pron[gen] "و" "بين" gen -> prep1 pron1[acc] "and" gen1 @-1
  - pp = "و" ^prep<من>[suffixed] pron[3,gen] np -> "including" np1 @-0.8
  - pp = ^pp[!pronominal] "و" prep gen -> pp1 "and" prep1 gen1 @0.9

  # Verbal nouns and clauses after a preposition.
  - pp[purpose] = ^prep<ل|من أجل|بهدف|بغية|بغرض|لأجل> vp[vn,def] -> {if [noprep] vp1[ing] | vp1[base,infinitive]} @-1
  - pp[purpose] = ^prep<ل|من أجل|بهدف|بغية|بغرض|لأجل> vp[vn,cons] -> {if [noprep] vp1[ing] | vp1[base,infinitive]} @-1.6
  - pp = ^prep vp[vn] -> {if [noprep] | if $prep $prep | if [literal] prep1 | if <ب|من خلال|عن طريق|عبر> "by" | if <أثناء|خلال> "while" | if <عند> "when" | prep1}
      vp1[ing] @0.5
  - pp = ^prep "أن" vp[pres,!subjected,!modal] -> {if [noprep] | prep1} vp1[ing] @0.8
