# Latin letters spelt out in Arabic: بي بي سي. A `letter` that is `literal` is no common Arabic word too, and a run of
# `letters` needs one of those to be a name.
from: ar
templates:
  - letter[literal] = "إيه|أيه|ايه" -> {if [suffixed] "A+" | "A"} @0
  - letter = "بي" -> {if [suffixed] "B+" | "B"} @0
  - letter[literal] = "سي" -> {if [suffixed] "C+" | "C"} @0
  - letter[literal] = "دي" -> {if [suffixed] "D+" | "D"} @0
  - letter = "إي" -> {if [suffixed] "E+" | "E"} @0
  - letter[literal] = "إف" -> {if [suffixed] "F+" | "F"} @0
  - letter[literal] = "جي" -> {if [suffixed] "G+" | "G"} @0
  - letter[literal] = "إتش" -> {if [suffixed] "H+" | "H"} @0
  - letter = "آي" -> {if [suffixed] "I+" | "I"} @0
  - letter = "كي|كيه" -> {if [suffixed] "K+" | "K"} @0
  - letter = "إل" -> {if [suffixed] "L+" | "L"} @0
  - letter = "إم" -> {if [suffixed] "M+" | "M"} @0
  - letter = "إن" -> {if [suffixed] "N+" | "N"} @0
  - letter = "أو" -> {if [suffixed] "O+" | "O"} @1.5
  - letter[literal] = "كيو" -> {if [suffixed] "Q+" | "Q"} @0
  - letter[literal] = "آر" -> {if [suffixed] "R+" | "R"} @0
  - letter[literal] = "إس" -> {if [suffixed] "S+" | "S"} @0
  - letter[literal] = "تي" -> {if [suffixed] "T+" | "T"} @0
  - letter[literal] = "يو" -> {if [suffixed] "U+" | "U"} @0
  - letter = "في" -> {if [suffixed] "V+" | "V"} @1.5
  - letter[literal] = "دبليو" -> {if [suffixed] "W+" | "W"} @0
  - letter[literal] = "إكس" -> {if [suffixed] "X+" | "X"} @0
  - letter[literal] = "واي" -> {if [suffixed] "Y+" | "Y"} @0
  - letter[literal] = "زد" -> {if [suffixed] "Z+" | "Z"} @0

  - letters[literal=letter1,literal=letter2] = letter letter -> letter1[suffixed] letter2[suffixed=^] @-0.5
  - letters[literal=letters1,literal=letter1] = letters letter -> letters1[suffixed] letter1[suffixed=^] @-0.8
  - fullname[proper,3,s,m|f,def,nom|acc|gen,unknown] = letters[literal] -> letters1 @0
