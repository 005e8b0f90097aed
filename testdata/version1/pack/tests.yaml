you: f
me: m
tests:
  - Quiet garden <=> حديقة هادئة
  - Children <=> أطفال
  - some sand => بعض الرمل
  - ring => يرن || رن
  - quietly => بشكل هادئ
  - Sleep well => نامي جيدًا
  - Beware of sand <=> حذار من رمل
  - by and by => عما قليل
  - 'Rule \1. Be kind. => القاعدة \1: تلطف.'
