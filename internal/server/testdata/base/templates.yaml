# With testdata/small, the whole grammar of the server's tests.
from: en
templates:
  - nbar = ^n -> n1
  - nbar = adj ^nbar -> nbar1 adj1[like=nbar1]
  - np[def] = art[def] ^nbar -> nbar1
  - np[indef] = ^nbar -> nbar1 @1
  - np -> np1[nom]
  - art -> art1 @2
  - do -> do1
  - punct -> punct1
  - sym -> sym1
  - digits -> digits1
