# Verbs whose sense their object decides, from English.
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

  # What takes time.
  - vp = ^verb<take>[!intr,!split,!governs] np[time,!pron] -> verb1[$verb=v<اِسْتَغْرَقَ>,$obj=np1[some]] @-0.3
  - vp[impersonal] = ^verb<take>[!intr,!split,!governs] np[human,!nom,!heavy]? np[time,!pron] "to" act[base,!gap] ->
      verb1[$verb=v<اِسْتَغْرَقَ>] act1 {if np1 "من" np1[gen]} np2[acc,some] @-1.2
