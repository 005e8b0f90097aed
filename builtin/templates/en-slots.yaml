# The slots that examples use, from English. docs/packs.md describes them.
from: en
templates:
  - subj = ^np[!acc|gen] -> np1[nom] @0
  - obj = ^np[!nom] -> np1[acc] @0
  - gen = ^np[!nom] -> np1[gen] @0
  - you = ^pron[2] -> pron1[gen] @0
  - your = ^poss[2] -> poss1 @0
  - todo[gen] = ^act[base,!gap] -> act1 @0
  - doing[gen] = ^act[ing,!gap] -> act1 @0
  - that = clause[!gap] -> clause1[anna] @0
  # A set clause whose Arabic starts with no noun needs a pronoun after أن.
  - clause = stock -> {if [anna] "+ه"} stock1 @0
