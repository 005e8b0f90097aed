# Constructions: a pattern of words, classes and chunks, an arrow, and what to write.
from: en
templates:
  # "a would-be writer": the noun comes first, and the adjective agrees with it.
  - nbar = "would-be" ^nbar -> nbar1 adj<طامح>[like=nbar1]
