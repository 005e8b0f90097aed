matching:
  threshold: 0.5
rules:
  - name: hue
    to: en
    when: {lemma: colour}
    do: {replace: hue}
    examples:
      - ألوان => Hues
  - name: kid
    to: en
    when: {lemma: child}
    do: {replace: kid}
disable: [kid]
