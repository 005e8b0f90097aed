# English words that the lexicon lacks, from words that it has.
from: en
derivations:
  - {base: adj, class: adv, english: ["*ic > *ically", "*le > *ly", "*y > *ily", "* > *ly"], arabic: ["* > بشكل *"]}
  - {base: adj, class: adj, english: ["* > un*"], arabic: ["* > غير *"]}
  - {base: adj, class: adj, english: ["* > non*"], arabic: ["* > غير *"]}
  - {base: adj, class: adj, english: ["* > semi*"], arabic: ["* > شبه *"]}
  - {base: adj, class: n, english: ["*y > *iness", "* > *ness"], arabic: ["*ي > *ية", "* > *ية"], grammar: f nonhuman mass}
  - {base: adj, class: n, english: ["*ble > *bility", "*e > *ity", "* > *ity"], arabic: ["*ي > *ية"], grammar: f nonhuman mass}
  - {base: n, class: adj, english: ["*y > *iless", "* > *less"], arabic: ["* > بلا *"], grammar: fixed}
  - {base: n, class: adj, english: ["* > *like"], arabic: ["* > شبيه بال*"]}
  - {base: n, class: adj, english: ["*e > *al", "*y > *ical", "* > *al"], arabic: ["*ة > *ي", "*يا > *ي", "* > *ي"]}
  - {base: n, class: adj, english: ["*y > *ic", "*e > *ic", "* > *ic"], arabic: ["*ة > *ي", "*يا > *ي", "* > *ي"]}
  - {base: name, class: adj, english: ["*a > *an", "*e > *ian", "* > *ian"], arabic: ["*ة > *ي", "*يا > *ي", "*ا > *ي", "* > *ي"], grammar: nation}
  - {base: v, class: v, english: ["* > re*"], arabic: ["* > * مجددًا"]}
  - {base: v, class: v, english: ["* > mis*"], arabic: ["* > * بشكل خاطئ"]}
  - {base: v, class: v, english: ["* > over*"], arabic: ["* > * بإفراط"]}
  - {base: n, class: n, english: ["* > sub*"], arabic: ["*ة > *ة +فرعية", "* > * +فرعي"]}
