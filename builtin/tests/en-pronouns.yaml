# From English. Possessives, object pronouns and attached particles.
tests:
  - Nothing red. => لا شيء أحمر.
  - Open your %s. => افتح %s الخاص بك.
  # Possessives.
  - Their house is big. => منزلهم كبير. || بيتهم كبير.
  - Our teachers are kind. => معلمونا لطفاء. || مدرسونا لطفاء.
  - Her new bag is black. => حقيبتها الجديدة سوداء.
  - My brother and sister are here. => أخي وأختي هنا.
  - I spoke with my two brothers. => تحدثت مع أخوي.
  - The girls lost their keys. => فقدت الفتيات مفاتيحهن. || فقدت البنات مفاتيحهن.
  - This pen is mine. => هذا القلم لي.

  # Object pronouns.
  - They visited them. => زاروهم.
  - He saw them and thanked them. => رآهم وشكرهم.
  - She gave me a book. => أعطتني كتابًا.
  - We invited them. => دعوناهم.
  - They bought it. => اشتروه.
  - The teacher asked us. => سألنا المعلم. || سألنا المدرس.
  - I looked for it. => بحثت عنه.
  - She sent me a letter. => أرسلت إلي رسالة.
  - He bought his wife a ring. => اشترى خاتمًا لزوجته. || اشترى لزوجته خاتمًا.
  - He hurt himself. => آذى نفسه.
  - The two boys help each other. => يساعد الولدان بعضهما البعض.
  - We talked to each other. => تحدثنا إلى بعضنا البعض.

  # A pronoun takes the gender of what it stands for.
  - The company sold its shares. => باعت الشركة حصصها.
  - I bought a car and sold it. => اشتريت سيارة وبعتها.
  - The government said it would help. => قالت الحكومة إنها ستساعد.

  # Attached particles.
  - He wrote with the pen and went to the office. => كتب بالقلم وذهب إلى المكتب.
  - The letter is for the teacher. => الرسالة للمعلم. || الرسالة للمدرس.
  - I travelled by train. => سافرت بالقطار.
  - She works as a nurse. => تعمل كممرضة.
  - The gift is from me. => الهدية مني.
  - He sat beside us. => جلس بجانبنا.
  - I depend on you. => أعتمد عليك.
  - Write it in English. => اكتبه بالإنجليزية.
  - I bought apples, bread and milk. => اشتريت تفاحًا وخبزًا وحليبًا.
