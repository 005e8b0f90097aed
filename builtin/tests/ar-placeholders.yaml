# From Arabic. Placeholders and words in Latin letters in the grammar.
tests:
  - لديك %d رسائل جديدة. => You have %d new messages.
  - عندي {count} كتاب. => I have {count} books.
  - عندي %s كتب. => I have %s books.
  - الصفحة %d من %d => Page %d of %d
  - اشتريت هاتف Pixel 9 جديدًا. => I bought a new Pixel 9 phone.
  - أستخدم Windows 11 كل يوم. => I use Windows 11 every day.
  - اشتريت الـ iPad الجديد. => I bought the new iPad.
  - النسبة %20 فقط. => The percentage is 20% only. || The percentage is only 20%.
  - الحجم 5 GB. => The size is 5 GB.
  - افتح الباب <b>الأحمر</b>. => Open the <b>red</b> door.
  - أسكن في ...... مع أخي. => I live in ...... with my brother.
