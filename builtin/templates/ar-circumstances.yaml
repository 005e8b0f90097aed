# How and when something is done, where Arabic says it with an object or with a second verb.
from: ar
templates:
  # The absolute object repeats its verb, and only its adjective is news.
  - manner = "شديدا|شديدة|كبيرا|كبيرة|بالغا|بالغة|عظيما" -> "greatly"
  - manner = "ملحوظا|ملحوظة" -> "noticeably"
  - manner = "سريعا|سريعة" -> "rapidly"
  - manner = "حادا|حادة" -> "sharply"
  - manner = "طفيفا|طفيفة" -> "slightly"
  - manner = "عميقا|عميقة" -> "deeply"
  - manner = "تاما|كاملا|كليا" -> "completely"
  - manner = "مباشرا|مباشرة" -> "directly"
  - manner = "وثيقا" -> "closely"
  - manner = "جذريا" -> "radically"
  - manner = "مطردا|مطردة" -> "steadily"
  - vp[!light] = ^vp<فرح|حزن|غضب|خاف|نام|تحسن|ارتفع|انخفض|تراجع|زاد|ازداد|نما|تغير|تطور|تأثر|أثر|اختلف|اعتمد|ارتبط|أسهم|تدهور>[!closed,!verbless]
      n<فرح|حزن|غضب|خوف|نوم|تحسن|ارتفاع|انخفاض|تراجع|زيادة|ازدياد|نمو|تغير|تطور|تأثر|تأثير|اختلاف|اعتماد|ارتباط|إسهام|تدهور>[acc,indef,s] manner ->
      vp1 manner1 @-2

  # The measure of lateness comes first in English.
  - vp[!light] = ^vp[!closed] adj<متأخر|مبكر>[indef,pos] "ب"? np[time,indef] -> vp1 np1 adj1 @-1.2

  # A present after a verb of posture or motion goes on at the same time.
  - vp[closed] = ^vp<جلس|وقف|خرج|دخل|جاء|عاد|مشى|سار|استلقى|قضى|أمضى>[past,!closed,!verbless] vp[pres,ind,agree=vp1,!subjected,!verbless,!modal,!negated] ->
      vp1 vp2[ing] @0.2

  # One event on the heels of another.
  - clause = "ما إن|ما أن" clause "حتى" clause -> "as soon as" clause1 "," clause2 @-2.5
  - clause = "لم" v<كاد>[pres] dropped[pres,agree=v1] "حتى" clause -> "as soon as" dropped1[past] "," clause1 @-3
  - clause = "لطالما|طالما"[initial] clause[!verbless,last] -> clause1[pres,perfect,$adv="always"] @-1.5
  - clause = v<مضى|مر|انقضى>[3,s,past] np[time,indef] "على" gen -> np1 have<have>[pres,agree=np1] "passed since" gen1 @-2

  # Each other, as the subject and the object at once.
  - mutual[agree=pron1] = "بعض" pron[gen,pl] "بعضا|البعض" -> pron1[nom] @0
  - mutual[3,pl] = "كل|أحد" "من"? pron[gen,3,du] "الآخر|الأخرى" -> pron1[nom] @0
  - vp[subjected] = ^vb[3,s,act,pres|past,!intr,!governs,!subjected,!suffixed,!verbless] mutual -> vb1[agree=mutual1,$subj=mutual1] "each other" @-3
