# Light verbs, from English. The object chooses the Arabic verb, so it may have any determiner and adjectives.
from: en
templates:
  - vp[neg=np1] = ^verb<make|take>[!intr,!split] np<decision|step|measure|action|precaution|stand|position> ->
      verb1[$verb=v<اِتَّخَذَ>,$obj=np1] @-1
  - vp[neg=np1] = ^verb<make>[!intr,!split] np<mistake|error> -> verb1[$verb=v<اِرْتَكَبَ>,$obj=np1] @-1
  - vp[neg=np1] = ^verb<make>[!intr,!split] np<effort> -> verb1[$verb=v<بَذَلَ>,$obj=np1] @-1
  - vp[neg=np1] = ^verb<make>[!intr,!split] np<progress> -> verb1[$verb=v<أَحْرَزَ>,$obj=np1[some]] @-1
  - vp[neg=np1] = ^verb<make>[!intr,!split] np<money|living|fortune> -> verb1[$verb=v<كَسَبَ>,$obj=np1] @-1
  - vp[neg=np1] = ^verb<make>[!intr,!split] np<profit|gain|discovery|breakthrough> -> verb1[$verb=v<حَقَّقَ>,$obj=np1] @-1
  - vp[neg=np1] = ^verb<make>[!intr,!split] np<difference|noise|impact|mess> -> verb1[$verb=v<أَحْدَثَ>,$obj=np1] @-1
  - vp[neg=np1] = ^verb<make>[!intr,!split] np<plan|rule> -> verb1[$verb=v<وَضَعَ>,$obj=np1] @-1
  - vp[neg=np1] = ^verb<make>[!intr,!split] np<offer|suggestion|proposal|request|contribution|recommendation|complaint|sacrifice> ->
      verb1[$verb=v<قَدَّمَ>,$obj=np1] @-1
  - vp[neg=np1] = ^verb<make>[!intr,!split] np<change|call|comparison|adjustment|improvement|reservation|arrangement|distinction|assessment> ->
      verb1[$verb=v<أَجْرَى>,$obj=np1] @-1
  - vp[neg=np1] = ^verb<make>[!intr,!split] np<breakfast|lunch|dinner|meal|coffee|tea|soup|salad|sandwich|cake|list> ->
      verb1[$verb=v<أَعَدَّ>,$obj=np1] @-1
  - vp[neg=np1] = ^verb<make|give|deliver>[!intr,!split] np<speech|lecture> -> verb1[$verb=v<أَلْقَى>,$obj=np1] @-1
  - vp[neg=np1] = ^verb<make>[!intr,!split] np<statement|comment|remark> -> verb1[$verb=v<أَدْلَى>] "ب+" np1[gen,object] @-1
  - vp[neg=np1] = ^verb<make|take>[!intr,!split] np<trip|journey|visit|tour|attempt|walk> ->
      verb1[$verb=v<قَامَ>] "ب+" np1[gen,object] @-1
  - vp[neg=np1] = ^verb<take>[!intr,!split] np<look> -> verb1[$verb=v<أَلْقَى>,$obj=np1] @-1
  - vp[neg=np1] = ^verb<take>[!intr,!split] np<photo|picture|photograph> -> verb1[$verb=v<اِلْتَقَطَ>,$obj=np1] @-1
  - vp[neg=np1] = ^verb<take>[!intr,!split] np<bus|train|taxi|plane|flight|ferry> -> verb1[$verb=v<اِسْتَقَلَّ>,$obj=np1] @-1
  - vp[neg=np1] = ^verb<take>[!intr,!split] np<pill|medicine|medication|tablet> -> verb1[$verb=v<تَنَاوَلَ>,$obj=np1] @-1
  - vp[neg=np1] = ^verb<take>[!intr,!split] np<minute|hour|day|week|month|year>[indef] ->
      verb1[$verb=v<اِسْتَغْرَقَ>,$obj=np1] @-1
  - vp[neg=np1] = ^verb<ask>[!intr,!split] np<question> -> verb1[!governs,$verb=v<طَرَحَ>,$obj=np1] @-1
  - vp[neg=np1] = ^verb<tell>[!intr,!split] np<story|joke|tale> -> verb1[!governs,$verb=v<رَوَى>,$obj=np1] @-1
  - vp[neg=np1] = ^verb<lose>[!intr,!split] np<game|match|election|war|battle|race> -> verb1[$verb=v<خَسِرَ>,$obj=np1] @-0.5
  - vp[neg=np1] = ^verb<spend>[!intr,!split] np[time] -> verb1[$verb=v<قَضَى>,$obj=np1] @-0.5
  - vp[neg=np1] = ^verb<hold>[!intr,!split] np<meeting|conference|talk|session|summit> ->
      verb1[!governs,$verb=v<عَقَدَ>,$obj=np1] @-0.5
  - vp[neg=np1] = ^verb<miss>[!intr,!split] np<bus|train|flight|plane|meeting|class|lesson|chance|opportunity|deadline|party|appointment|game|match> ->
      verb1[!governs,$verb=v<فَوَّتَ>,$obj=np1] @-1
  - vp[neg=np1] = ^verb<catch>[!intr,!split] np<bus|train|flight|plane> -> verb1[!governs,$verb=v<لَحِقَ>] "ب+" np1[gen] @-1
  - vp[neg=np1] = ^verb<catch>[!intr,!split] np<fish> -> verb1[!governs,$verb=v<اِصْطَادَ>,$obj=np1] @-1
  - vp[neg=np1] = ^verb<pass>[!intr,!split] np<exam|test|examination> -> verb1[!governs,$verb=v<اِجْتَازَ>,$obj=np1] @-1
  - vp[neg=np1] = ^verb<pass>[!intr,!split] np<law|bill|resolution|legislation> -> verb1[!governs,$verb=v<أَقَرَّ>,$obj=np1] @-1
  - vp[neg=np1] = ^verb<meet>[!intr,!split] np<need|demand|requirement|expectation|standard|condition|criterion> ->
      verb1[!governs,$verb=v<لَبَّى>,$obj=np1] @-1
  - vp[neg=np1] = ^verb<keep>[!intr,!split] np<promise|word> -> verb1[!governs,$verb=v<أَوْفَى>] "ب+" np1[gen] @-1
  - vp[neg=np1] = ^verb<raise>[!intr,!split] np<money|fund> -> verb1[!governs,$verb=v<جَمَعَ>,$obj=np1] @-1
  - vp[neg=np1] = ^verb<break>[!intr,!split] np<law|rule|agreement> -> verb1[!governs,$verb=v<خَالَفَ>,$obj=np1] @-1
  - vp[neg=np1] = ^verb<break>[!intr,!split] np<record> -> verb1[!governs,$verb=v<حَطَّمَ>,$obj=np1] @-1
  - vp[neg=np1] = ^verb<do>[!intr,!split] np<homework|job|work|duty|exercise|task> -> verb1[!governs,$verb=v<أَدَّى>,$obj=np1] @-0.7
  - vp[neg=np1] = ^verb<do>[!intr,!split] np<research|experiment|test|study|survey> -> verb1[!governs,$verb=v<أَجْرَى>,$obj=np1] @-1
  - vp[neg=np1] = ^verb<play>[!intr,!split] np<song|video|music|record> -> verb1[!governs,$verb=v<شَغَّلَ>,$obj=np1] @-0.5
  - vp[neg=np1] = ^verb<open>[!intr,!split] np<factory|branch|museum|exhibition|session|conference|meeting|restaurant|clinic> ->
      verb1[!governs,$verb=v<اِفْتَتَحَ>,$obj=np1] @-0.5
  - vp[neg=np1] = ^verb<give>[!intr,!split] np<advice|support|information|example|presentation|assistance|explanation> ->
      verb1[!governs,$verb=v<قَدَّمَ>,$obj=np1] @-0.3
  - vp[neg=np1] = ^verb<make>[!intr,!split] np<promise> -> verb1[!governs,$verb=v<قَطَعَ>,$obj=np1] @-1
  - vp[neg=np1] = ^verb<make>[!intr,!split] np<video|film|movie> -> verb1[!governs,$verb=v<أَنْتَجَ>,$obj=np1] @-0.5
  - vp[neg=np1] = ^verb<take>[!intr,!split] np<exam|test> -> verb1[!governs,$verb=v<أَدَّى>,$obj=np1] @-0.5
  - vp[neg=np1] = ^verb<take>[!intr,!split] np<responsibility> -> verb1[!governs,$verb=v<تَحَمَّلَ>,$obj=np1] @-1
  - vp[neg=np1] = ^verb<take>[!intr,!split] np<time|patience|effort|courage>[bare] -> verb1[!governs,$verb=v<تَطَلَّبَ>,$obj=np1[some]] @-0.8
  - vp[neg=np1] = ^verb<lose>[!intr,!split] np<money|weight|bet> -> verb1[!governs,$verb=v<خَسِرَ>,$obj=np1] @-0.5
  - vp[neg=np1] = ^verb<hold>[!intr,!split] np<election|consultation|discussion|referendum> -> verb1[!governs,$verb=v<أَجْرَى>,$obj=np1] @-0.8
  - vp[neg=np1] = ^verb<hold>[!intr,!split] np<position|office|post> -> verb1[!governs,$verb=v<شَغَلَ>,$obj=np1] @-0.8
  - vp[neg=np1] = ^verb<get>[!intr,!split] np<message|letter|email|call|reply|answer> -> verb1[!governs,$verb=v<تَلَقَّى>,$obj=np1] @-0.5
  - vp[neg=np1] = ^verb<get|catch>[!intr,!split] np<flu|disease|virus|infection|cancer|fever> -> verb1[!governs,$verb=v<أُصِيبَ>] "ب+" np1[gen] @-0.8
  - vp[neg=np1] = ^verb<serve>[!intr,!split] np<sentence|term> -> verb1[!governs,$verb=v<قَضَى>,$obj=np1] @-1
  - vp[neg=np1] = ^verb<draw>[!intr,!split] np<conclusion|lesson> -> verb1[!governs,$verb=v<اِسْتَخْلَصَ>,$obj=np1] @-1
  - vp[neg=np1] = ^verb<do>[!intr,!split] np<drug> -> verb1[!governs,$verb=v<تَعَاطَى>,$obj=np1] @-1
  - vp[neg=np1] = ^verb<hold>[!intr,!split] np<breath> -> verb1[!governs,$verb=v<حَبَسَ>,$obj=np1] @-1
  - vp[neg=np1] = ^verb<develop>[!intr,!split] np<plan|strategy|policy|framework|guideline|programme|standard> ->
      verb1[!governs,$verb=v<وَضَعَ>,$obj=np1] @-0.8

  # A participle after such a noun.
  - nom[heavy] = ^nbar<progress> "made" -> nbar1 v<أَحْرَزَ>[pp,like=^] @-1
  - nom[heavy] = ^nbar<effort> "made" -> nbar1 v<بَذَلَ>[pp,like=^] @-1
  - nom[heavy] = ^nbar<measure|action|step|decision> "taken" -> nbar1 v<اِتَّخَذَ>[pp,like=^] @-1
  - nom[heavy] = ^nbar<meeting|session|conference|summit|workshop> "held" -> nbar1 v<عَقَدَ>[pp,like=^] @-1
