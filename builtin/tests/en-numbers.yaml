# From English. Counted nouns, ordinals, quantifiers, dates, times and money.
tests:
  # Counted nouns.
  - I bought five pens. => اشتريت خمسة أقلام.
  - She has four daughters. => لديها أربع بنات.
  - We saw twelve students. => رأينا اثني عشر طالبًا.
  - There are twenty chairs in the room. => هناك عشرون كرسيًا في الغرفة.
  - She wrote eleven stories. => كتبت إحدى عشرة قصة.
  - He has one hundred books. => لديه مائة كتاب.
  - Seven girls came. => أتت سبع فتيات. || جاءت سبع فتيات.
  - I bought twenty-three books. => اشتريت ثلاثة وعشرين كتابًا.
  - I have 3 cars, 15 pens and 100 books. => لدي 3 سيارات و15 قلمًا و100 كتاب.
  - We waited ten minutes. => انتظرنا عشر دقائق.
  - I bought three new books. => اشتريت ثلاثة كتب جديدة.
  - He saw eight women. => رأى ثماني نساء.
  - Two hundred people came. => أتى مائتا شخص. || جاء مائتا شخص.
  - Three thousand soldiers died. => مات ثلاثة آلاف جندي.
  - I have one aunt. => لدي عمة واحدة.
  - Five people died. => مات خمسة أشخاص.
  - We spent three nights in the hotel. => قضينا ثلاث ليالٍ في الفندق.
  - She bought 2 tickets. => اشترت تذكرتين (2).
  - He won in the last three years. => فاز في السنوات الثلاث الأخيرة.

  # Ordinals.
  - She lives on the third floor. => تعيش في الطابق الثالث.
  - This is the twenty-third lesson. => هذا هو الدرس الثالث والعشرون.
  - He is the forty-first president. => إنه الرئيس الحادي والأربعون.
  - The first two lessons are easy. => الدرسان الأولان سهلان.
  - He was the first man to climb the mountain. => كان أول رجل يتسلق الجبل.

  # Quantifiers.
  - All the students came. => أتى جميع الطلاب. || جاء جميع الطلاب.
  - Every child needs love. => يحتاج كل طفل إلى الحب.
  - Some people like fish. => يحب بعض الناس السمك.
  - Most of the houses are old. => معظم المنازل قديمة. || معظم البيوت قديمة.
  - We visited many mosques. => زرنا العديد من المساجد. || زرنا الكثير من المساجد.
  - One of the girls left. => غادرت إحدى الفتيات. || غادرت إحدى البنات.
  - One of my friends is a pilot. => أحد أصدقائي طيار.
  - Three of them came. => أتى ثلاثة منهم. || جاء ثلاثة منهم.
  - All of them are tired. => جميعهم متعبون.

  # Dates, times, money and age.
  - He was born on 5 May 1990. => وُلد في 5 مايو 1990.
  - The meeting is at five o'clock. => الاجتماع في الساعة الخامسة.
  - We arrived at 7:30 pm. => وصلنا في الساعة 7:30 مساءً.
  - She left two days ago. => غادرت قبل يومين.
  - It costs 25 dollars. => يكلف 25 دولارًا.
  - The ticket costs $5. => تكلف التذكرة 5 دولارات.
  - Prices rose by 10%. => ارتفعت الأسعار بنسبة 10%.
  - She is 12 years old. => عمرها 12 سنة.
  - The baby is two months old. => عمر الطفل شهران.
  - He prays five times a day. => يصلي خمس مرات في اليوم.
