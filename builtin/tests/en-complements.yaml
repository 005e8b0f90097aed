# From English. What follows a verb.
tests:
  # Prepositions that a verb chooses.
  - She listened to the news. => استمعت إلى الأخبار.
  - He got a job. => حصل على وظيفة.
  - They waited for the bus. => انتظروا الحافلة.
  - They called their friends. => اتصلوا بأصدقائهم.
  - He asked about the price. => سأل عن السعر.
  - He thinks about his mother. => يفكر في أمه.
  - We arrived at the airport. => وصلنا إلى المطار.
  - She is looking for her bag. => تبحث عن حقيبتها.

  # Light verbs.
  - She made a difficult decision. => اتخذت قرارًا صعبًا.
  - He took a long trip. => قام برحلة طويلة.
  - They made many mistakes. => ارتكبوا العديد من الأخطاء. || ارتكبوا الكثير من الأخطاء.
  - We made great progress. => أحرزنا تقدمًا كبيرًا.
  - She asked an important question. => طرحت سؤالًا مهمًا.
  - He left after making a decision. => غادر بعد اتخاذ قرار.

  # Infinitives and objects with a complement.
  - I asked him to wait. => طلبت منه أن ينتظر.
  - I came to see you. => أتيت لرؤيتك. || جئت لرؤيتك.
  - I like watching TV. => أحب مشاهدة التلفاز.
  - She left without saying anything. => غادرت دون قول أي شيء.
  - It is important to study. => من المهم الدراسة.
  - It is possible that she will come. => من الممكن أن تأتي.
  - I am glad to see you. => أنا سعيد لرؤيتك.
  - I consider her a friend. => أعتبرها صديقة.
  - The news made her sad. => جعلتها الأخبار حزينة.
  - He is too young to drive. => إنه أصغر من أن يقود.

  # Words that are both nouns and verbs.
  - They water the plants. => يسقون النباتات.
  - The water is cold. => الماء بارد.
  - We work at night. => نعمل في الليل.
  - Her work is hard. => عملها صعب.
  - The cook cooks well. => يطبخ الطباخ جيدًا.
  - I will call you after the call. => سأتصل بك بعد المكالمة.
  - We will book a table. => سنحجز طاولة.

  # Having and being there.
  - She had a dog. => كان لديها كلب.
  - We do not have bread. => ليس لدينا خبز.
  - They will have a new teacher. => سيكون لديهم معلم جديد. || سيكون لديهم مدرس جديد.
  - There is a bird on the tree. => هناك طائر على الشجرة.
  - There was a problem. => كانت هناك مشكلة.
  - There are no students in the class. => لا يوجد طلاب في الصف.
  - She said that there are students in the room. => قالت إن هناك طلابًا في الغرفة.
  - The club has fifty members. => للنادي خمسون عضوًا.
