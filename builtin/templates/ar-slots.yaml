from: ar
templates:
  - subj = n -> n1
  - obj = n -> n1
  - gen = n -> n1
  - you = n -> n1
  - your = n -> n1
  - todo = n -> n1
  - doing = n -> n1
  - clause = n -> n1
  - that = n -> n1
  - n -> n1
