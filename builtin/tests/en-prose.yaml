# From English. The constructions that longer prose adds.
tests:
  # Degree and correlation.
  - He eats more than me. => يأكل أكثر مني.
  - He has fewer books than me. => لديه كتب أقل مني.
  - It is the second biggest city. => إنها ثاني أكبر مدينة.
  - Write as clearly as possible. => اكتب بوضوح قدر الإمكان.
  - She is not only clever but also kind. => ليست ذكية فحسب بل لطيفة أيضًا.
  - The more you write, the more you learn. => كلما كتبت أكثر، تعلمت أكثر.

  # Participles and compound adjectives.
  - The hotel located near the sea is new. => الفندق الواقع بالقرب من البحر جديد.
  - Founded in 1950, the school has 300 students. => أسست المدرسة في عام 1950، ولها 300 طالب.
  - The Arabic-speaking countries are many. => البلدان الناطقة بالعربية كثيرة. || الدول الناطقة بالعربية كثيرة.
  - She returned after being sick. => عادت بعد أن كانت مريضة.
  - The village lies north of Cairo. => تقع القرية شمال القاهرة.

  # Expectation, hearsay, obligation and wishes.
  - Prices are likely to rise. => من المرجح أن ترتفع الأسعار.
  - The train is scheduled to arrive tomorrow. => من المقرر أن يصل القطار غدًا.
  - He is believed to live in Paris. => يعتقد أنه يعيش في باريس.
  - The women were asked to leave. => طلب من النساء أن يغادرن.
  - They had to sell the farm. => كان عليهم أن يبيعوا المزرعة.
  - She does not have to cook. => ليس عليها أن تطبخ.
  - We wish we had a garden. => نتمنى لو كانت لدينا حديقة. || نتمنى لو كان لدينا حديقة.
  - If she were rich, she would travel. => لو كانت غنية، لسافرت.
  - I can never forget her. => لا يمكنني نسيانها أبدًا. || لا يمكنني أن أنساها أبدًا.
  - We don't know whether he won or not. => لا نعرف ما إذا كان قد فاز أم لا.

  # A phrase whose last word governs the object.
  - Sami restarted the computer. => أعاد سامي تشغيل الحاسوب.
  - They rebuilt it. => أعادوا بناءه.
  - The bridge was rebuilt. => أعيد بناء الجسر.

  # Light verbs.
  - They made a great effort. => بذلوا جهدًا كبيرًا.
  - She gave a short speech. => ألقت خطابًا قصيرًا.
  - The trip took three hours. => استغرقت الرحلة ثلاث ساعات.

  # Quantities and times.
  - He has two or three cars. => لديه سيارتان أو ثلاث.
  - We need one or two chairs. => نحتاج إلى كرسي أو اثنين.
  - Two million people live here. => يعيش مليونا شخص هنا.
  - 20% of the workers left. => غادر 20% من العمال.
  - None of the girls won. => لم تفز أي من الفتيات. || لم تفز أي من البنات.
  - She left on the third of May. => غادرت في الثالث من مايو.
  - We left at a quarter to nine. => غادرنا في الساعة التاسعة إلا ربعًا.
  - We will travel next Friday. => سنسافر يوم الجمعة المقبل. || سنسافر الجمعة المقبلة.
  - She earns 20 dollars per hour. => تكسب 20 دولارًا في الساعة.

  # Names and those who are spoken to.
  - He lives in northern Chile. => يعيش في شمال تشيلي.
  - We spoke with the Japanese. => تحدثنا مع اليابانيين.
  - Sami, where is the key? => يا سامي، أين المفتاح؟
  - Which city is she from? => من أي مدينة هي؟

  # A verbal noun before such a phrase, and a count inside a definite phrase.
  - We can rebuild it. => يمكننا إعادة بنائه.
  - He worked in the past five years. => عمل في السنوات الخمس الماضية.

  # Adjectives that differ for people and things.
  - The soup is ready. => الحساء جاهز.
  - The nurses are ready. => الممرضات مستعدات.
  - The bottle is full. => الزجاجة ممتلئة. || الزجاجة مليئة.
  - Your sister is completely wrong. => أختك مخطئة تمامًا.
  - My grandfather is old. => جدي كبير في السن.
  - The station is crowded. => المحطة مزدحمة. || المحطة مكتظة.
  - He was elected president in 2008 and re-elected four years later. => اُنتخب رئيسًا في عام 2008 وأعيد انتخابه بعد أربع سنوات.
  - The novel, which has been translated into thirty languages, tells the story of a young fisherman. => الرواية، التي تُرجمت إلى ثلاثين لغة، تروي قصة صياد شاب.
  - The island is home to several rare species of birds. => الجزيرة موطن لعدة أنواع نادرة من الطيور.
  - The hotel is within walking distance of the beach. => الفندق على مسافة قصيرة من الشاطئ.
  - The results suggest that the treatment is effective. => تشير النتائج إلى أن العلاج فعال.
  - Failure to comply may result in a fine. => قد يؤدي عدم الامتثال إلى غرامة.
  - It is not yet clear what caused the crash. => ليس من الواضح بعد ماذا سبب الحادث.
  - The decision comes after months of negotiations. => يأتي القرار بعد أشهر من المفاوضات.
  - Protesters took to the streets to demand the release of prisoners. => خرج المتظاهرون إلى الشوارع للمطالبة بإطلاق سراح السجناء.
  - Sea levels are rising faster than expected. => ترتفع مستويات سطح البحر أسرع من المتوقع.
  - We use cookies to improve your experience. => نستخدم ملفات تعريف الارتباط لتحسين تجربتك.
  - The vaccine has been shown to reduce the risk of severe illness. => ثبت أن اللقاح يخفض خطر المرض الشديد.
