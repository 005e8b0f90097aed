# From Arabic. Manner, time and each other.
tests:
  - جلس الرجل العجوز على المقعد يقرأ الجريدة. => The old man sat on the seat reading the newspaper.
  - ما إن دخل حتى بدأ الجميع بالتصفيق. => As soon as he entered, everyone started to clap.
  - لم يكد يصل حتى رن الهاتف. => As soon as he arrived, the phone rang.
  - مضت سنتان على زواجهما. => Two years have passed since their marriage.
  - طالما حلمت بهذا اليوم. => I have always dreamed of this day.
  - فرح الأطفال فرحا شديدا. => The children rejoiced greatly.
  - ساعد بعضهم بعضا. => They helped each other.
  - يحب كل منهما الآخر. => They like each other.
