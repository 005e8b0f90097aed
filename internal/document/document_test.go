package document

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

func TestRefusals(t *testing.T) {
	deep := func(s string) string { return "\n" + strings.Repeat(s, MaxDepth+2) }
	const tooDeep = "line 2: nested more than 512 deep"
	for _, c := range []struct {
		format       Format
		source, want string
	}{
		{HTML, strings.Repeat("a", MaxSize+1), "larger than 16 MiB"},
		{HTML, deep("<div>"), tooDeep},
		{Markdown, deep(">") + "a", tooDeep},
		{Markdown, deep("*a ") + strings.Repeat("b* ", MaxDepth+2), tooDeep},
		{Markdown, "a\n\n" + strings.Repeat("[", maxInlineMarks+1), "line 3: a paragraph has more than"},
		{JSON, deep("["), tooDeep},
		{JSON, "{\n\"a\": ", "line 2: the JSON ends too early"},
		{JSON, "{}\n{}", "line 2: text follows"},
		{XLIFF, deep("<a>"), tooDeep},
		{XLIFF, "\n<!DOCTYPE x [<!ENTITY e SYSTEM 'secret.txt'>]><xliff>&e;</xliff>", "line 2: the document declares XML entities"},
		{XLIFF, "<xliff>\n<a></b></xliff>", "line 2: XML: element <a> closed by </b>"},
		{XLIFF, "<tmx/>", "not <xliff>"},
		{PO, "msgid \"a\"\nmsgstr \"b", "line 2: a string is not closed"},
		{SRT, "Just some text.", "no cue has a timing"},
	} {
		_, err := convert(c.source, c.format, unchanged)
		assert.ErrorContains(t, err, c.want)
	}
}

func TestEndTagsThatAreLeftOutDoNotNest(t *testing.T) {
	_, err := convert("<ul>"+strings.Repeat("<li><p><a>one", MaxDepth)+"<table>"+strings.Repeat("<tr><td>two", MaxDepth), HTML, unchanged)
	assert.NoError(t, err)
}

// always translates everything as one text with no links.
func always(text string) func(string) Translation {
	return func(string) Translation { return Translation{Text: text} }
}

func TestTranslationsAreEscaped(t *testing.T) {
	for _, c := range []struct {
		format       Format
		source, want string
	}{
		{HTML, `<p title=a>a`, `<p title="&lt;i&gt;&amp;&quot;*x*\">&lt;i&gt;&amp;"*x*\`},
		{Markdown, `a`, `\<i>\&"\*x\*\\`},
		{VTT, "0:01 --> 0:02\na", "0:01 --> 0:02\n" + `&lt;i&gt;&amp;"*x*\`},
		{JSON, `["a"]`, `["<i>&\"*x*\\"]`},
		{PO, "msgid \"a\"\nmsgstr \"\"", `msgstr "<i>&\"*x*\\"`},
		{XLIFF, `<xliff><trans-unit><source>a</source></trans-unit></xliff>`, `>&lt;i&gt;&amp;"*x*\</target>`},
	} {
		got, err := convert(c.source, c.format, always(`<i>&"*x*\`))
		require.NoError(t, err)
		assert.Contains(t, got, c.want)
	}
	got, err := convert("a", Markdown, always("1. b"))
	require.NoError(t, err)
	assert.Equal(t, `1\. b`, got, "a paragraph does not become a list")
}

func TestMarkupSurvivesAnyTranslation(t *testing.T) {
	const page = `one <a>two <img> <b>three</b></a> four <code>x</code>`
	for translation, want := range map[string]string{
		"word":        `<a><b>word</b> <img></a> <code>x</code>`,
		"[X2T] [X1T]": `<code>x</code> <a><b></b><img></a>`,
	} {
		got, err := convert(page, HTML, always(translation))
		require.NoError(t, err)
		assert.Equal(t, want, got)
	}
	got, err := convert(page, HTML, backwards)
	require.NoError(t, err)
	assert.Equal(t, `<code>x</code> كلمة <a><b>كلمة</b> <img> كلمة</a> كلمة`, got)
}

func TestFormatStringsKeepTheirOrderOrStayEmpty(t *testing.T) {
	d, err := Parse("#, c-format\nmsgid \"%s has %d\"\nmsgstr \"\"\n", PO, Settings{})
	require.NoError(t, err)
	got, notes := d.Render([]Translation{backwards(d.Texts()[0])})
	assert.Contains(t, got, "#, c-format\nmsgid \"%s has %d\"\nmsgstr \"\"\n")
	assert.Equal(t, []string{"line 3: not translated: " + errPlaceholders.Error()}, notes)
}

func TestAccelerators(t *testing.T) {
	known := set("Save size file name filename user id")
	for source, want := range map[string]string{
		"Sa_ve": "Save", "Page si_ze:": "Page size:", "~Open": "Open", "E&xit": "Exit", "&Print...": "Print...",
		"user_id": "user_id", "file_name": "file_name", "R&D": "R&D", "_one two_": "_one two_", "this & that": "this & that",
	} {
		d, err := Parse(quoteJSON(source), JSON, Settings{Known: func(word string) bool { return known[word] }})
		require.NoError(t, err)
		assert.Equal(t, []string{want}, d.Texts())
	}
}

func TestAMessageWithEscapesThatAreNotUTF8StaysEmpty(t *testing.T) {
	d, err := Parse("msgid \"A door \\x80\"\nmsgstr \"\"\n", PO, Settings{})
	require.NoError(t, err)
	got, notes := d.Render([]Translation{backwards(d.Texts()[0])})
	assert.Contains(t, got, "\\x80\"\nmsgstr \"\"\n")
	assert.Equal(t, []string{"line 2: not translated: " + errEscapedBytes.Error()}, notes)
}
