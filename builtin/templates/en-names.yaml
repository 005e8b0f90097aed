# Names, from English. A proper is a run of names, with any title.
from: en
templates:
  - proper = ^name -> name1
  - proper[human] = ^name[human|nonhuman,!place,!month,!weekday,!language] proper[!place,!month,!weekday,!language] ->
      name1 proper1 @0.2
  - proper[human] = ^name[unknown] proper[!month,!weekday] -> name1 proper1 @0.2
  # After a given name or a title, any word with a capital is a surname.
  - proper[human] = ^name[human,!unknown] name[unknown] -> name1 name2 @-1.5
  - proper[human,gender=n1] = n[title,s,cap] ^name[unknown] -> n1[def,case=^] name1 @-1
  - proper = name[place] ^proper[unknown] -> name1 proper1 @1
  - proper[human,gender=n1] = n[title,s] ^proper[!place] -> n1[def,case=^,gender=proper1] proper1 @-0.3
  - proper = ^proper[!month] digits[!year] -> proper1 digits1 @2
  - proper = ^proper "&" proper -> proper1 "و+" proper2 @0.2
  - particle = "de" -> "دي"
  - particle = "del" -> "ديل"
  - particle = "da" -> "دا"
  - particle = "du" -> "دو"
  - particle = "la" -> "لا"
  - particle = "van" -> "فان"
  - particle = "von" -> "فون"
  - particle = "bin|ibn" -> "بن"
  - proper = ^proper particle particle? proper -> proper1 particle1 particle2 proper2 @0
  - np[def] = whose ^name[nosuffix] -> name1 adj<خاص>[like=^,def] "ب+" pron<هو>[gen,agree=whose1]
  - np[def] = whose ^name[language] -> n<لغة>[cons,case=^,$owner=whose1] name1 @0
  - proper[place] = "Mt|Mt.|Mount" "."? ^proper -> "جبل" proper1 @-1
  - proper[place] = "Lake" ^proper -> "بحيرة" proper1 @-1
  - np[def] = "the"? proper ^n<university|college|street|hospital|hotel|airport|museum|square|river|island|county|province|school|institute|bridge|stadium|station|prize|award|foundation>[s,cap] ->
      n1[cons,$owner=proper1[gen]] @-1.5
  - quarter = "northern|north" -> "شمال"
  - quarter = "southern|south" -> "جنوب"
  - quarter = "eastern|east" -> "شرق"
  - quarter = "western|west" -> "غرب"
  - quarter = "central" -> "وسط"
  - np[3,s,m,nonhuman,def,place] = quarter proper[place] -> quarter1 proper1 @0.3
  - proper = ^proper sym -> proper1 sym1 @1.5
  - np[def] = ^proper -> proper1
  - np[def] = "the" ^proper[the] -> proper1 @0
  - np[def] = "the" ^proper[!the] -> proper1 @1.2
  - np[def] = adjp[!heavy] ^proper -> proper1 adjp1[agree=proper1,def] @2
  - np[def] = "the" adjp[!heavy] ^proper -> proper1 adjp1[agree=proper1,def] @1.5
  # A description before a name: "the Dutch painter Vermeer", "my friend Layla".
  - np[def] = "the"? nbar[human,s] ^proper[!place] -> nbar1[def,case=^,gender=proper1] proper1 @0.8
  - np[def] = whose nbar[human,s] ^proper[!place] -> nbar1[cons,case=^,gender=proper1,$owner=whose1] proper1 @0.6
  - np[def] = np[!heavy,!pron] "'s" nbar[human,s] ^proper[!place] ->
      nbar1[cons,case=^,gender=proper1,$owner=np1[gen]] proper1 @0.6
  - np[def,heavy] = "the"? nbar[human,s] "of" np[!heavy,!pron] ","? ^proper[human] ->
      nbar1[cons,case=^,gender=proper1,$owner=np1[gen]] proper1 @1.2
  - np[def] = "the" ^nbar[nonhuman,s] proper -> nbar1[cons,$owner=proper1] @2.2
  - np[def] = ^nbar[nonhuman,s,cap] proper -> nbar1[cons,$owner=proper1] @1.2
  - np[def] = ^proper "of" np -> proper1 "من" np1[gen] @1.5
  - np[def] = ^proper[place] "," proper[place] -> proper1 "،" proper2 @1.5

  # Someone who is spoken to.
  - called = proper[!place,!month,!weekday,!language,!the] -> "يا" proper1 @0
  - called = "my" nbar[human] -> "يا" nbar1[cons,acc,$owner=poss<+ه>[1,s]] @0
  - called = n<mom|mum|dad|mother|father|sir|madam|son|brother|sister|friend>[s] -> "يا" n1[cons,$owner=poss<+ه>[1,s]] @0
  - called = "buddy|pal|mate|dude|my friend" -> "يا صديقي" @-0.8
  - called = n<doctor|professor|man|boy|girl|guy|child|kid> -> "يا" n1[nom,indef] @0.3
  - called = "honey|darling|dear|sweetheart|sweetie" -> {if [you_f] "يا عزيزتي" | "يا عزيزي"} @-1
  - chunk = "," called[!long] punct<.|?|!> -> called1 punct1 @-0.2
  - chunk = called[initial] "," command -> called1 "،" command1 @0
  - chunk = called[first] "," query[question] -> called1 "،" query1 @-0.7
  - chunk = called[initial,!long] "," clause[!gap,1|2] -> called1 "،" clause1 @0
