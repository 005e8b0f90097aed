# From English. Questions, commands and what is no full sentence.
tests:
  # Questions.
  - Did you see the film? => هل رأيت الفيلم؟
  - Why did she leave? => لماذا غادرت؟
  - Who wrote this letter? => من كتب هذه الرسالة؟
  - Is the shop open? => هل المتجر مفتوح؟
  - How many books do you have? => كم كتابًا لديك؟
  - How many people came? => كم شخصًا أتى؟ || كم شخصًا جاء؟
  - Which book do you want? => أي كتاب تريد؟
  - What is she looking for? => ما الذي تبحث عنه؟
  - Didn't you see him? => ألم تره؟
  - Aren't you hungry? => ألست جائعًا؟
  - Have you never seen it? => ألم تره قط؟
  - Is the film over? => هل انتهى الفيلم؟
  - Is it hard to learn Arabic? => هل من الصعب تعلم العربية؟

  # Commands.
  - Write your name here. => اكتب اسمك هنا.
  - Do not forget your key. => لا تنس مفتاحك.
  - Take this pen. => خذ هذا القلم.
  - Throw the ball. => ارم الكرة.
  - Don't sleep here. => لا تنم هنا.
  - Bring two chairs. => أحضر كرسيين.
  - Please close the door. => من فضلك أغلق الباب.
  - Sami, come here. => يا سامي، تعال هنا.

  # Names.
  - Sami visited Paris. => زار سامي باريس.
  - Fatima lives in Baghdad. => تعيش فاطمة في بغداد.
  - Mr. Johnson met Layla in London. => التقى السيد جونسون بليلى في لندن.
  - My friend Layla is a nurse. => صديقتي ليلى ممرضة.
  - Cairo, the capital of Egypt, is big. => القاهرة، عاصمة مصر، كبيرة.
  - The museum is located in Paris. => يقع المتحف في باريس.
  - Dorvan's house is big. => منزل دورفان كبير. || بيت دورفان كبير.

  # Headlines and labels.
  - President to visit France => الرئيس سيزور فرنسا
  - Delete account => حذف الحساب

  # Tags, and words made from others.
  - The soup is hot, isn't it? => الحساء ساخن، أليس كذلك؟ || الحساء حار، أليس كذلك؟
  - Whose bag is this? => لمن هذه الحقيبة؟
  - Where did the girls go? => أين ذهبت الفتيات؟ || إلى أين ذهبت الفتيات؟ || أين ذهبت البنات؟ || إلى أين ذهبت البنات؟
  - The story is unfunny. => القصة غير مضحكة.
  - She rewashed the shirt. => غسلت مجددًا القميص. || غسلت القميص مجددًا. || أعادت غسل القميص.
