package document

import (
	"errors"
	"regexp"
	"strings"

	"github.com/qalib-mt/qalib/lexicon"
)

const icuChoiceSyntax = `\{\s*(\w+)\s*,\s*(plural|selectordinal|select)\s*,(?:\s*offset:\s*\d+)?`

var (
	hasICUChoice = regexp.MustCompile(icuChoiceSyntax)
	icuChoice    = regexp.MustCompile("^" + icuChoiceSyntax)
	icuSelector  = regexp.MustCompile(`^\s*([^\s{}]+)\s*\{`)
	icuEnd       = regexp.MustCompile(`^\s*\}`)
	icuArgument  = regexp.MustCompile(`^(?:\{\{[^{}]*\}\}|\{[^{}]*\})`)
	// icuSign matches what is not plain text: a brace, a number sign, a doubled apostrophe or quoted syntax.
	icuSign = regexp.MustCompile(`''|'[{}#][^']*'|[{}#]`)

	escapeICU = strings.NewReplacer("{", "'{'", "}", "'}'").Replace

	errICU = errors.New("its plural or select syntax is broken")
)

// icuReader reads a message in ICU's MessageFormat.
type icuReader struct {
	document *Document
	rest     string
}

// icuBranch is what a branch of a choice knows of the number that chose it.
type icuBranch struct {
	// argument is the innermost plural's, in braces.
	argument string
	form     *pluralForm
}

// icuMessage translates each branch of a message's choices, and the text round them with each choice as an atom.
func (d *Document) icuMessage(s string) (part, error) {
	if !hasICUChoice.MatchString(s) {
		return d.message(s), nil
	}
	i := &icuReader{d, s}
	translation, err := i.message(icuBranch{}, 0)
	if err == nil && i.rest != "" {
		err = errICU
	}
	return translation, err
}

// message reads up to the brace that ends a branch, or to the end.
func (i *icuReader) message(branch icuBranch, depth int) (part, error) {
	if depth > MaxDepth {
		return nil, errTooDeep
	}
	// Tags and accelerator marks are looked for nearby, which keeps the work linear.
	const nearby = 4 << 10
	m := i.document.newRun(lineBreak, escapeICU).newMessage(i.rest[:min(len(i.rest), nearby)])
	for {
		at := icuSign.FindStringIndex(i.rest)
		if at == nil {
			at = []int{len(i.rest), len(i.rest)}
		}
		m.text(i.rest[:at[0]])
		sign := i.rest[at[0]:at[1]]
		if i.rest = i.rest[at[0]:]; sign == "" || sign == "}" {
			return m.finish(), nil
		}
		if head := icuChoice.FindStringSubmatch(i.rest); head != nil {
			choice, err := i.choice(head, branch, depth)
			if err != nil {
				return nil, err
			}
			m.pieces = append(m.pieces, piece{kind: atom, inner: choice})
			continue
		}
		if sign == "{" {
			if sign = icuArgument.FindString(i.rest); sign == "" {
				return nil, errICU
			}
		}
		switch i.rest = i.rest[len(sign):]; {
		case sign == "''":
			m.character(sign, "'")
		case branch.form != nil && (sign == "#" || sign == branch.argument):
			m.count(sign, *branch.form)
		default:
			m.add(atom, sign)
		}
	}
}

func (i *icuReader) choice(head []string, branch icuBranch, depth int) (part, error) {
	parts := []part{literal(head[0])}
	i.rest = i.rest[len(head[0]):]
	for hasFew := false; ; {
		if end := icuEnd.FindString(i.rest); end != "" {
			i.rest = i.rest[len(end):]
			return concat(append(parts, literal(end))...), nil
		}
		selector := icuSelector.FindStringSubmatch(i.rest)
		if selector == nil {
			return nil, errICU
		}
		i.rest, hasFew = i.rest[len(selector[0]):], hasFew || selector[1] == arabicForms[formFew].category
		if head[2] == "plural" && i.document.From == lexicon.English {
			branch = icuBranch{"{" + head[1] + "}", formOf(selector[1], hasFew)}
		} else if head[2] != "select" {
			branch = icuBranch{}
		}
		text, err := i.message(branch, depth+1)
		if err != nil {
			return nil, err
		} else if i.rest == "" {
			return nil, errICU
		}
		parts, i.rest = append(parts, literal(selector[0]), text, literal("}")), i.rest[1:]
	}
}

// formOf returns the form for a selector. Where "other" must serve for a few things too, it gets their plain plural.
func formOf(selector string, hasFew bool) *pluralForm {
	for i, form := range arabicForms {
		if selector == "="+form.digits || selector == form.category && (hasFew || selector != "other") {
			return &arabicForms[i]
		}
	}
	return &arabicForms[formFew]
}
