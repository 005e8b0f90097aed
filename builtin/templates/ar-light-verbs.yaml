# Light verbs, from Arabic. The object chooses the English verb, so it may have any determiner and adjectives.
from: ar
templates:
  - vp = ^vb<ألقى>[!pass,!intr,!governs,!suffixed,!def] np<خطاب|كلمة|محاضرة|درس>[acc] -> vb1[$verb=v<give>] np1[animate=^] @-0.6
  - vp = ^vb<ألقى|أخذ>[!pass,!intr,!governs,!suffixed,!def] np<نظرة>[acc] -> vb1[$verb=v<take>] np1[animate=^] @-0.6
  - vp = ^vb<ألقى|أدلى>[!pass,!intr,!governs,!suffixed,!def] np<بيان>[acc] -> vb1[$verb=v<make>] np1[animate=^] @-0.6
  - vp = ^vb<اتخذ>[!pass,!intr,!governs,!suffixed,!def] np<قرار>[acc] -> vb1[$verb=v<make>] np1[animate=^] @-0.6
  - vp = ^vb<أجرى>[!pass,!intr,!governs,!suffixed,!def] np<اتصال|مكالمة|تغيير|تعديل>[acc] -> vb1[$verb=v<make>] np1[animate=^] @-0.6
  - vp = ^vb<اشترى|باع|امتلك|ملك|ورث|استأجر|زرع|حرث|احتل|صادر>[!pass,!intr,!governs,!suffixed,!def] "الأرض" -> vb1 "the land" @-0.8
  - vp = ^vb<أجرى>[!pass,!intr,!governs,!suffixed,!def] np<محادثة|مشاورة|مفاوضة|انتخاب|انتخابات|مناقشة|حوار|استفتاء>[acc] ->
      vb1[$verb=v<hold>] np1[animate=^] @-0.6
  - vp = ^vb<أجرى>[!pass,!intr,!governs,!suffixed,!def] np<عملية|جراحة>[acc] -> vb1[$verb=v<perform>] np1[animate=^] @-0.6
  - vp = ^vb<تناول>[!pass,!intr,!governs,!suffixed,!def] np<دواء|حبة|قرص|جرعة|مسكن|عقار>[acc] -> vb1[$verb=v<take>] np1[animate=^] @-0.6
  - vp = ^vb<تناول>[!pass,!intr,!governs,!suffixed,!def] np<مسألة|قضية|موضوع|مشكلة>[acc] -> vb1[$verb=v<address>] np1[animate=^] @-0.6
  - vp = ^vb<تناول>[!pass,!intr,!governs,!suffixed,!def] np<قهوة|شاي|مشروب|كأس|كوب|عصير|فطور|إفطار|غداء|عشاء>[acc] ->
      vb1[$verb=v<have>] np1[animate=^] @-0.6
  - vp = ^vb<قدم>[!pass,!intr,!governs,!suffixed,!def] np<تقرير|طلب|اقتراح|مقترح|استقالة|وثيقة|مشروع|ورقة>[acc] ->
      vb1[$verb=v<submit>] np1[animate=^] @-0.6
  - vp = ^vb<قدم>[!pass,!intr,!governs,!suffixed,!def] np<برنامج|عرض>[acc] -> vb1[$verb=v<present>] np1[animate=^] @-0.6
  - vp = ^vb<أبرز>[!pass,!intr,!governs,!suffixed,!def] np<جواز|جواز سفر|بطاقة|هوية|بطاقة هوية|تذكرة|رخصة|تصريح|وثيقة>[acc|gen] ->
      vb1[$verb=v<show>] np1[animate=^] @-0.6
  - vp = ^vb<رفض>[!pass,!intr,!governs,!suffixed,!def] np<طلب|عرض|اقتراح|مقترح|فكرة|خطة|استئناف|دعوى|اتهام|ادعاء|مشروع قانون>[acc] ->
      vb1[$verb=v<reject>] np1[animate=^] @-0.6
  - vp = ^vb<وضع>[!pass,!intr,!governs,!suffixed,!def] np<خطة|استراتيجية|سياسة|برنامج|إطار|آلية|معيار|نظام|مبدأ>[acc] ->
      vb1[$verb=v<develop>] np1[animate=^] @-0.6
  - vp = ^vb<سجل|أحرز>[!pass,!intr,!governs,!suffixed,!def] np<هدف|نقطة>[acc] -> vb1[$verb=v<score>] np1[animate=^] @-0.6
  - vp = ^vb<أحرز|حقق>[!pass,!intr,!governs,!suffixed,!def] np<تقدم|ربح>[acc] -> vb1[$verb=v<make>] np1[animate=^] @-0.6
  - vp = ^vb<بذل>[!pass,!intr,!governs,!suffixed,!def] np<جهد|محاولة>[acc] -> vb1[$verb=v<make>] np1[animate=^] @-0.6
  - vp = ^vb<ارتكب>[!pass,!intr,!governs,!suffixed,!def] np<خطأ|غلطة>[acc] -> vb1[$verb=v<make>] np1[animate=^] @-0.6
  - vp = ^vb<طرح|وجه>[!pass,!intr,!governs,!suffixed,!def] np<سؤال>[acc] -> vb1[$verb=v<ask>] np1[animate=^] @-0.6
  - vp = ^vb<قطع>[!pass,!intr,!governs,!suffixed,!def] np<وعد>[acc] -> vb1[$verb=v<make>] np1[animate=^] @-0.6
  - vp = ^vb<قطع>[!pass,!intr,!governs,!suffixed,!def] np<مسافة>[acc] -> vb1[$verb=v<cover>] np1[animate=^] @-0.6
  - vp = ^vb<ركب|استقل>[!pass,!intr,!governs,!suffixed,!def] np<حافلة|قطار|طائرة|سيارة أجرة>[acc] -> vb1[$verb=v<take>] np1[animate=^] @-0.6
  - vp = ^vb<رفع|قدم>[!pass,!intr,!governs,!suffixed,!def] np<دعوى|شكوى>[acc] -> vb1[$verb=v<file>] np1[animate=^] @-0.6
  - vp = ^vb<أدى>[!pass,!intr,!governs,!suffixed,!def] np<دور>[acc] -> vb1[$verb=v<play>] np1[animate=^] @-0.6
  - vp = ^vb<أدى>[!pass,!intr,!governs,!suffixed,!def] np<يمين|امتحان>[acc] -> vb1[$verb=v<take>] np1[animate=^] @-0.6
  - vp = ^vb<شغل>[!pass,!intr,!governs,!suffixed,!def] np<منصب>[acc] -> vb1[$verb=v<hold>] np1[animate=^] @-0.6
  - vp = ^vb<رأى>[!pass,!intr,!governs,!suffixed,!def] np<حلم|كابوس>[acc] -> vb1[$verb=v<have>] np1[animate=^] @-0.6
  - vp = ^vb<أقام>[!pass,!intr,!governs,!suffixed,!def] np<حفلة|حفل|معرض|مؤتمر>[acc] -> vb1[$verb=v<hold>] np1[animate=^] @-0.6
  - vp = ^vb<أقام>[!pass,!intr,!governs,!suffixed,!def] np<علاقة|شراكة>[acc] -> vb1[$verb=v<establish>] np1[animate=^] @-0.6
  - vp = ^vb<مارس>[!pass,!intr,!governs,!suffixed,!def] np<كرة القدم|تنس|كرة السلة>[acc] -> vb1[$verb=v<play>] np1[animate=^] @-0.6
  - vp = ^vb<بحث>[!pass,!intr,!governs,!suffixed,!def] np<أزمة|مسألة|قضية|موضوع|وضع|سبيل|علاقة|تطور>[acc] ->
      vb1[$verb=v<discuss>] np1[animate=^] @-0.6
  - vp = ^vb<التقط>[!pass,!intr,!governs,!suffixed,!def] np<صورة>[acc] -> vb1[$verb=v<take>] np1[animate=^] @-0.6
  - vp = ^vb<حفظ>[!pass,!intr,!governs,!suffixed,!def] np<قصيدة|درس|كلمة|قرآن>[acc] -> vb1[$verb=v<memorize>] np1[animate=^] @-0.6
  - vp = ^vb<ضرب>[!pass,!intr,!governs,!suffixed,!def] np<مثال|مثل>[acc] -> vb1[$verb=v<give>] np1[animate=^] @-0.6
  - vp = ^vb<أتاح>[!pass,!intr,!governs,!suffixed,!def] np<فرصة>[acc] -> vb1[$verb=v<provide>] np1[animate=^] @-0.6
  - vp = ^vb<حقق>[!pass,!intr,!governs,!suffixed,!def] np<حلم>[acc] -> vb1[$verb=v<realize>] np1[animate=^] @-0.1
  - vp = ^vb<سبب|ألحق|أحدث>[!pass,!intr,!governs,!suffixed,!def] np<ضرر|أذى|دمار|خسارة>[acc] -> vb1[$verb=v<cause>] np1[animate=^] @-0.6
  - vp = ^vb<أبدى>[!pass,!intr,!governs,!suffixed,!def] np<رأي|قلق|استعداد|اهتمام|رغبة>[acc] -> vb1[$verb=v<express>] np1[animate=^] @-0.6
  - vp = ^vb<قضى>[!pass,!intr,!governs,!suffixed,!def] np<عقوبة>[acc] -> vb1[$verb=v<serve>] np1[animate=^] @-0.6
  - vp = ^vb<أطلق>[!pass,!intr,!governs,!suffixed,!def] np<صاروخ|رصاصة>[acc] -> vb1[$verb=v<fire>] np1[animate=^] @-0.6
  - vp = ^vb<كسب|ربح|جنى>[!pass,!intr,!governs,!suffixed,!def] np<مال>[acc] -> vb1[$verb=v<make>] np1[animate=^] @-0.6
  - vp = ^vb<نظف|غسل>[!pass,!intr,!governs,!suffixed,!def] np<سن>[acc] -> vb1[$verb=v<brush>] np1[animate=^] @-0.6
  - vp = ^vb<ترك>[!pass,!intr,!governs,!suffixed,!def] np<تدخين|عمل|وظيفة>[acc] -> vb1[$verb=v<quit>] np1[animate=^] @-0.6
  - vp = ^vb<أنجز|حل|عمل|أدى>[!pass,!intr,!governs,!suffixed,!def] np<واجب|فرض منزلي|واجب منزلي>[acc] -> vb1[$verb=v<do>] np1[animate=^] @-0.6

  # The same, where the object is the noun of a relative clause.
  - done = rel ^vp<قدم|اتخذ|ارتكب|بذل|ألقى|طرح|التقط>[resumes,pres|past,act,!juss,subjected] -> "that" vp1[gap] @0
  - done = rel ^vp<قدم|اتخذ|ارتكب|بذل|ألقى|طرح|التقط>[resumes,1,pres|past,act,!juss,!subjected] ->
      "that" vp1[gap,$subj=pron<he>[agree=vp1,nom]] @0.4
  - np[heavy,modified] = ^np<تقرير|طلب|اقتراح|مقترح|استقالة|وثيقة>[def] done<قدم> -> np1[specific] done1[$verb=v<submit>] @-1.2
  - np[heavy,modified] = ^np<قرار|خطأ|غلطة|جهد|محاولة>[def] done<اتخذ|ارتكب|بذل> -> np1[specific] done1[$verb=v<make>] @-1.2
  - np[heavy,modified] = ^np<خطاب|كلمة|محاضرة>[def] done<ألقى> -> np1[specific] done1[$verb=v<give>] @-1.2
  - np[heavy,modified] = ^np<سؤال>[def] done<طرح> -> np1[specific] done1[$verb=v<ask>] @-1.2
  - np[heavy,modified] = ^np<صورة>[def] done<التقط> -> np1[specific] done1[$verb=v<take>] @-1.2
