# Verbs whose sense their object or their subject decides, from English.
from: en
templates:
  - vp[neg=np1] = ^verb<save>[!intr,!split,!governs] np[nonhuman,!pron] ->
      {if np1<money|time|energy|water|space|fuel|electricity|cost|effort> verb1[$verb=v<وَفَّرَ>,$obj=np1]
      | if np1<life|world|planet|country|city|animal|species|forest|company|economy|job|dog|cat> verb1[$verb=v<أَنْقَذَ>,$obj=np1]
      | verb1[$verb=v<حَفِظَ>,$obj=np1[!some,!object]]} @-0.1
  - vp = ^verb<take>[!intr,!split,!governs] np<medicine|pill|drug|tablet|vitamin|aspirin|antibiotic|dose> ->
      verb1[$verb=v<تَنَاوَلَ>,$obj=np1] @-0.2
  - vp = ^verb<take|catch>[!intr,!split,!governs] np<bus|train|taxi|plane|subway|flight|ferry|tram|elevator> ->
      verb1[$verb=v<اِسْتَقَلَّ>,$obj=np1] @-0.2
  - vp = ^verb<take>[!intr,!split,!governs] np<measure|step|action|decision|precaution|position|stance> ->
      verb1[$verb=v<اِتَّخَذَ>,$obj=np1] @-0.2
  - vp = ^verb<play>[!intr,!split,!governs] np<piano|guitar|violin|flute|drum|oud|instrument> ->
      verb1[$verb=v<عَزَفَ>] "على" np1[gen] @-0.2
  - vp = ^verb<raise>[!intr,!split,!governs] np<child|son|daughter|animal|cattle|sheep|chicken> ->
      verb1[$verb=v<رَبَّى>,$obj=np1] @-0.2
  - vp = ^verb<raise>[!intr,!split,!governs] np<question|issue|concern|doubt|suspicion|fear> ->
      verb1[$verb=v<أَثَارَ>,$obj=np1] @-0.2
  - vp = ^verb<run>[!intr,!split,!governs] np<company|business|shop|store|restaurant|hotel|school|country|campaign> ->
      verb1[$verb=v<أَدَارَ>,$obj=np1] @-0.2
  - vp = ^verb<run>[!intr,!split,!governs] np<program|application|app|script|command|engine|machine> ->
      verb1[$verb=v<شَغَّلَ>,$obj=np1] @-0.2
  - vp = ^verb<leave>[!intr,!split,!governs] np[!place,!time] -> verb1[pron=np1,$verb=v<تَرَكَ>,$obj=np1] @-0.05
  - vp = ^verb<study|teach|practice|practise>[!intr,!split] "medicine" -> verb1[$obj="الطب"] @-0.3
  - vp = ^verb<enter>[!intr,!split] np<name|address|email address|password|number|phone number|code|value|date|text|data|amount|username|detail|information> ->
      verb1[!governs,$verb=v<أَدْخَلَ>,$obj=np1] @-1
  - vp = ^verb<cut>[!intr,!split] np<job|cost|price|tax|spending|budget|rate|interest rate|emission|production|wage|salary|deficit> ->
      verb1[!governs,$verb=v<خَفَّضَ>,$obj=np1] @-1
  - vp = ^verb<say goodbye> "to" np[!nom] -> verb1[pron=np1,$verb=v<وَدَّعَ>,$obj=np1] @-1
  - vp = ^verb<paint>[!intr,!split] np<house|wall|door|room|fence|ceiling|kitchen|car> -> verb1[$verb=v<طَلَى>,$obj=np1] @-0.5
  - vp = ^verb<overlook>[!intr,!split] np<sea|ocean|river|lake|bay|beach|harbour|harbor|valley|garden|park|street|square|city|town|courtyard|mountain|Nile> ->
      verb1[!governs,$verb=v<أَطَلَّ>] "على" np1[gen] @-0.5
  - clause[3] = subject<shop|store|pharmacy|bank|museum|library|restaurant|cafe|office|market|supermarket|bakery|clinic|factory|school> ^vp<close>[pres|past,intr,!auxed,!gap,number=subject1] ->
      subject1[anna=^,$pred=vp1[!anna,$verb=v<أَغْلَقَ>]] @-0.8
  - vp = ^verb<use|accept|allow|enable|disable|block|clear|delete>[!intr,!split] "cookies" -> verb1[$obj="ملفات تعريف الارتباط"] @-0.5
  - vp = ^verb<drive>[!intr,!split] np[!nom,!heavy,human] pp<to> -> verb1[pron=np1,$verb=v<أَوْصَلَ>,$obj=np1] pp1 @-0.8
  - vp = ^verb<drive>[!intr,!split] np[!nom,!heavy,human] "home" -> verb1[pron=np1,$verb=v<أَوْصَلَ>,$obj=np1] "إلى المنزل" @-1.5
  - vp = ^verb<run>[intr] "out of" np[place,def,!bare] -> verb1 "خارج" np1[gen] @-3
  - vp = ^verb<turn|go>[intr] adjp[colour] -> verb1[$verb=v<أَصْبَحَ>] adjp1[agree=^,acc,indef] @-0.3
  - vp = ^verb<pay>[!intr,!split] np[!nom,human] np[!pron,nonhuman]? -> verb1[!governs] "ل+" np1[gen] np2[acc] @-0.5
  - vp = ^verb<pick up|pick>[split] np[!nom,!heavy,human] "up" -> verb1[pron=np1,$verb=v<أَقَلَّ>,$obj=np1] @-2
  - vp = ^verb<pick up>[!split] np<phone|receiver> -> verb1[$verb=v<رَفَعَ>,$obj=np1] @-0.5
  - vp = ^verb<put>[split] np[!nom,!heavy] "back" "in|into|on" np -> verb1[pron=np1,$verb=v<أَعَادَ>,$obj=np1] "إلى" np2[gen] @-2
  - vp[gap] = ^verb<sentence>[pp] "to" np[time] "in prison|in jail" -> verb1 "بالسجن" np1[acc] @-2

  # What takes time.
  - vp = ^verb<take>[!intr,!split,!governs] np[time,!pron] -> verb1[$verb=v<اِسْتَغْرَقَ>,$obj=np1[some]] @-0.3
  - vp[impersonal] = ^verb<take>[!intr,!split,!governs] np[human,!nom,!heavy]? np[time,!pron] "to" act[base,!gap] ->
      verb1[$verb=v<اِسْتَغْرَقَ>] act1 {if np1 "من" np1[gen]} np2[acc,some] @-1.2

  # What can be measured falls in another way than things do.
  - falling = ^vp<fall|drop>[intr,!auxed,!gap] -> vp1[$verb=v<اِنْخَفَضَ>] @0
  - falling[auxed] = ^auxpp falling[pp] -> auxpp1[$main=falling1] @-0.3
  - falling[auxed] = ^auxbase falling[base] -> auxbase1[complex,$main=falling1] @0
  - falling[auxed] = ^auxing falling[ing] -> auxing1[$main=falling1] @-0.7
  - clause[3] = subject<price|rate|number|temperature|sale|profit|share|stock|level|production|demand|inflation|unemployment|income|cost|value|index|export|import|revenue|population|percentage|growth|pressure|dollar|output|wage> ^falling[pres|past,number=subject1] ->
      subject1[anna=^,$pred=falling1[!anna]] @-0.8
  - clause[3] = subject<result|study|evidence|data|research|finding|report|figure|poll|survey|analysis|estimate> ^verb<suggest>[pres|past,number=subject1] thatclause[!gap] ->
      subject1[anna=^,$pred=verb1[!anna,!governs,$verb=v<أَشَارَ>]] "إلى أن" thatclause1 @-1.2

  # The same, where the object is the subject of a passive.
  - made = ^auxpass vp<make|take>[pp,gap,!auxed] -> auxpass1[$main=vp1[$verb=v<اِتَّخَذَ>]] @0
  - made[auxed] = ^auxpp made[pp] -> auxpp1[!main,$main=made1] @-0.3
  - made[auxed] = ^auxbase made[base] -> auxbase1[complex,$main=made1] @0
  - clause[3] = subject<decision|measure|step|action|precaution> ^made[pres|past,number=subject1] -> subject1[anna=^,$pred=made1[!anna]] @-0.8
  - vp = ^be[pres|past] "caused by" np[!nom] -> {if [vso] v<نَتَجَ>[^,s] | v<نَتَجَ>[^]} "عن" np1[gen] @-1.5
