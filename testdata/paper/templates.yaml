# The 14 chunks of section 5.3, in its order, with the Arabic templates of section 5.6. Each comment gives the corpus
# chunk that the template came from.
from: en
templates:
  - prep v [ing] -> (prep1) (v1 [source])              # for getting
  - prep v [ing] -> (prep1) (v1 [source])              # for eating
  - prep v [ing] -> (prep1) (v1 [source])              # in playing
  - n [pl ,f] -> (n1 [pmean])                          # girls
  - art [def] n [pl ,f] -> (add [ال] n1 [pmean])       # the minerals
  - prep v [ing] -> (prep1) (v1 [source])              # for feeding
  - art [def] n [pl ,f] -> (add [ال] n1 [pmean])       # the proteins
  - adj -> (adj1 [s ,f])                               # necessary
  - prep v [ing] -> (prep1) (v1 [source])              # for building
  - poss [pl,m,1] n [pl,f] -> (n1 [pmean] add [نا])    # our bodies
  - art [def] n [pl ,f] -> (add [ال] n1 [pmean])       # the carbohydrates
  - art [def] n [pl ,f] -> (add [ال] n1 [pmean])       # the fats
  - adj -> (adj1 [s ,f])                               # necessary
  - art [def] n [pl ,f] -> (add [ال] n1 [pmean])       # the vitamins
tests:
  - the Proteins are necessary for building our bodies => البروتينيات ضرورية لبناء أجسامنا
