# From English. A listener who is a woman.
you: f
tests:
  - You are a good teacher. => أنت معلمة جيدة. || أنت مدرسة جيدة.
  - Open your book. => افتحي كتابك.
  - Don't forget your keys. => لا تنسي مفاتيحك.
  - Come to the garden. => تعالي إلى الحديقة.
  - You must sleep. => يجب أن تنامي.
  - Let him help you. => دعيه يساعدك.
  - Do you want to travel? => هل تريدين أن تسافري؟
  - I know that you are busy. => أعرف أنك مشغولة.
  - Do you feel like swimming? => هل ترغبين في السباحة؟
  - Are you hungry now? => هل أنت جائعة الآن؟
  - Where did you buy the bread and why do you want it? => أين اشتريت الخبز ولماذا تريدينه؟
  - Do not be late. => لا تتأخري. || لا تكوني متأخرة.
