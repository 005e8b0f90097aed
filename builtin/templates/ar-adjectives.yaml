# Adjective phrases (ap), comparison and adverbs.
from: ar
marks:
  superlative: a noun phrase that starts with an elative
  predicative: an adjective after a copula
  participial: a participle, whose complements belong to it and not to the clause
templates:
  - ap = ^adj[pos,def|indef] -> $adv adj1 @0
  - ap = ^adj<طويل|صغير>[pos,def|indef] -> $adv {if <طويل> and [human] "tall" | if [human] "young" | adj1} @-0.1
  - ap[cmp] = ^adj<طويل|كبير|صغير>[cmp,indef] -> $adv {if <طويل> and [human] "taller" | if <صغير> and [human] "younger" | if [human] "older" | adj1} @-0.1
  - ap[sup,specific] = ^adj<طويل|كبير|صغير>[sup,def] -> {if <طويل> and [human] "tallest" | if <صغير> and [human] "youngest" | if [human] "oldest" | adj1} @-0.1
  - ap[s,f,indef,nom|acc|gen] = "كبرى" -> {if [human] "older" | "major"} @-0.5
  - ap[s,f,def,nom|acc|gen] = "الكبرى" -> {if [human] "older" | "major"} @-0.5
  - ap[heavy] = ^adj[pos,def|indef] pp[linked=adj1] -> $adv adj1 pp1[linked=adj1,literal] @-0.8
  - ap[heavy] = ^adj<موجود|واقع|كائن>[pos,def|indef] pp -> {if [predicative] adj1 | if <واقع|كائن> "located"} pp1 @-0.6
  - ap[heavy,def,nom|acc|gen] = "البالغ|البالغة" "من العمر" count nom<سنة|عام>? -> "aged" count1 @-4
  - ap[heavy] = ^adj[pos,def|indef,inf] prep<ل|على|ب|إلى|في> inf -> $adv adj1 inf1 @-1.6
  - ap[heavy] = ^adj<قادر>[pos,def|indef] "على" np[!pronominal] -> $adv {if np1<ذلك|هذا> adj1 "to do" | "capable of"} np1 @-1
  - ap = ^ap[!heavy,!joined] adv[grade] -> ap1[$adv=adv1] @-0.6
  - ap = ^ap[!heavy,!joined] adv[grade] pp[linked=ap1] -> ap1[$adv=adv1] pp1[linked=ap1,literal] @-0.4
  - ap = ^ap[!heavy,!joined] adv<تماما|حقا|نسبيا|قليلا|نوعا ما|إلى حد ما|بعض الشيء|تقريبا|بالكامل|حديثا> -> ap1[$adv=adv1] @0
  - ap[joined] = ^ap[!joined,!heavy] "و" ap[like=ap1,!heavy,!joined] -> ap1 "and" ap2 @0.1
  - ap[joined] = ^ap[!joined,!heavy] "و" ap[like=ap1,!heavy,joined] -> ap1 "," ap2 @0.1
  - ap[joined] = ^ap[!joined,!heavy] "أو|أم" ap[like=ap1,!heavy] -> ap1 "or" ap2 @0.1
  - ap[joined] = ^ap[!joined,!heavy] "لكن|ولكن" ap[like=ap1,!heavy] -> ap1 "but" ap2 @0.3
  - ap[nom|acc|gen] = part<غير> ^ap[!joined] -> {if [predicative] "not" | "non-+"} ap1 @0
  - ap[nom|acc|gen] = part<شبه> ^ap[!joined] -> "almost" ap1 @0
  - ap[nom|acc|gen,indef] = "في غاية" adj[vn] -> "extremely" adj1[pos] @-2
  - ap[heavy] = ^adj<متأكد|واثق>[pos,indef] "من"? indirect -> adj1 indirect1 @-1
  - ap[heavy] = ^adj[pos,indef] "مما" vp[3,s,m,pres|past,!subjected,!verbless] -> adj1 {if <متأكد|واثق|خائف> "of" | "about"} "what" vp1 @-1
  - ap[heavy] = ^adj<معني>[pos,def] "ب" gen -> "on" gen1 @-1.6
  - ap[heavy] = ^adj<متعلق|متصل>[pos,def|indef] "ب" gen -> {if <متصل> and [predicative] "connected to" | "related to"} gen1 @-1.6
  - ap[heavy] = ^adj<مؤرخ>[pos] date -> adj1 date1 @-1.5
  - ap[heavy,def,nom|acc|gen] = "المسمى|المسماة|المدعو|المعنون|المعنونة" np -> "called" np1 @-1.5
  - ap[heavy,state=nom1] = ^adj[pos,cons,!suffixed] nom[def,!modified] -> adj1 "in" nom1[nodet] @2
  - ap[s,m|f,def|indef,nom|acc|gen] = unk -> unk1 @0.7

  # Participles.
  - ap[participial] = ^v[pp|ing,def|indef] -> $adv v1 @0.3
  - ap[heavy] = ^ap[participial,!joined] pp -> ap1 pp1 @-1.3
  - ap[heavy] = ^ap[participial,!joined] pp[linked=ap1] -> ap1 pp1[linked=ap1,literal] @-1.6
  - ap[heavy] = ^ap[participial,ing,!joined] pp[governed=ap1] -> ap1 pp1[noprep] @-1.8
  # The passive participle of a verb with a preposition agrees through the pronoun after it.
  - ap[s|du|pl,m|f,nom|acc|gen] = ^v[pp,s,m,def,governs] prep[governed=v1] pron[3,gen] -> v1 @-1.5
  - ap[s|du|pl,m|f,nom|acc|gen,def] = "المبلغ" "عن" pron[3,gen] -> "reported" @-2.5
  - ap[s|du|pl,m|f,nom|acc|gen,def] = "المعمول" "ب" pron[3,gen] -> "applicable" @-2.5
  - ap[s|du|pl,m|f,nom|acc|gen,def,heavy] = "المقرر|المقترح|المزمع|المتوقع|المراد" v[vn,cons] pron[3,gen] -> "to be" v1[pp] @-2
  - ap[heavy] = ^adj<تابع>[def|indef] "ل" gen -> "of" gen1 @-2
  - ap[heavy] = ^adj<مضاد>[def|indef] "ل" gen -> "against" gen1 @-1.3
  - ap[heavy] = ^v<قبل>[ing,def|indef] "ل" v[vn,def,!intr] -> "that can be" v2[pp] @-3.5

  # The elative is a comparative where it is indefinite, and a superlative where it is definite or in construct.
  - ap[cmp] = ^adj[cmp,indef] -> $adv adj1 @0.1
  - ap[sup,specific] = ^adj[sup,def] -> adj1 @0
  - degree[cmp,indef] = "أكثر" -> {if [sup] "most" | "more"} @-0.3
  - degree[cmp,indef] = "أقل" -> {if [sup] "least" | "less"} @-0.3
  - degree[sup,def] = "الأكثر" -> "most" @-0.3
  - degree[sup,def] = "الأقل" -> "least" @-0.3
  - quality = ^adj[pos,indef] -> adj1 @0.3
  - quality = ^adj[vn] -> adj1[pos] @-0.5
  - quality = ^n[acc,indef] -> n1 @1.3
  - ap[s|du|pl,m|f,nom|acc|gen,state=degree1,degree=degree1] = degree quality -> $adv degree1 quality1 @0
  - ap[s|du|pl,m|f,nom|acc|gen,indef,cmp,heavy] = degree[cmp] than quality -> $adv degree1 quality1 than1 @-1
  - ap[cmp] = ^adj[pos,indef] "أكثر" -> adj1[cmp] @0.2
  - ap = ^ap[cmp,!heavy] "بكثير" -> ap1[$adv="much"] @-1.5
  - than = "من" gen -> "than" gen1 @0
  - than = "من" adv -> "than" adv1 @0.3
  - than = "من" relative[s] -> "than the one" relative1[s,nonhuman] @-0.3
  - than = "مما|من ما" clause -> "than" clause1[gap] @-0.5
  - than = "من أي وقت مضى" -> "than ever" @-2
  - than = "مما|من ما" aux subj? "على" pron[3,gen] -> "than" {if subj1 subj1 be<be>[agree=subj1,form=aux1] | pron<he>[agree=aux1,nom] be<be>[agree=aux1,form=aux1]} @-1.5
  - ap[heavy] = ^adj[cmp,indef] "من" "أن" vp[pres,!subjected,!modal,!verbless] ->
      "too" {if <صغير> and [human] "young" | if <كبير> and [human] "old" | adj1[pos]} vp1[base,infinitive] @-1.5
  - np[heavy,modified] = ^nom<قدر|عدد|كمية|نسبة|مستوى|درجة>[indef,!modified] adj[cmp,indef] "من" np[def,!pronominal] ->
      nom1[$adj=adj1] "of" np1[nodet] @-1.3
  - ap[heavy] = ^ap[cmp,!heavy] than -> ap1 than1 @-0.8
  - ap[cmp] = ^adj<كبير|صغير>[cmp,indef] "سنا|عمرا" -> {if <كبير> "older" | "younger"} @-1.5
  - ap[cmp,heavy] = ^adj<كبير|صغير>[cmp,indef] than "سنا|عمرا" -> {if <كبير> "older" | "younger"} than1 @-2.3
  - ap[sup,specific] = ^adj<كبير|صغير>[sup,def] "سنا|عمرا" -> {if <كبير> "oldest" | "youngest"} @-1.5
  - ap[cmp] = ^adj[cmp,indef] "وزنا|حجما|ثمنا|عددا|سعرا" -> $adv adj1 @-1
  - np[heavy,modified] = ^nom[indef] ap[cmp,like=nom1,!heavy] than -> nom1[$adj=ap1] than1 @-0.7
  - np[def,nom|acc|gen,modified] = adj[sup,cons,!suffixed] ^nom[indef] -> nom1[specific,$adj=(adj1[sup] $adj)] @-0.2
  - np[def,nom|acc|gen,modified,superlative,specific] = adj[sup,cons,!suffixed] ^nom[def,pl] -> nom1[specific,$adj=(adj1[sup] $adj)] @0
  - np[def,nom|acc|gen,modified,superlative] = degree[indef] ^nom[def,pl] quality -> nom1[specific,$adj=(degree1[sup] quality1 $adj)] @0
  - np[def,nom|acc|gen,modified] = degree[indef] ^nom[def,pl,modified] -> nom1[specific,$adj=(degree1[sup] $adj)] @0.8
  - np[def,nom|acc|gen,modified] = "آخر" ^nom[indef] -> nom1[specific,$adj=("last" $adj)] @-0.2
  - np[def,nom|acc|gen,modified,owned] = adj[sup,cons,!suffixed] ^nom[indef,s,!heavy] prep<ل|لدى|عند> owner -> nom1[$det=owner1,$adj=(adj1[sup] $adj)] @-1.2
  - np[3,s,m|f,def,nom|acc|gen] = ap[sup,def] -> art<the> ap1 @1.2

  # Adverbs.
  - adv = ^adv[!grade] "جدا" -> {if <كثيرا> "very much" | "very" adv1} @-0.2
  - adv = adv<أكثر|أقل> than -> adv1 than1 @-0.6
  - adv = "بشكل|بصورة|بطريقة|على نحو" adj[indef,pos|cmp] -> {if adj1[cmp] adj1[cmp] | "in" art<a> adj1 "way"} @0
  - adv = adj[cmp,indef] than? -> adj1[cmp] than1 @1.6
  - adv[time] = np[time,acc,modified,!heavy] -> {if np1[indef] "for"} np1 @0.7
  - adv[time] = n[time,acc,indef,du] -> "for two" n1 @0.5
  - adv[time] = "في|خلال"? nom<أسبوع|شهر|عام|سنة|صيف|شتاء|ربيع|خريف|موسم|ليلة>[def,s,!modified] adj<ماض|مقبل|قادم|منصرم|فائت>[def] ->
      {if adj1<ماض|منصرم|فائت> "last" | "next"} nom1[nodet] @-0.7
  - adv = "بشكل|بصورة|بطريقة|على نحو" adj<خاطئ|خطأ>[indef] -> "wrong" @-0.5
  - adv[time] = dem n[time,def,s] -> dem1 n1 @-0.9
  - adv[time] = "في" adv<العام المقبل|العام الماضي|الأسبوع المقبل|الأسبوع الماضي|الشهر المقبل|الشهر الماضي> -> adv1 @0
  - adv = np<مرة>[modified] -> np1 @0
  - adv[time] = "الأمس" -> "yesterday" @0
  - adv[time] = "منذ|قبل" "فترة|زمن|مدة|وقت" -> "a while ago" @-1.2
  - adv[time] = "منذ|قبل" np[time,indef] -> np1 "ago" @-0.4
  - adv = part<وحد|لوحد|بمفرد> pron[gen] -> "alone" @-1
  - adv = "ب" reflexive -> reflexive1 @-0.3
