# How an Arabic translation follows the differences between an English text and an example. For each difference, the
# first rule that holds and finds its words runs.
rules:
  - name: ar-number
    to: ar
    when: {differs: number, class: n}
    do:
      - inflect: number
      - {inflect: [number, gender, humanness], find: adj, side: after, over: pron, optional: true}
    examples:
      - {given: the old book = الكتاب القديم, text: the old books, offers: الكتب القديمة}

  # The verb follows its subject pronoun.
  - name: ar-agreeing-verb
    to: ar
    when: {differs: [person, number], class: v}
    do: keep
  - name: ar-subject
    to: ar
    when: {differs: subject, was: some, now: some, class: v}
    do:
      - inflect: [person, number, gender]
      - {replace: 'pron<هو>[nom]', find: pron, over: part, optional: true}
    examples:
      - {given: I love tea = أعشق الشاي, text: she loves tea, offers: تعشق الشاي}
      - {given: I love tea = أنا أعشق الشاي, text: we love tea, offers: نحن نعشق الشاي}
  - name: ar-object
    to: ar
    when: {differs: object, was: some, now: some, class: v}
    do: {replace: 'pron<هو>[acc]', find: pron, side: after}
    examples:
      - {given: I love you = أعشقك, text: I love them, offers: أعشقهم}
  - name: ar-object-of-preposition
    to: ar
    when: {differs: object, was: some, now: some}
    do: {replace: 'pron<هو>[gen]', find: pron, side: after, over: prep}
    examples:
      - {given: I miss you = أشتاق إليك, text: I miss him, offers: أشتاق إليه}

  # Articles and possessives. The last noun of a construct takes them.
  - name: ar-definiteness-of-construct
    to: ar
    when: {differs: definiteness}
    do: {inflect: state, find: n, side: after}
    examples:
      - {given: the bus station = محطة الحافلات, text: a bus station, offers: محطة حافلات}
  - name: ar-definiteness
    to: ar
    when: {differs: definiteness}
    do:
      - inflect: state
      - {inflect: state, find: adj, side: after, optional: true}
    examples:
      - {given: the old book = الكتاب القديم, text: an old book, offers: كتاب قديم}
  - name: ar-other-possessive
    to: ar
    when: {differs: possessive, was: some, now: some}
    do: {replace: poss<+ه>, find: pron, side: after, over: n}
    examples:
      - {given: my old book = كتابي القديم, text: our old book, offers: كتابنا القديم}
  - name: ar-possessive-of-construct
    to: ar
    when: {differs: possessive, was: none}
    do:
      - {inflect: cons, find: n, side: after}
      - {insert: poss<+ه>, side: after, over: n}
    examples:
      - {given: the bus station = محطة الحافلات, text: our bus station, offers: محطة حافلاتنا}
  - name: ar-possessive
    to: ar
    when: {differs: possessive, was: none}
    do:
      - inflect: cons
      - {inflect: def, find: adj, side: after, optional: true}
      - {insert: poss<+ه>, side: after}
    examples:
      - {given: an old book = كتاب قديم, text: my old book, offers: كتابي القديم}
  - name: ar-definite-for-possessive
    to: ar
    when: {differs: possessive, now: none, features: def}
    do: [{delete: true, find: pron, side: after}, inflect: def]
    examples:
      - {given: my old book = كتابي القديم, text: the old book, offers: الكتاب القديم}
  - name: ar-indefinite-for-possessive
    to: ar
    when: {differs: possessive, now: none}
    do:
      - {delete: true, find: pron, side: after}
      - inflect: indef
      - {inflect: indef, find: adj, side: after, optional: true}
    examples:
      - {given: my old book = كتابي القديم, text: an old book, offers: كتاب قديم}
