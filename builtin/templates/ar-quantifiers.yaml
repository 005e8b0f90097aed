# Quantifiers. In Arabic they are nouns in the construct state; in English most take the place of the article.
from: ar
templates:
  # Before an indefinite noun.
  - np[def,nom|acc|gen,owned,modified] = det<كل> ^nom[indef,s] -> nom1[$det=det1] @-0.2
  - np[nom|acc|gen,owned,modified] = det<أي|أية|عدة|بضع|بضعة> ^nom[indef] -> nom1[$det=det1] @-0.2
  - np[owned,modified] = ^nom[indef,pl] det<عدة|شتى> -> nom1[$det=det1] @0.3
  - np[nom|acc|gen,owned,modified] = det<نصف|مجرد> ^nom[indef] -> det1 nom1 @0

  # Before a definite one. A pronoun or a noun with its own determiner needs "of".
  - np[nom|acc|gen,owned,modified] = det<كل|جميع|كافة> ^np[def,gen,!pronominal] -> "all" {if np1[pl,!heavy] np1[nodet] | np1[specific]} @0
  - np[nom|acc|gen,owned,modified] = det<بعض|معظم|أغلب|غالبية|كلا|كلتا|كلي|كلتي|نصف|شتى|مختلف> ^np[def,gen,!owned|pronominal|proper] ->
      det1 {if np1[du] np1[pl,nodet] | if det1<نصف> np1 | np1[nodet]} @-0.2
  - np[nom|acc|gen,owned,modified] = det<بعض|معظم|أغلب|غالبية|كلا|كلتا|كلي|كلتي|نصف> ^np[def,owned|proper] -> det1 "of" np1 @-0.2
  - np[3,pl,m,def,nom|acc|gen,owned,modified] = det<كل|جميع|بعض|معظم|أغلب|كلا|كلتا|كلي|نصف> pron[gen] ->
      {if det1<كل> "all" | det1} "of" pron1[acc,nonhuman] @0
  - np[nom|acc|gen,owned,modified,!pronominal] = det<سائر|باقي|بقية> ^np[def,gen] -> det1 np1[acc,specific] @-0.2
  - np[nom|acc|gen,owned,modified] = det<نفس> ^nom[def,gen,!owned] -> nom1[$det=det1] @-0.4
  - np[nom|acc|gen,heavy,modified] = det<نفس> ^nom[cons,suffixed,!modified] pron[gen] -> nom1[$det=det1] "as" pron1[acc] @-0.5
  - np[3,s,def,nom|acc|gen,heavy,modified,gender=np1,humanness=np1] = det<أحد|إحدى> np[def,gen,pl|du] -> det1 np1[acc,specific] @-0.5
  - np[3,s,def|indef,nom|acc|gen,heavy,modified,gender=np1,humanness=np1] = "واحد|واحدة|واحدا" "من" np[def,gen] -> "one of" np1[acc,specific] @-0.5
  - np[3,s,m,def,nom|acc|gen,heavy,modified] = det<كل|أي> "من" np[def,gen,!joined] -> {if det1<كل> "each" | "any"} "of" np1[acc] @0
  - np[nom|acc|gen,owned,modified,!pronominal] = det<بعض> "من" ^np[def,gen] -> det1 "of" np1[acc,specific] @-0.5

  # With من.
  - np[indef,nom|acc|gen,owned,modified,!pronominal] = det<الكثير من|كثير من|عدد من> ^np[gen] -> det1 np1[acc,nodet] @0
  - np[indef,nom|acc|gen,owned,modified] = det<العديد من|عديد من|القليل من|قليل من|المزيد من|مزيد من|عدد قليل من> ^np[gen,!owned|pronominal] ->
      {if det1<القليل من|قليل من> and np1[pl] "a few" | det1} np1[nodet] @0
  - np[indef,nom|acc|gen,owned,modified,!pronominal] = det<العديد من|عديد من|القليل من|قليل من|المزيد من|مزيد من|عدد قليل من> ^np[gen,owned|pronominal] ->
      det1 "of" np1[acc] @0
  - multitude = "عشرات|العشرات" "من"? -> "dozens of"
  - multitude = "مئات|المئات" "من"? -> "hundreds of"
  - multitude = "آلاف|الآلاف" "من"? -> "thousands of"
  - multitude = "ملايين|الملايين" "من"? -> "millions of"
  - multitude = "مليارات|المليارات" "من"? -> "billions of"
  - np[indef,nom|acc|gen,owned,modified] = multitude ^np[def,pl,!owned] -> multitude1 np1[nodet] @-1.5
  - np[owned,modified] = ^nom[indef,pl] "أكثر" -> nom1[$det="more"] @0
  - np[owned,modified] = ^nom[indef,mass,!modified] "أكثر" -> nom1[$det="more"] @-0.2
  - np[owned,modified] = ^nom[indef,pl] adj<كثير|عديد>[indef] -> nom1[$det="many"] @-0.4

  # After the noun, with a pronoun that resumes it.
  - np[owned,modified] = ^np[def,!pronominal,!heavy] det<كل|جميع> pron[3,gen,agree=np1] ->
      "all" np1 @0
  - np[owned,modified] = ^nom[def,s,!owned] det<كل> pron[3,gen,agree=nom1] -> nom1[$det="the whole"] @-0.2
  - np[heavy,modified] = ^nom[def|indef] "و" "غير" pron[3,gen] "من" np[def] -> nom1 "and other" np1[nodet] @-1
  - np[3,pl,def,nom|acc|gen] = "غير" pron[3,gen] -> "others" @-0.5
  - np[nom|acc|gen,mass,modified] = part<عدم> ^np[gen] -> "lack of" np1[nodet] @0.3
  - np[nom|acc|gen,modified] = "حتى" ^np[!pronominal,!time,!proper] -> "even" np1 @0.8
