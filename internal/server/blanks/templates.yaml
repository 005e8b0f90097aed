# Templates are constructions: a pattern, an arrow, and what to write. Take out the # signs to try this one.
# from: en
# templates:
#   - nbar = "so-called" ^nbar -> nbar1 adj<مزعوم>[like=nbar1]
