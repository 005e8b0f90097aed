# From English. Comparison, degree, fractions and measures.
tests:
  - The value must be greater than zero. => يجب أن تكون القيمة أكبر من صفر.
  - He spoke so quickly that nobody understood him. => تحدث بسرعة لدرجة أن أحدًا لم يفهمه.
  - It was such a good film that we watched it twice. => كان فيلمًا جيدًا لدرجة أننا شاهدناه مرتين.
  - This one costs twice as much. => يكلف هذا الضعف.
  - The city is becoming more and more crowded. => تصبح المدينة مزدحمة أكثر فأكثر.
  - One in five children suffers from hunger. => يعاني واحد من كل خمسة أطفال من الجوع.
  - The sooner we leave, the better. => كلما غادرنا مبكرًا، كان ذلك أفضل.
  - He is three years older than me. => إنه أكبر مني بثلاث سنوات.
  - I'm not as young as I used to be. => لست صغيرًا كما كنت.
  - I need a few more minutes. => أحتاج إلى بضع دقائق أخرى.
  - The river is about 200 kilometres long. => يبلغ طول النهر حوالي 200 كيلومتر.
  - The city has a population of two million. => يبلغ عدد سكان المدينة مليوني نسمة.
  - The shop is open from nine in the morning until six in the evening. => المتجر مفتوح من الساعة التاسعة صباحًا حتى الساعة السادسة مساءً.
  - Police have arrested a 34-year-old man on suspicion of murder. => اعتقلت الشرطة رجلًا يبلغ من العمر 34 عامًا للاشتباه في القتل.
  - Thousands gathered in the square. => تجمع الآلاف في الساحة.
  - He's old enough to drive. => إنه كبير في السن بما يكفي للقيادة.
  - The government plans to build 10,000 new homes over the next five years. => تخطط الحكومة لبناء 10,000 منزل جديد خلال السنوات الخمس المقبلة.
