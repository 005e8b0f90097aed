from: en
templates:
  - np = adj? ^n -> n1 adj1[agree=n1]
  - np -> np1
  - '"some" n[mass] -> "بعض" n1[def]'
  - v -> v1
  - adv -> adv1
costs:
  n: 2
derivations:
  - {base: adj, class: adv, english: ["* > *ly"], arabic: ["* > بشكل *"]}
