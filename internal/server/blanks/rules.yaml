# Rewrite rules change a translation after it is chosen. Take out the # signs to try this one.
# rules:
#   - name: british-colour
#     to: en
#     when: {lemma: color}
#     do: {replace: colour}
