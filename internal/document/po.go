package document

import (
	"errors"
	"io"
	"regexp"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/qalib-mt/qalib/internal/po"
	"github.com/qalib-mt/qalib/lexicon"
)

// pluralRules holds each language's Plural-Forms.
var pluralRules = [...]string{
	lexicon.English: "nplurals=2; plural=(n != 1);",
	lexicon.Arabic:  "nplurals=6; plural=n==0 ? 0 : n==1 ? 1 : n==2 ? 2 : n%100>=3 && n%100<=10 ? 3 : n%100>=11 ? 4 : 5;",
}

var (
	utf8Charset = regexp.MustCompile(`(?i)charset=utf-8`)

	errPlaceholders = errors.New("its placeholders would change or lose their order")
	errEscapedBytes = errors.New("its escapes give bytes that are not UTF-8")
)

func readPO(d *Document) error {
	var parts []part
	reader, hasHeader := po.NewReader(strings.NewReader(d.source)), false
	for offset := 0; ; {
		e, err := reader.Read()
		if errors.Is(err, io.EOF) {
			break
		} else if err != nil {
			return err
		}
		offset += len(e.String())
		switch {
		case e.IsHeader():
			hasHeader = true
			d.updateHeader(e)
		case e.HasMessage && strings.Join(e.Translations, "") == "":
			parts = append(parts, d.fill(e, offset-1))
			continue
		case e.Plural != "" && d.From == lexicon.English:
			spreadForms(e)
		}
		parts = append(parts, literal(e.String()))
	}
	if !hasHeader && len(d.segments) > 0 {
		end := "\n"
		if strings.Contains(d.source, "\r\n") {
			end = "\r\n"
		}
		header, err := po.NewReader(strings.NewReader(`msgid ""` + end + `msgstr ""` + end)).Read()
		if err != nil {
			return err
		}
		d.updateHeader(header)
		parts = slices.Insert(parts, 0, literal(header.String()+end))
	}
	d.replace(0, len(d.source), concat(parts...))
	return nil
}

// updateHeader sets the fields that do not yet describe a catalogue of the target language in UTF-8.
func (d *Document) updateHeader(e *po.Entry) {
	lines := slices.Collect(strings.Lines(e.Translations[0]))
	set := func(name, value string) {
		line := name + ": " + value + "\n"
		if i := slices.IndexFunc(lines, func(l string) bool {
			return strings.HasPrefix(strings.ToLower(l), strings.ToLower(name)+":")
		}); i >= 0 {
			lines[i] = line
			return
		}
		if last := len(lines) - 1; last >= 0 && !strings.HasSuffix(lines[last], "\n") {
			lines[last] += "\n"
		}
		lines = append(lines, line)
	}
	if !isLanguage(e.Field("Language"), d.From.Other()) {
		set("Language", d.target())
	}
	if !utf8Charset.MatchString(e.Field("Content-Type")) {
		set("Content-Type", "text/plain; charset=UTF-8")
	}
	rule := pluralRules[d.From.Other()]
	if forms, _, _ := strings.Cut(rule, " "); !strings.HasPrefix(strings.ReplaceAll(e.Field("Plural-Forms"), " ", ""), forms) {
		set("Plural-Forms", rule)
	}
	e.SetTranslations(strings.Join(lines, ""))
}

// spreadForms gives six forms to a translation that has fewer, as the new header demands. The first was for one and the
// last for the other numbers. With more than two that is a guess, and so is marked.
func spreadForms(e *po.Entry) {
	old := e.Translations
	if len(old) >= len(arabicForms) {
		return
	}
	forms := slices.Repeat(old[len(old)-1:], len(arabicForms))
	forms[formOne] = old[0]
	e.SetTranslations(forms[0], forms[1:]...)
	if len(old) > 2 {
		e.AddFlag("fuzzy")
	}
}

// fill returns what writes an empty entry with its translations.
func (d *Document) fill(e *po.Entry, offset int) part {
	var forms []part
	sources := []string{e.ID, e.Plural}
	switch {
	case e.Plural == "":
		forms = []part{d.message(e.ID)}
	case d.From == lexicon.English:
		// Python fails on an argument that the string does not use.
		sources, forms = d.arabicPlurals(e.ID, e.Plural, !slices.Contains(e.Flags, "python-format"))
	default:
		forms = []part{d.message(e.ID), d.message(e.Plural)}
	}
	isFormat := slices.ContainsFunc(e.Flags, func(f string) bool { return strings.HasSuffix(f, "-format") && !strings.HasPrefix(f, "no-") })
	return func() string {
		texts := make([]string, len(forms))
		for i, form := range forms {
			texts[i] = form()
			if err := checkForm(sources[i], texts[i], isFormat); err != nil {
				d.note(offset, err)
				e.SetTranslations("", make([]string, len(forms)-1)...)
				return e.String()
			}
		}
		if e.SetTranslations(texts[0], texts[1:]...); texts[0] != "" {
			e.AddFlag("fuzzy")
		}
		return e.String()
	}
}

// checkForm says why a translation may not go into the catalogue, if it may not.
func checkForm(source, translation string, isFormat bool) error {
	switch {
	case !utf8.ValidString(source):
		return errEscapedBytes
	case isFormat && !samePlaceholders(source, translation):
		return errPlaceholders
	}
	return nil
}
