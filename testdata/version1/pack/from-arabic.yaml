from: ar
templates:
  - n adj? -> adj1 n1
