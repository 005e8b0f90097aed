# Which features of a word may differ between a text and an example: Figure 4 of Phillips, Cavalli-Sforza and Brown,
# "Improving Example Based Machine Translation Through Morphological Generalization and Adaptation". Its third column,
# the differences that change the translation, is in to-english.yaml and to-arabic.yaml. A difference that no rule
# speaks of is refused.
matching:
  # From Bar and Dershowitz, "Tel Aviv University's System Description for IWSLT 2010", section 4.
  scores: {text: 1, cardinal: 1, synonym: 0.95, stem: 0.9, proper-noun: 0.9, lemma: 0.8, morphological: 0.4}
  threshold: 0.5
  synonyms: 4
  phrases: [nom]
  negations: [لا]
  article: specific
rules:
  # Not allowed.
  - name: same-class-aspect-voice
    when: {differs: [class, aspect, voice, degree]}
    do: refuse
    examples:
      - {given: يقرأ الكتاب = he reads the book, text: قرأ الكتاب}
  - name: same-gender-of-nouns
    when: {differs: gender, class: [n, name]}
    do: refuse
    examples:
      - {given: المعلم الجديد = the new teacher, text: المعلمة الجديدة}

  # Allowed as they are.
  - name: any-gender
    when: {differs: gender, class: [adj, dem, rel, num, ord]}
    do: keep
    examples:
      - {given: متعب جدا = very tired, text: متعبة جدا, offers: very tired}
  - name: nominative-or-accusative
    when: {differs: case, was: [nom, acc], now: [nom, acc]}
    do: keep
    examples:
      - {given: المعلمون الجدد = the new teachers, text: المعلمين الجدد, offers: the new teachers}
  - name: any-mood
    when: {differs: mood}
    do: keep
    examples:
      - {given: يكتبون الدرس = write the lesson, text: يكتبوا الدرس, offers: write the lesson}

  # Another word, and the repair for it.
  - name: synonym
    when: {differs: word, level: synonym}
    do: keep
  - name: other-number-or-name
    when: {differs: word, level: [cardinal, proper-noun]}
    do: {replace: $new}
    examples:
      - {given: الغرفة 12 = suite 12, text: الغرفة 40, offers: suite 40}
      - {given: long live Egypt = تحيا مصر, text: long live Tunisia, offers: تحيا تونس}
  - name: other-word
    to: en
    when: {differs: word, level: morphological}
    do: {replace: $new}
    examples:
      - {given: مسؤولية الأمن = the security responsibility, text: مجلس الأمن, offers: the security council}
