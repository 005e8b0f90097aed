# How an English translation follows the differences between an Arabic text and an example. For each difference, the
# first rule that holds and finds its words runs.
rules:
  - name: en-agreeing-word
    to: en
    when: {differs: [number, definiteness], class: [adj, ord, rel]}
    do: keep

  # The number of a noun.
  - name: en-indefinite-plural
    to: en
    when: {differs: number, class: n, now: pl, features: indef}
    do:
      - inflect: pl
      - {delete: true, find: art, over: &modifiers [adj, adv, n, unk, ord], optional: true}
    examples:
      - {given: كتاب قديم = an old book, text: كتب قديمة, offers: old books}
  - name: en-indefinite-singular
    to: en
    when: {differs: number, class: n, now: s, features: indef}
    do:
      - inflect: s
      - &no-determiner {delete: true, find: [art, poss], over: *modifiers, optional: true}
      - {insert: a, over: *modifiers}
    examples:
      - {given: بيوت قديمة = old houses, text: بيت قديم, offers: an old house}
  - name: en-dual
    to: en
    when: {differs: number, class: n, now: du, features: def}
    do: [inflect: pl, {insert: two, over: *modifiers}]
    examples:
      - {given: الكتاب القديم = the old book, text: الكتابان القديمان, offers: the two old books}
  - name: en-number
    to: en
    when: {differs: number, class: n, was: [s, pl], now: [s, pl]}
    do: {inflect: number}
    examples:
      - {given: الكتاب القديم = the old book, text: الكتب القديمة, offers: the old books}

  # The subject that a verb's ending stands for.
  - name: en-subject
    to: en
    when: {differs: [person, number, gender], class: v}
    do:
      - {replace: 'pron<he>[nom]', find: pron, over: adv}
      - inflect: [person, number]
    examples:
      - {given: أحب الشاي = I adore tea, text: يحب الشاي, offers: he adores tea}
      - {given: يحب الشاي = he adores tea, text: نحب الشاي, offers: we adore tea}
  - name: en-subject-of-auxiliary
    to: en
    when: {differs: [person, number, gender], class: v}
    do:
      - {replace: 'pron<he>[nom]', find: pron, over: [adv, part, be, have, do, modal]}
      - {inflect: [person, number], find: [be, have, do], over: [adv, part], optional: true}
    examples:
      - {given: أنتظر القطار = I am awaiting the train, text: ننتظر القطار, offers: we are awaiting the train}
  - name: en-gender-of-verb
    to: en
    when: {differs: gender, class: v}
    do: keep
  - name: en-subject-pronoun
    to: en
    when: {differs: subject, now: some}
    do: {replace: 'pron<he>[nom]', find: pron, over: [adv, part, be, have, do, modal]}
    examples:
      - {given: أحب الشاي = I adore tea, text: أنا أحب الشاي, offers: I adore tea}
  - name: en-no-subject-pronoun
    to: en
    when: {differs: subject, now: none}
    do: keep

  # Object pronouns.
  - name: en-other-object
    to: en
    when: {differs: object, was: some, now: some}
    do: {replace: 'pron<he>[acc]', find: [pron, poss], side: after, over: prep}
    examples:
      - {given: أفتقدك كثيرا = I miss you dearly, text: أفتقدهم كثيرا, offers: I miss them dearly}
  - name: en-add-object
    to: en
    when: {differs: object, was: none, class: v}
    do: {insert: 'pron<he>[acc]', side: after}
    examples:
      - {given: زرنا أمس = we visited yesterday, text: زرناهم أمس, offers: we visited them yesterday}
  - name: en-drop-object
    to: en
    when: {differs: object, now: none, class: v}
    do: {delete: true, find: pron, side: after}
    examples:
      - {given: زرناهم أمس = we visited them yesterday, text: زرنا أمس, offers: we visited yesterday}

  # Articles and possessives.
  - name: en-definite
    to: en
    when: {differs: [definiteness, possessive], now: [def, none], class: n, features: def}
    do: [*no-determiner, {insert: the, over: *modifiers}]
    examples:
      - {given: كتاب قديم = an old book, text: الكتاب القديم, offers: the old book}
      - {given: كتابي القديم = my old book, text: الكتاب القديم, offers: the old book}
  - name: en-indefinite
    to: en
    when: {differs: [definiteness, possessive], now: [indef, none], class: n, features: s}
    do:
      - *no-determiner
      - offer: [{insert: a, over: *modifiers}, keep]
    examples:
      - {given: الكتاب القديم = the old book, text: كتاب قديم, offers: [an old book, old book]}
  - name: en-bare-plural
    to: en
    when: {differs: [definiteness, possessive], now: [indef, none], class: n, features: pl}
    do: *no-determiner
    examples:
      - {given: الكتب القديمة = the old books, text: كتب قديمة, offers: old books}
  - name: en-possessive
    to: en
    when: {differs: possessive, now: some}
    do: [*no-determiner, {insert: poss<his>, over: *modifiers}]
    examples:
      - {given: الكتاب القديم = the old book, text: كتابنا القديم, offers: our old book}

  # Negation.
  - name: en-negate
    to: en
    when: {differs: negation, was: none, features: pres}
    do:
      - {insert: 'do<do>[pres]', over: adv}
      - {insert: not, over: adv}
      - inflect: base
    examples:
      - {given: يحب الشاي = he adores tea, text: لا يحب الشاي, offers: he does not adore tea}
  - name: en-affirm
    to: en
    when: {differs: negation, now: none, features: pres}
    do:
      - {delete: true, find: part, over: adv}
      - {delete: true, find: do, over: adv}
      - inflect: [pres, person, number]
    examples:
      - {given: لا يحب الشاي = he does not adore tea, text: يحب الشاي, offers: he adores tea}

  # Prepositions and conjunctions that are written on the first word.
  - name: en-add-preposition
    to: en
    when: {differs: preposition, was: none, position: first}
    do: {insert: $new, at: start}
    examples:
      - {given: الكتاب القديم = the old book, text: للكتاب القديم, offers: for the old book}
  - name: en-other-preposition
    to: en
    when: {differs: preposition, now: some, position: first}
    do: {replace: $new, at: start, find: prep}
    examples:
      - {given: بالكتاب القديم = with the old book, text: للكتاب القديم, offers: for the old book}
  - name: en-drop-preposition
    to: en
    when: {differs: preposition, now: none, position: first}
    do: {delete: true, at: start, find: prep}
    examples:
      - {given: للكتاب القديم = for the old book, text: الكتاب القديم, offers: the old book}
  - name: en-add-conjunction
    to: en
    when: {differs: conjunction, now: some, position: first}
    do:
      - &no-conjunction {delete: true, at: start, find: conj, optional: true}
      - offer: [{insert: $new, at: start}, keep]
    examples:
      - {given: الكتاب القديم = the old book, text: والكتاب القديم, offers: [and the old book, the old book]}
  - name: en-drop-conjunction
    to: en
    when: {differs: conjunction, now: none, position: first}
    do: *no-conjunction
    examples:
      - {given: والكتاب القديم = and the old book, text: الكتاب القديم, offers: the old book}
