# From English. Tense, negation, weak verbs, modals and the passive.
tests:
  # Tense.
  - She will write a letter. => ستكتب رسالة.
  - He was reading a newspaper. => كان يقرأ صحيفة.
  - They have sold the farm. => لقد باعوا المزرعة.
  - She is cooking. => تطبخ.
  - The train had left. => كان القطار قد غادر.
  - I used to live here. => كنت أعيش هنا.
  - They are going to buy a house. => سيشترون منزلًا. || سيشترون بيتًا.
  - They kept talking. => ظلوا يتحدثون.
  - The war is over. => انتهت الحرب.
  - She will be back soon. => ستعود قريبًا.

  # Negation.
  - She did not eat. => لم تأكل.
  - We will not forget. => لن ننسى.
  - The house is not big. => ليس المنزل كبيرًا. || ليس البيت كبيرًا.
  - We are not tired. => لسنا متعبين.
  - He is not a teacher. => ليس معلمًا. || ليس مدرسًا.
  - They did not go. => لم يذهبوا.
  - The girls were not happy. => لم تكن الفتيات سعيدات. || لم تكن البنات سعيدات.
  - I said nothing. => لم أقل أي شيء.
  - I spoke to nobody. => لم أتحدث إلى أحد.
  - He never smokes. => لا يدخن أبدًا.
  - They are not sleeping. => لا ينامون.
  - I tried not to laugh. => حاولت ألا أضحك.
  - Neither Sami nor Ahmed came. => لم يأت سامي ولا أحمد.

  # Weak verbs.
  - We slept early. => نمنا مبكرًا.
  - They walked to the school. => مشوا إلى المدرسة.
  - She threw the ball. => رمت الكرة.
  - We sold the house. => بعنا المنزل. || بعنا البيت.
  - She did not sleep. => لم تنم.
  - He did not see the sea. => لم ير البحر.
  - They ran and threw the stones. => ركضوا ورموا الأحجار.
  - I stood and waited. => وقفت وانتظرت.
  - They stayed here. => بقوا هنا.
  - He did not arrive. => لم يصل.
  - He did not find it. => لم يجده.
  - They prayed. => صلوا.

  # Modals.
  - We must leave early. => يجب أن نغادر مبكرًا.
  - They want to travel. => يريدون أن يسافروا.
  - She should sleep. => ينبغي أن تنام. || يجب أن تنام.
  - I cannot come. => لا يمكنني المجيء.
  - He may come tomorrow. => قد يأتي غدًا.
  - The boy can read the book. => يمكن للولد قراءة الكتاب.
  - Can the children swim? => هل يمكن للأطفال السباحة؟
  - You must not smoke. => يجب ألا تدخن.
  - You should have told me. => كان يجب أن تخبرني.
  - He must have forgotten. => لا بد أنه نسي.
  - They may have left. => ربما غادروا.
  - She was able to come. => تمكنت من المجيء.
  - He is expected to win. => من المتوقع أن يفوز.

  # The passive.
  - The door was opened. => فُتح الباب.
  - The houses were built in 1980. => بنيت المنازل في عام 1980. || بنيت البيوت في عام 1980.
  - The book will be published. => سيُنشر الكتاب.
  - The girls were not invited. => لم تُدع الفتيات. || لم تُدع البنات.
  - The door must be closed. => يجب أن يُغلق الباب.
  - The window is broken. => النافذة مكسورة.
  - The two men were killed. => قُتل الرجلان.

  # Continuing and ceasing.
  - The children were still playing. => كان الأطفال لا يزالون يلعبون.
  - The shop is still open. => لا يزال المتجر مفتوحًا.
  - She no longer works here. => لم تعد تعمل هنا.
  - We had been walking for an hour. => كنا نمشي لمدة ساعة.
  - The train is not going to stop. => لن يتوقف القطار.
