# Entries for words that the lexicon lacks, made from their bases.
from: ar
derivations:
  # A nisba adjective is its noun, used as a modifier: نهري, "river".
  - base: n
    class: adj
    english: ["* > *"]
    arabic: ["*ية > *ي", "*ة > *ي", "*يا > *ي", "*ا > *ي", "* > *ي"]
  - base: name
    class: adj
    english: ["* > *"]
    arabic: ["ال*ة > *ي", "ال* > *ي", "*ة > *ي", "* > *ي"]
  # An abstract noun in -iyya, from an adjective that is no nisba.
  - base: adj
    class: n
    english: ["*ble > *bility", "*y > *iness", "* > *ness"]
    arabic: ["* > *ية"]
    grammar: f mass
  # An adverb in -iyyan from a noun whose nisba the lexicon lacks too.
  - base: n
    class: adv
    english: ["* > in terms of *"]
    arabic: ["*ة > *يًا", "* > *يًا"]
