package document

import (
	"encoding/json"
	"errors"
	"io"
	"maps"
	"regexp"
	"slices"
	"strings"
	"testing"
	"unicode/utf8"

	"github.com/stretchr/testify/require"
	"golang.org/x/net/html"

	"github.com/qalib-mt/qalib/internal/po"
	"github.com/qalib-mt/qalib/internal/text"
)

// backwards is a translator that is hard on markup: it reverses each sentence, and makes every word the same.
func backwards(source string) Translation {
	var out strings.Builder
	var links []Link
	end := 0
	for _, sentence := range text.Split(source) {
		out.WriteString(source[end:sentence.Start])
		for i, token := range slices.Backward(sentence.Tokens) {
			word := source[token.Start:token.End]
			if token.Kind == text.Word {
				word = "كلمة"
			}
			links = append(links, Link{Source: Span{token.Start, token.End}, Target: Span{out.Len(), out.Len() + len(word)}})
			if out.WriteString(word); i > 0 {
				out.WriteByte(' ')
			}
		}
		end = sentence.End
	}
	return Translation{out.String() + source[end:], links}
}

func unchanged(source string) Translation { return Translation{Text: source} }

func convert(source string, format Format, translate func(string) Translation) (string, error) {
	d, err := Parse(source, format, Settings{Known: func(string) bool { return true }})
	if err != nil {
		return "", err
	}
	var translations []Translation
	for _, s := range d.Texts() {
		translations = append(translations, translate(s))
	}
	out, _ := d.Render(translations)
	return out, nil
}

// fuzz checks what a format must keep of each document that it accepts.
func fuzz(f *testing.F, formats []Format, seeds []string, check func(t *testing.T, format Format, source, out string)) {
	for _, seed := range seeds {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, source string) {
		for _, format := range formats {
			if out, err := convert(source, format, backwards); err == nil && utf8.ValidString(source) {
				require.True(t, utf8.ValidString(out), "%q", out)
				check(t, format, source, out)
			}
		}
	})
}

// tags counts the start and end tags of each name, but for a root that was added.
func tags(page string) map[string]int {
	counts := map[string]int{}
	for z := html.NewTokenizer(strings.NewReader(page)); z.Next() != html.ErrorToken; {
		token := z.Token()
		if token.Type == html.StartTagToken || token.Type == html.EndTagToken || token.Type == html.SelfClosingTagToken {
			counts[token.Type.String()+" "+token.Data]++
		}
		if token.Data == "noscript" {
			z.NextIsNotRawText()
		}
	}
	delete(counts, "StartTag html")
	return counts
}

func FuzzHTML(f *testing.F) {
	fuzz(f, []Format{HTML}, []string{
		`<!DOCTYPE html><title>A door</title><p lang=en>Open <a href="?a&amp;b">the <b>red</b></a> door<br>now&nbsp;<code>x</code>.`,
		`<ul translate=no><li>a <i translate=yes>b c</i><li><img alt='a "door"'> {{if .X}} <b>d <i>e</b> f</i><!-- g --></ul>`,
		`<meta charset=latin1><script>a<b</script><a>one</a> <a>two</a> [X1X] &lt;b&gt; <span></span> three`,
	}, func(t *testing.T, _ Format, source, out string) {
		require.Equal(t, tags(source), tags(out), out)
	})
}

func FuzzMarkdown(f *testing.F) {
	fuzz(f, []Format{Markdown}, []string{
		"# A *door*\n\n- [ ] Open [the **red** door](x 'y') with `a key`\n  and ![a pen](p).\n\n```\ncode\n```\n",
		"> one _two\n> three_ [four] <b>five</b> \\* &amp;  \n> six[^1]\n\n[four]: x\n\n<div>\nseven\n</div>\n",
		"---\na: b\n---\n| one | two `x` |\n|---|---|\n| ~~three~~ \\| four | <http://x.org> |\n\nfive\n===\n",
	}, func(t *testing.T, _ Format, source, out string) {
		same, err := convert(source, Markdown, unchanged)
		require.NoError(t, err)
		if !strings.Contains(source, "<") { // HTML may get a language and a direction
			require.Equal(t, strings.TrimPrefix(source, "\ufeff"), same)
		}
		shape := func(s string) string {
			if s = strings.TrimPrefix(s, "\ufeff"); !strings.Contains(source, "\n") {
				s = strings.ReplaceAll(s, "\r", "\n")
			}
			p := newMarkdownParser()
			root, _, _ := p.parse(s[len(frontMatter.FindString(s)):])
			return shapeOf(root)
		}
		require.Equal(t, shape(source), shape(out), out)
	})
}

