package document

import (
	"regexp"
	"slices"
	"strings"
)

// pluralForm is one of Arabic's six, with a number that takes it.
type pluralForm struct {
	// category is the form's name in Unicode CLDR.
	category, digits string
}

// arabicForms is in gettext's order.
var arabicForms = [...]pluralForm{
	{"zero", "0"}, {"one", "1"}, {"two", "2"}, {"few", "3"}, {"many", "11"}, {"other", "100"},
}

// The indices of some forms.
const (
	formOne = 1
	formFew = 3
)

var (
	// placeholder matches a printf directive, with its argument's number or name in the first group, or another
	// placeholder that may stand for a number.
	placeholder = regexp.MustCompile(`%%|%(\d+\$|\(\w+\))?[-+#0']*(?:\d+|\*)?(?:\.(?:\d+|\*))?(?:<PRI\w+>|(?:hh?|ll?|[Lzjt])?[a-zA-Z@])` +
		`|%L?[1-9]\b|\{\{ ?\w+ ?\}\}|[$%]?\{\w*(?::[^{}\s]*)?\}|\$\(\w+\)|\$\d\b`)
	numberPlaceholder = regexp.MustCompile(`^%[^a-zA-Z(]*(?:\(\w+\))?[^a-zA-Z]*[hlzjt]*[diun]$|PRI[diu]|(?i:count|num|total|\bn\b)`)
	wordForOne        = regexp.MustCompile(`^(?i:one|an?|1) `)
	nounFollows       = regexp.MustCompile(`^ \pL`)
)

// count adds a placeholder that is to be translated as the number of a form.
func (r *run) count(raw string, form pluralForm) { r.add(count, raw).text = form.digits }

// findCount returns the place of the placeholder that decides a message's form: the last one up to the word in which
// the plural differs from the singular, and one that looks like a number if there is any.
func findCount(singular, plural string) (place Span, found bool) {
	differs := 0
	for differs < min(len(singular), len(plural)) && singular[differs] == plural[differs] {
		differs++
	}
	all := slices.DeleteFunc(placeholder.FindAllStringIndex(plural, -1), func(m []int) bool { return plural[m[0]:m[1]] == "%%" })
	numbers := slices.DeleteFunc(slices.Clone(all), func(m []int) bool { return !numberPlaceholder.MatchString(plural[m[0]:m[1]]) })
	if len(numbers) == 0 { // any other placeholder counts only what comes after it
		numbers = slices.DeleteFunc(all, func(m []int) bool { return !nounFollows.MatchString(plural[m[1]:]) })
	}
	for _, m := range numbers {
		if !found || m[0] <= differs {
			place, found = Span{m[0], m[1]}, true
		}
	}
	return place, found
}

// unnumbered returns the placeholders that take their arguments in order.
func unnumbered(s string) []string {
	var list []string
	for _, m := range placeholder.FindAllStringSubmatch(s, -1) {
		if last := m[0][len(m[0])-1]; m[0][0] == '%' && m[1] == "" && last > '9' && last != '}' || m[0] == "{}" {
			list = append(list, m[0])
		}
	}
	return list
}

// samePlaceholders reports whether a program could use one string in place of the other.
func samePlaceholders(a, b string) bool {
	sorted := func(s string) []string { return slices.Sorted(slices.Values(placeholder.FindAllString(s, -1))) }
	return slices.Equal(unnumbered(a), unnumbered(b)) && slices.Equal(sorted(a), sorted(b))
}

// arabicPlurals returns the English message that each Arabic form comes from, and what writes that form. With mayOmit,
// the form for one may lack the count, as the singular does.
func (d *Document) arabicPlurals(singular, plural string, mayOmit bool) (sources []string, forms []part) {
	place, counted := findCount(singular, plural)
	for i, form := range arabicForms {
		source, place, counted := plural, place, counted
		if i == formOne {
			source = singularSource(singular, plural, place, mayOmit)
			if source != plural {
				place, counted = findCount(plural, source)
			}
		}
		if sources = append(sources, source); counted {
			forms = append(forms, d.countedMessage(source, place, form))
		} else {
			forms = append(forms, d.message(source))
		}
	}
	return sources, forms
}

// singularSource returns the message for one thing, with the placeholders that the plural's arguments demand.
func singularSource(singular, plural string, count Span, mayOmit bool) string {
	onlyCount := count.End > 0 && !placeholder.MatchString(singular+" "+plural[:count.Start]+" "+plural[count.End:])
	if samePlaceholders(singular, plural) || mayOmit && onlyCount {
		return singular
	}
	if rest, ok := strings.CutPrefix(singular, plural[:count.Start]); ok && wordForOne.MatchString(rest) {
		if counted := plural[:count.End] + rest[strings.IndexByte(rest, ' '):]; samePlaceholders(counted, plural) {
			return counted
		}
	}
	return plural
}

// countedMessage translates a message with the number of a form in place of its count. If that moves the count past
// another unnumbered placeholder, the message is translated with its placeholder instead.
func (d *Document) countedMessage(s string, place Span, form pluralForm) part {
	const flag = "\uffff" // finds the count in the translation
	m := d.newRun(lineBreak, unescaped).newMessage(s)
	m.text(s[:place.Start])
	m.count(flag+s[place.Start:place.End], form)
	m.text(s[place.End:])
	counted, plain := m.finish(), part(nil)
	if len(unnumbered(s)) > 1 {
		plain = d.message(s)
	}
	return func() string {
		before, after, _ := strings.Cut(counted(), flag)
		if plain != nil && (len(unnumbered(before)) != len(unnumbered(s[:place.Start])) || !samePlaceholders(s, before+after)) {
			return plain()
		}
		return before + after
	}
}
