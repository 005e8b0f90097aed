# From English. Several listeners.
you: pl
tests:
  - You are not here. => لستم هنا.
  - Open your books. => افتحوا كتبكم.
  - Don't forget your keys. => لا تنسوا مفاتيحكم.
  - Come to the garden. => تعالوا إلى الحديقة.
  - Did you see it? => هل رأيتموه؟
  - You can go. => يمكنكم الذهاب.
  - You hurt yourself. => آذيتم أنفسكم.
  - Do you feel like swimming? => هل ترغبون في السباحة؟
  - Are you hungry now? => هل أنتم جائعون الآن؟ || هل أنتم جياع الآن؟
  - Let him sleep. => دعوه ينام.
