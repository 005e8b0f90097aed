# Placeholders, and words in Latin letters, from Arabic.
from: ar
templates:
  - count[many] = ^sym[numeric] -> sym1 @-0.3
  - np[pl,nom|acc|gen,owned,modified] = sym[placeholder] ^nom[indef,pl] -> nom1[$det=sym1] @0
  - np[pl,nom|acc|gen,owned,modified] = sym[placeholder,!first] ^nom[indef,s] -> nom1[pl,$det=sym1] @1.6
  - np[3,pl,m|f,def|indef,nom|acc|gen,proper] = sym[placeholder|numeric] "من|من أصل" sym[placeholder|numeric] -> sym1 "of" sym2 @-1
  - np[proper,modified] = ^nom[def,s,!modified] sym[numeric] "من|من أصل" sym[numeric] -> nom1[nodet] sym1 "of" sym2 @-1
  - np[3,s,m|f,def|indef,nom|acc|gen,proper] = digits[!year] sym[!placeholder,!numeric] -> digits1 sym1 @0.2
  - percent = sym<%|٪> digits -> digits1 "+%" @-0.5

  # A run of foreign words with the numbers in it is one name: "Windows 11 Pro".
  - foreign = sym[identifier] -> sym1 @0
  - foreign = foreign digits[!clock] -> foreign1 digits1 @-1.5
  - foreign = foreign sym[identifier] -> foreign1 sym1 @-0.6
  - fullname[proper,3,s,m|f,def,nom|acc|gen,unknown] = foreign -> foreign1 @0.31
  - nom[3,s,m|f,def,nom|acc|gen] = "ال" foreign -> {if $det $det | art<the>} $adj foreign1 @-1
  # Such a name does not make its noun definite.
  - nom[indef,modified] = ^nom[cons,!suffixed,!human] foreign -> nom1[$adj=($adj foreign1)] @0.8
