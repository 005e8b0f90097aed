format: 1
name: builtin
description: General English and Modern Standard Arabic. The entries, templates and examples are model-written.

# The marks of lexical entries. docs/lexicon.md says more of those of the open classes.
marks:
  nosuffix: a noun or a name whose Arabic cannot take a suffix for its owner or for the dual
  mass: an uncountable or abstract noun
  time: a period or point of time
  month: a month
  weekday: a day of the week
  language: a language
  unit: a measure or currency
  title: can stand before a person's name
  place: a location
  the: a name that English writes with "the"
  colour: a colour
  nation: a nationality or religion
  intr: a verb with no direct object
  ditr: a verb with two objects
  annex: a verb phrase whose last word governs the object
  that: takes a that-clause
  inf: takes a to-infinitive with the same subject
  objinf: takes an object and an infinitive
  ger: takes an -ing clause
  copula: takes a predicate
  motion: a verb of movement to a place
  stative: a verb that has no English progressive
  ofpeople: a verb whose subject is mostly a person
  ofthings: a verb whose subject is mostly a thing
  countable: a mass noun that takes "a" with an adjective
  formal: a sense that is likelier in prose than in talk
  casual: a sense that is likelier in talk than in prose
  grade: an adverb that modifies an adjective
  freq: an adverb that stands before the English verb
  sentence: an adverb that comments on a whole clause
  tens: twenty to ninety
  power: hundred, thousand, million and their multiples
