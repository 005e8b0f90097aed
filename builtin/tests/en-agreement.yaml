# From English. Adjectives and verbs agree with their nouns.
tests:
  # Gender, definiteness and the order of adjectives.
  - The old bridge is narrow. => الجسر القديم ضيق.
  - She bought a beautiful red dress. => اشترت فستانًا أحمر جميلًا.
  - We live in a large white house. => نعيش في منزل أبيض كبير. || نعيش في بيت أبيض كبير.
  - The yellow flower is beautiful. => الزهرة الصفراء جميلة.
  - The tall girl is clever. => الفتاة الطويلة ذكية.
  - The small girl has a blue bag. => لدى الفتاة الصغيرة حقيبة زرقاء.
  - I saw a red car and a white horse. => رأيت سيارة حمراء وحصانًا أبيض.
  - The moon is far and the earth is round. => القمر بعيد والأرض مستديرة.
  - The green door is closed. => الباب الأخضر مغلق.

  # Plurals of things are feminine singular.
  - The big black dogs are hungry. => الكلاب السوداء الكبيرة جائعة.
  - These cities are old. => هذه المدن قديمة.
  - The new cars arrived. => وصلت السيارات الجديدة.
  - The streets were empty. => كانت الشوارع فارغة.
  - Those trees are tall. => تلك الأشجار طويلة.
  - The cats did not drink the milk. => لم تشرب القطط الحليب.
  - The birds built their nests. => بنت الطيور أعشاشها.
  - The lessons were not difficult. => لم تكن الدروس صعبة.

  # Plurals of people.
  - The new doctors are clever. => الأطباء الجدد أذكياء.
  - The women are happy. => النساء سعيدات.
  - These students are smart. => هؤلاء الطلاب أذكياء.
  - The farmers are busy. => المزارعون مشغولون.
  - Those girls are tall. => أولئك الفتيات طويلات. || أولئك البنات طويلات.
  - The nurses were tired. => كانت الممرضات متعبات.
  - The Egyptian engineers are famous. => المهندسون المصريون مشهورون.
  - The rich merchants are generous. => التجار الأغنياء كرماء.

  # A verb is singular before its subject, and agrees after it.
  - The girls played in the garden. => لعبت الفتيات في الحديقة. || لعبت البنات في الحديقة.
  - The workers built the wall. => بنى العمال الجدار.
  - My sister studies chemistry. => تدرس أختي الكيمياء.
  - The women did not eat. => لم تأكل النساء.
  - The boys said that they won. => قال الأولاد إنهم فازوا.
  - The girls said that they were tired. => قالت الفتيات إنهن متعبات. || قالت البنات إنهن متعبات.
  - I think that the teachers know the answer. => أعتقد أن المعلمين يعرفون الإجابة. || أعتقد أن المدرسين يعرفون الإجابة.
  - Even the children understood. => حتى الأطفال فهموا.

  # Subjects joined by "and".
  - The boy and the girl went to the market. => ذهب الولد والفتاة إلى السوق.
  - Layla and Sami heard the song. => ليلى وسامي سمعا الأغنية.
  - The bread and the cheese are cheap. => الخبز والجبن رخيصان.
  - Sami, Ahmed and Omar are engineers. => سامي وأحمد وعمر مهندسون.
  - The mother and the daughter said that they were hungry. => قالت الأم والابنة إنهما جائعتان.
  - Everyone was hungry. => كان الجميع جائعين. || كان الجميع جياعًا.
