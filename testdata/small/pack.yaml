format: 1
name: small
description: Words for the tests, which add their own templates.
marks:
  mass: uncountable
  time: a period of time
  place: a location
  neg: negated