func FuzzSubtitles(f *testing.F) {
	fuzz(f, []Format{SRT, VTT}, []string{
		"1\r\n00:00:01,000 --> 00:00:02,000\r\n{\\an8}One <i>two\r\nthree</i>\r\n2\r\n00:00:03,000 --> 00:00:04,000\r\n- Four?\r\n- ♪ Five ♪",
		"WEBVTT\nLanguage: en\n\nNOTE one\n\nid\n00:01.000 --> 00:02.000 line:0\n<v A>Two <00:01.500><c.x>three</c> &amp;\nfour\n",
	}, func(t *testing.T, _ Format, source, out string) {
		frame := func(s string) (lines []string) { // the timings and the blank lines
			for _, line := range cueLine.FindAllString(s, -1) {
				if timingLine.MatchString(line) || strings.TrimSpace(line) == "" {
					lines = append(lines, strings.TrimSpace(line))
				}
			}
			return lines
		}
		require.Equal(t, frame(source), frame(out), out)
	})
}

func messages(t *testing.T, catalogue string) (entries []*po.Entry) {
	for reader := po.NewReader(strings.NewReader(catalogue)); ; {
		e, err := reader.Read()
		if errors.Is(err, io.EOF) {
			return entries
		}
		require.NoError(t, err, catalogue)
		if e.HasMessage && !e.IsHeader() {
			entries = append(entries, e)
		}
	}
}

func FuzzPO(f *testing.F) {
	fuzz(f, []Format{PO}, []string{
		"msgid \"\"\nmsgstr \"Language: en\\n\"\n\n#, c-format\nmsgid \"One file in %s\\n\"\nmsgid_plural \"%d files in %s\\n\"\nmsgstr[0] \"\"\n",
		"# note\nmsgctxt \"a\"\nmsgid \" Sa_ve <b>the</b>\\nfile &amp; <none>\"\nmsgstr \"\"\n\nmsgid \"b\"\nmsgstr \"c\"\n\n#~ msgid \"d\"\n",
		"msgid \"A door \\x80\"\nmsgstr \"\"\n",
	}, func(t *testing.T, _ Format, source, out string) {
		if strings.ContainsAny(source, "\x00\x06") || strings.Contains(source, `\x`) || regexp.MustCompile(`\\\d`).MatchString(source) {
			return // the reader may take it for another encoding
		}
		before, after := messages(t, source), messages(t, out)
		require.Len(t, after, len(before))
		for i, e := range before {
			require.Equal(t, e.ID, after[i].ID)
			if e.Plural == "" && e.Translations[0] != "" {
				require.Equal(t, e.Translations, after[i].Translations)
			} else if e.Plural != "" {
				require.GreaterOrEqual(t, len(after[i].Translations), len(arabicForms))
			}
		}
	})
}

func FuzzXLIFF(f *testing.F) {
	fuzz(f, []Format{XLIFF}, []string{
		`<?xml version="1.0" encoding="UTF-16"?><xliff version="1.2"><file><body><trans-unit><source>One <g id="1">two <x/></g> &amp; ` +
			`<bpt id="2">&lt;b></bpt>three<ept id="2"/></source><target/></trans-unit></body></file></xliff>`,
		`<xliff version="2.0"><file><unit><segment><source><sc id="1"/>One <pc><![CDATA[<b>two</b>]]></pc><ec startRef="1"/>` +
			`<mrk translate="no">three</mrk><!-- four --> five</source></segment></unit></file></xliff>`,
	}, func(t *testing.T, _ Format, _, out string) {
		again, err := convert(out, XLIFF, backwards)
		require.NoError(t, err, out)
		require.Equal(t, strings.Count(out, "target"), strings.Count(again, "target"), "a unit gets one target")
	})
}

// skeleton returns a JSON value with each string replaced by the heads of its ICU choices.
func skeleton(value any) any {
	switch value := value.(type) {
	case string:
		if _, err := (&Document{Settings: Settings{Known: func(string) bool { return true }}}).icuMessage(value); err != nil {
			return value
		}
		return slices.Sorted(slices.Values(hasICUChoice.FindAllString(value, -1)))
	case []any:
		for i := range value {
			value[i] = skeleton(value[i])
		}
	case map[string]any:
		for key := range maps.Keys(value) {
			value[key] = skeleton(value[key])
		}
		delete(value, "@@locale")
	}
	return value
}

func FuzzJSON(f *testing.F) {
	fuzz(f, []Format{JSON}, []string{
		`{"@@locale": "en", "a": {"b": ["One \"two\"\n", 3, null]}, "c": {"message": "<0>Four</0> &Five {{x}}"}}`,
		`["One {n, plural, offset:1 =0 {none} one {# it''s '{'} other {{g, select, a {# {n} two} other {three}}}} {x, date}"]`,
	}, func(t *testing.T, _ Format, source, out string) {
		var before, after any
		if json.Unmarshal([]byte(source), &before) != nil {
			return // blank, or with a number out of range
		}
		require.NoError(t, json.Unmarshal([]byte(out), &after), out)
		require.Equal(t, skeleton(before), skeleton(after), out)
	})
}
