# From English. A speaker who is a woman.
me: f
tests:
  - I was not happy. => لم أكن سعيدة.
  - I work as a doctor. => أعمل كطبيبة.
  - I think that I am right. => أعتقد أنني محقة.
  - I want to be an engineer. => أريد أن أكون مهندسة.
  - I became a nurse. => أصبحت ممرضة.
  - I am a famous writer. => أنا كاتبة مشهورة.
  - I said that I was busy. => قلت إنني مشغولة.
