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
  - vp[neg=np1] = ^verb<make>[!intr,!split] np<change|call|comparison|adjustment|improvement|reservation> ->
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
