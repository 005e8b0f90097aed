from: ar
templates:
  - n -> n1
  - punct -> punct1
  - sym -> sym1
