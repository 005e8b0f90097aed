# From English. Relative clauses, subordinate clauses and comparison.
tests:
  # Relative clauses.
  - The men who came are my friends. => الرجال الذين أتوا هم أصدقائي. || الرجال الذين جاؤوا هم أصدقائي.
  - The books that I bought are useful. => الكتب التي اشتريتها مفيدة.
  - The car that he bought is old. => السيارة التي اشتراها قديمة.
  - I met a woman who speaks French. => التقيت بامرأة تتحدث الفرنسية.
  - The girls who won are happy. => الفتيات اللواتي فزن سعيدات. || البنات اللواتي فزن سعيدات.
  - The girl whose father is a doctor won. => الفتاة التي أبوها طبيب فازت.
  - The house where I live is small. => المنزل الذي أعيش فيه صغير. || البيت الذي أعيش فيه صغير.
  - The car that I have is old. => السيارة التي أمتلكها قديمة.
  - I have a daughter who is married. => لدي ابنة متزوجة.
  - The man sitting there is my uncle. => الرجل الذي يجلس هناك هو عمي.
  - This is the best film that I have seen. => هذا أفضل فيلم رأيته.

  # Reported speech.
  - He said that the weather is cold. => قال إن الطقس بارد.
  - I think that she is right. => أعتقد أنها محقة.
  - He told me that he would come. => أخبرني أنه سيأتي.
  - She asked me where I live. => سألتني أين أعيش.
  - He asked if I was hungry. => سأل عما إذا كنت جائعًا.
  - I don't know what he wants. => لا أعرف ما يريده.
  - He said that "the plan is good". => قال إن "الخطة جيدة".
  - He left, saying that he was tired. => غادر، قائلًا إنه كان متعبًا.

  # Conditions and other subordinate clauses.
  - If you study, you will succeed. => إذا درست، فستنجح.
  - If I had money, I would buy a car. => لو كان لدي مال، لاشتريت سيارة.
  - If you had asked, I would have helped you. => لو سألت، لساعدتك.
  - If you see him, call me. => إذا رأيته، فاتصل بي.
  - I stayed at home because I was sick. => بقيت في المنزل لأنني كنت مريضًا. || بقيت في البيت لأنني كنت مريضًا.
  - Wait until she comes. => انتظر حتى تأتي.
  - Although he is poor, he is happy. => على الرغم من أنه فقير، إلا أنه سعيد.
  - I tried, but he didn't. => حاولت، لكنه لم يفعل.

  # Comparison.
  - The train is faster than the bus. => القطار أسرع من الحافلة.
  - She is taller than her sister. => إنها أطول من أختها.
  - The girls are much taller than the boys. => الفتيات أطول بكثير من الأولاد. || البنات أطول بكثير من الأولاد.
  - This is the longest river in the world. => هذا أطول نهر في العالم.
  - He is the best player. => إنه أفضل لاعب.
  - This book is more useful than that book. => هذا الكتاب أكثر فائدة من ذلك الكتاب.
  - Cairo is more crowded than Amman. => القاهرة أكثر ازدحامًا من عمان.
  - It is the most crowded city. => إنها أكثر مدينة ازدحامًا.
  - He runs faster than me. => يركض أسرع مني.
  - He is as tall as his father. => إنه طويل مثل أبيه.
  - She has more books than me. => لديها كتب أكثر مني.

  # Predicates.
  - That is my car. => تلك سيارتي.
  - That man is tall. => ذلك الرجل طويل.
  - A horse is a strong animal. => الحصان حيوان قوي.

  # Other predicates and relatives.
  - They are my aunts. => إنهن عماتي.
  - You are engineers. => أنتم مهندسون.
  - Are you doctors? => هل أنتم أطباء؟
  - The children who can swim are here. => الأطفال الذين يمكنهم السباحة هنا.
  - I like the way she writes. => أحب الطريقة التي تكتب بها.
  - The book that is on the chair is new. => الكتاب الذي على الكرسي جديد.
