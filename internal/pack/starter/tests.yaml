# "qalib check" runs these. => tests one direction and <=> both; || separates answers that are all right.
tests:
  - My dossiers are new. <=> أضابيري جديدة.
  - Hats off to the team! => تحية تقدير للفريق!
  - the would-be writer => الكاتب الطامح
