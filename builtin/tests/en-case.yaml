# From English. Case, the construct state and the dual.
tests:
  # Case.
  - I met the engineers. => التقيت بالمهندسين.
  - I spoke with the Egyptian teachers. => تحدثت مع المعلمين المصريين. || تحدثت مع المدرسين المصريين.
  - He bought a new pen. => اشترى قلمًا جديدًا.
  - The teachers were tired. => كان المعلمون متعبين. || كان المدرسون متعبين.
  - I saw a black dog. => رأيت كلبًا أسود.
  - He built schools. => بنى مدارس.
  - I met a judge and a lawyer. => التقيت بقاضٍ ومحامٍ.
  - The lawyers did not see the judge. => لم ير المحامون القاضي.
  - The boy became a famous player. => أصبح الولد لاعبًا مشهورًا.

  # The five nouns.
  - I saw her father. => رأيت أباها.
  - I went with his brother. => ذهبت مع أخيه.
  - Her father is a doctor. => أبوها طبيب.
  - The father of the boy came. => أتى أبو الولد. || جاء أبو الولد.
  - I saw the boy's brother. => رأيت أخا الولد.
  - I said that your brother is here. => قلت إن أخاك هنا.

  # The construct state.
  - The teacher's new car is red. => سيارة المعلم الجديدة حمراء. || سيارة المدرس الجديدة حمراء.
  - I found the key of the car. => وجدت مفتاح السيارة.
  - The engineers of the company arrived. => وصل مهندسو الشركة.
  - I thanked the company's employees. => شكرت موظفي الشركة.
  - The manager of the small hotel resigned. => استقال مدير الفندق الصغير.
  - The students' books are on the table. => كتب الطلاب على الطاولة.
  - The door of my father's car is broken. => باب سيارة أبي مكسور.
  - I saw the teachers of the school. => رأيت معلمي المدرسة. || رأيت مدرسي المدرسة.
  - This passport is old. => جواز السفر هذا قديم.
  - This bus station is new. => محطة الحافلة هذه جديدة.
  - I drank two cups of tea. => شربت كوبين من الشاي.
  - This book is Sami's. => هذا الكتاب ملك سامي.

  # The dual.
  - The two girls went to school. => ذهبت الفتاتان إلى المدرسة.
  - I saw two cats. => رأيت قطتين.
  - The two teachers wrote two letters. => كتب المعلمان رسالتين. || كتب المدرسان رسالتين.
  - The two cars are new. => السيارتان جديدتان.
  - These two books are useful. => هذان الكتابان مفيدان.
  - The two men who came are doctors. => الرجلان اللذان أتيا طبيبان. || الرجلان اللذان جاءا طبيبان.
  - The two women did not come. => لم تأت المرأتان.
  - The two letters that she wrote are long. => الرسالتان اللتان كتبتهما طويلتان.
  - I saw the two boys who won. => رأيت الولدين اللذين فازا.
  - His two sons are here. => ابناه هنا.
  - Sami and Ahmed are doctors. => سامي وأحمد طبيبان.
  - Layla and Mary are tired. => ليلى وماري متعبتان.
  - Her hands are cold. => يداها باردتان.
  - Both boys are here. => كلا الولدين هنا.
  - Both of them are tired. => كلاهما متعب. || كلاهما متعبان.
  - My parents live in Jordan. => يعيش والداي في الأردن.
  - The two boys lost their books. => فقد الولدان كتبهما.
  - There are two books on the table. => هناك كتابان على الطاولة.
