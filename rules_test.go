package qalib_test

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/qalib-mt/qalib"
)

func withFiles(t *testing.T, packs ...files) *qalib.Translator {
	t.Helper()
	var options []qalib.OpenOption
	for _, pack := range packs {
		options = append(options, qalib.WithPack(pack.write(t)))
	}
	translator, err := qalib.Open(options...)
	require.NoError(t, err)
	return translator
}

const houseStyle = `
rules:
  - {name: volume, to: en, when: {lemma: book, class: n}, do: {replace: almanac}}
  - {name: cat, to: en, when: {lemma: cat}, do: {replace: dog}}
  - {name: dog, to: en, when: {lemma: dog}, do: {replace: cat}}
  - {name: grow, to: en, when: {word: river}, do: {insert: river, side: after}}
  - {name: plain, to: en, when: {word: very, before: cold}, do: delete}
  - {name: many, to: en, when: {source: باب, class: n}, do: {inflect: pl}}
  - {name: kin, to: en, when: {cluster: نافذة, class: n}, do: {replace: casement}}
  - {name: last, to: en, when: {word: today, position: last}, do: {move: before, over: [v, pron]}}
  - {name: either, to: en, when: {word: sea}, do: {offer: [{replace: ocean}, keep]}}
  - {name: greeting, to: en, when: {word: good morning}, do: {replace: top of the morning}}
  - {name: bare, to: en, when: {lemma: school}, do: {delete: true, find: art, over: adj}}
  - {name: greedy, to: en, when: {class: sym}, do: delete}
  - {name: jawwal, to: ar, when: {lemma: هاتف}, do: {replace: جوال}}
`

func TestRulesOfStyle(t *testing.T) {
	translator := withFiles(t, files{
		"style.yaml":   houseStyle,
		"examples.tsv": "Ring me up. ; كلمني بالهاتف.",
	})
	expect(t, translator, qalib.Options{}, `
		هذا كتاب. => This is an almanac.
		كتبي => My almanacs
		قطتي وكلبي => My dog and my cat
		النهر => The river river
		بيتي بارد جدا. => My house is cold.
		بيتي جميل جدا. => My house is very beautiful.
		الباب => The doors
		النافذة => The casement
		وصلنا اليوم. => Today we arrived.
		صباح الخير. => Top of the morning.
		المدرسة الكبيرة => Big school
		الكتاب {name} => The almanac {name}
		my phone => جوالي
		for the phones => للجوالات
		Ring me up. => كلمني بالجوال.`)

	r := translate(t, translator, "البحر", qalib.Options{Alternatives: 1})
	assert.Equal(t, "The ocean", r.Text)
	assert.Equal(t, []string{"The sea"}, r.Alternatives)

	r = translate(t, translator, "هذا كتاب.", qalib.Options{})
	last := r.Alignment[len(r.Alignment)-2]
	assert.Equal(t, "almanac", r.Text[last.Target.Start:last.Target.End])
	assert.Equal(t, "كتاب", "هذا كتاب."[last.Source.Start:last.Source.End])
}

func TestLaterPacksOverrideAndDisableRules(t *testing.T) {
	translator := withFiles(t, files{"style.yaml": houseStyle}, files{"mine.yaml": `
disable: [grow]
rules:
  - {name: volume, to: en, when: {lemma: book}, do: {replace: tome}}`})
	expect(t, translator, qalib.Options{}, `
		كتبي => My tomes
		النهر => The river`)
}

func TestMistakesInRules(t *testing.T) {
	rule := func(rest string) string { return "rules:\n- {name: a, " + rest + "}" }
	for content, want := range map[string]string{
		"rule: []":                        `1:1: unknown key "rule"; did you mean "rules"?`,
		"- name: a":                       `1:1: a list with no key`,
		"rules:\n  - name: a\n\tto: en\n": `3:1: found a tab character that violates indentation; indent with spaces`,
		"rules:\n  - name: a\n    to: en\n   do: keep\n":                      `4:4: did not find expected '-' indicator; indent this line`,
		"rules:\n- when: {word: x\n  do: keep\n":                              `2:9: did not find expected ',' or '}'; close the bracket`,
		"rules:\n- when: word: x\n":                                           `2:13: mapping values are not allowed in this context; put braces`,
		"rules:\n- do: {insert: poss<his>[1,s]}\n":                            `2:25: did not find expected ',' or '}'`,
		"rules:\n- do: {insert: \"x}\n  to: en\n":                             `2:16: found unexpected end of stream; close the quotes`,
		"rules:\n- name: a\n  do: *x\n":                                       `3:7: unknown anchor 'x' referenced`,
		"matching: {synonyms: 6}":                                             `1:22: expected a level of the thesaurus, from 1 to 5`,
		"disable: [ghost]":                                                    `1:11: no rule is named "ghost"`,
		"matching: {scores: {lemma: 80}}":                                     `1:28: expected a number from 0 to 1`,
		rule("to: en, when: {lema: x}, do: delete"):                           `2:28: unknown key "lema"; did you mean "lemma"?`,
		rule("to: en, when: {word: x}, do: {replce: y}"):                      `2:43: unknown key "replce"; did you mean "replace"?`,
		rule("to: en, when: {word: x}, do: replace"):                          `2:42: "replace" needs a value`,
		rule("to: en, when: {word: x}"):                                       `2:3: the rule has no "do"`,
		rule("when: {word: هاتف}, do: delete"):                                `2:3: say which language the rule writes; add "to: ar"`,
		rule("to: en, when: {word: هاتف}, do: delete"):                        `write "to: ar"`,
		rule("to: en, when: {class: noun}, do: delete"):                       `2:35: unknown class "noun"; did you mean "n"?`,
		rule("to: en, when: {word: x}, do: {inflect: plural}"):                `did you mean "pl"?`,
		rule("to: en, when: {position: first}, do: delete"):                   `the condition picks no words`,
		rule("to: en, when: {word: x}, do: refuse"):                           `"refuse" stands alone`,
		rule("to: en, when: {word: x}, do: {offer: [keep, {offer: [keep]}]}"): `an offer inside an offer`,
		rule("when: {differs: numbr}, do: keep"):                              `did you mean "number"?`,
		rule("to: en, when: {word: x}, do: delete, examples: [x]"):            `expected "source => translation"`,
	} {
		_, err := trySmall(t, nil, files{"r.yaml": content})
		assert.ErrorContains(t, err, want, content)
		assert.Regexp(t, `r\.yaml:\d+:\d+: `, err)
	}
}

func TestTheRulesOfTheManualPassTheirExamples(t *testing.T) {
	manual, err := os.ReadFile(filepath.Join("docs", "rules.md"))
	require.NoError(t, err)
	ran := 0
	for _, block := range strings.Split(string(manual), "```yaml\n")[1:] {
		if content, _, _ := strings.Cut(block, "```"); strings.Contains(content, "examples:") {
			results, err := withFiles(t, files{"rules.yaml": content}).RunTests(t.Context())
			require.NoError(t, err)
			for _, r := range results {
				assert.True(t, r.Passed, "%s gave %s", r.Source, r.Got)
				ran++
			}
		}
	}
	assert.Positive(t, ran)
}
