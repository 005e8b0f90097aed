# Senses that the object decides, and frames that move it.
tests:
  - Save the document. => احفظ المستند. || احفظ الوثيقة.
  - We saved time. => وفرنا الوقت. || وفرنا وقتًا.
  - She took the train. => استقلت القطار.
  - He plays the violin. => يعزف على الكمان.
  - My uncle runs a restaurant. => يدير عمي مطعمًا.
  - I left my bag in the car. => تركت حقيبتي في السيارة.
  - Her son studies medicine. => يدرس ابنها الطب.
  - The journey took three days. => استغرقت الرحلة ثلاثة أيام.
  - It took me an hour to clean the kitchen. => استغرق تنظيف المطبخ مني ساعة.
  - Can you send me the address? => هل يمكنك إرسال العنوان إلي؟
  - They agreed to sell the farm. => وافقوا على بيع المزرعة.
  - I would rather read than sleep. => أفضل أن أقرأ على أن أنام.
  - The members of the team arrived. => وصل أعضاء الفريق.
