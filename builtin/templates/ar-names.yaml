# Names. A `fullname` is a run of names, known or not, or of words in another script.
from: ar
templates:
  - fullname[proper] = ^name[!unknown] -> {if [the,!nodet] art<the>} $adj name1 @0
  - fullname[proper,def,nom|acc|gen] = ^name[unknown] -> $adj name1 @0.3
  - fullname[proper,3,s,m|f,def,nom|acc|gen,unknown] = sym -> sym1 @0.3
  - np = ^fullname -> fullname1 @0

  # The first name gives the gender.
  - fullname = ^name[human,!long] fullname[human] -> name1 fullname1 @0.6
  - fullname = ^name[human,long] fullname[human] -> name1 fullname1 @-0.8
  - fullname = ^name[human] fullname[unknown] -> name1 fullname1 @-0.6
  - fullname = ^name[human] fullname[!human] -> name1 fullname1[nodet] @1.5
  - fullname = ^name[human] unk -> name1 unk1 @0
  - fullname[proper,def,nom|acc|gen] = ^name[unknown] fullname[unknown] -> name1 fullname1 @-0.2
  - fullname[proper,def,nom|acc|gen] = ^name[unknown] fullname[!unknown] -> name1 fullname1[nodet] @0.8
  - fullname = ^name[place] fullname[unknown] -> name1 fullname1 @0.8
  - fullname[proper,3,s,m|f,def,nom|acc|gen,unknown] = sym fullname[unknown] -> sym1 fullname1 @-0.3
  - fullname = ^name[human] "بن|ابن" fullname -> name1 "bin" fullname1 @-0.5
  - fullname = ^name[human] ord[def] -> name1 art<the> ord1[cap] @0
  - fullname[modified] = ^name[!human,!unknown] ap[def,agree=name1,!heavy] -> {if name1[the] art<the>} ap1 name1 @0.8

  # A title or a description before a name.
  - np[proper,modified,3,s,def,human,nom|acc|gen,gender=n1] = n<سيد|سيدة>[def,s] fullname -> {if n1[f] "Mrs." | "Mr."} fullname1[nodet] @-1.8
  - np[proper,modified] = ^nom[def,title,!owned,!heavy] fullname[!place] -> nom1[nodet,cap] fullname1 @-0.7
  - np[proper,modified] = ^nom[def,human,s] fullname[human] -> nom1 fullname1 @0.5
  - np[proper,modified] = ^nom[def,human,s] fullname[unknown] -> nom1 fullname1 @-0.1
  - np[proper,modified] = ^nom[def,!human] fullname[unknown] -> nom1 fullname1 @0.9

  # A noun that says what kind of thing is named.
  - nom[def,proper,modified] = ^nom<جامعة|مطار|شارع|جزيرة|مقاطعة|مستشفى|كلية|ميدان|خليج|وادي|قلعة|قصر|محطة|ملعب|حديقة|جسر|معهد|كنيسة|مدرسة|سجن|ميناء>[cons,s]
      fullname -> nom1[nodet,cap,$adj=fullname1[nodet]] @-0.3
  - nom[def,proper,modified] = ^nom<نهر|فندق|صحراء|متحف|جائزة|قناة|بحر|محيط|مؤسسة|وكالة|جبل>[cons] fullname ->
      nom1[specific,cap,$adj=fullname1[nodet]] @-0.2
  - nom[def,proper,modified] = ^nom<بحيرة|إعصار|كوكب>[cons,s] fullname -> nom1[nodet,cap] fullname1 @-0.3
  - nom[def,proper,modified] = ^nom<شركة|صحيفة|مجلة|جريدة|ولاية|شهر|نادي|موقع|شبكة>[cons,s] fullname -> $adj fullname1 @-0.2
  - nom[def,proper,modified,heavy] = ^nom<مدينة|قرية|بلدة|مملكة|جمهورية|دولة>[cons] fullname -> nom1 "of" fullname1 @-0.2
  - nom[def,owned,modified] = ^nom[cons,!suffixed,human] fullname[unknown] -> nom1[$det=(fullname1 "+'s")] @0.1
  - nom[def,modified] = ^nom[cons,!suffixed,!human] fullname[unknown] -> nom1[specific,$adj=($adj fullname1)] @0.2
  - np[proper] = ^nom<لغة>[def,s] name[language] -> name1 @-1
  - np[proper,modified] = n<شمال|جنوب>[cons] n<شرق|غرب>[cons] ^fullname[place] -> n1 "+-+" n2 fullname1[nodet] @-1.8
  - np[proper,modified] = n<شمال|جنوب|شرق|غرب>[cons] ^fullname[place] ->
      {if n1<شمال> "northern" | if n1<جنوب> "southern" | if n1<شرق> "eastern" | "western"} fullname1[nodet] @-0.8

  # Quotation marks and brackets.
  - np[nom|acc|gen] = punct<"> ^np punct<"> -> punct1 np1 punct2 @0
  - fullname[proper,3,s,m|f,def,nom|acc|gen,unknown] = punct<"> np punct<"> -> punct1 np1 punct2 @0.3
  - aside = punct<(> np punct<)> -> punct1 np1 punct2 @0
  - np[heavy] = ^np[!pronominal,!joined] aside -> np1 aside1 @0
  - np[heavy] = ^np[proper,!joined] "," np[!pronominal,!joined] "," -> np1 "," np2 "," @1.2
  - np[heavy,modified] = ^np[def,human,!proper,!joined,!pronominal] "," np[proper,!joined] "," -> np1 "," np2 "," @0
  - np[heavy,modified] = ^np[!pronominal,!joined] ","? "و" pron[3,nom,agree=np1] np[!pronominal] punct<,> -> np1 "," np2 "," @-0.5
