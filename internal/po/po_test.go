package po

import (
	"errors"
	"io"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"
)

const catalog = `# A catalogue.
msgid ""
msgstr ""
"Language: ar\n"

#: door.c:1
#, c-format
msgctxt "menu"
msgid   "Open "
  "\"%s\"\t\101\x42"
msgstr "افتح"

#, fuzzy
#~ msgid "Old"
#~ msgstr "قديم"

#| msgid "a key"
msgid "key"
msgid_plural "keys"
msgstr[0] ""
msgstr[1] ""
# The end.`

func parse(content string) (entries []*Entry, err error) {
	for r := NewReader(strings.NewReader(content)); ; {
		e, err := r.Read()
		if errors.Is(err, io.EOF) {
			return entries, nil
		} else if err != nil {
			return nil, err
		}
		entries = append(entries, e)
	}
}

func write(entries []*Entry) string {
	var out strings.Builder
	for _, e := range entries {
		out.WriteString(e.String())
	}
	return out.String()
}

func TestEntries(t *testing.T) {
	entries, err := parse(catalog)
	require.NoError(t, err)
	require.Len(t, entries, 5)
	header, open, old, key := entries[0], entries[1], entries[2], entries[3]
	require.True(t, header.IsHeader())
	require.Equal(t, "ar", header.Field("language"))
	require.Equal(t, []string{"menu", "Open \"%s\"\tAB", "افتح"}, []string{open.Context, open.ID, open.Translations[0]})
	require.Equal(t, 9, open.Line)
	require.True(t, old.Obsolete)
	require.False(t, key.Fuzzy(), "the flag belongs to the obsolete message")
	require.Equal(t, "keys", key.Plural)
}

func TestOnlyWhatIsSetChanges(t *testing.T) {
	for _, end := range []string{"\n", "\r\n", "\r"} {
		content := strings.ReplaceAll(catalog, "\n", end)
		entries, err := parse(content)
		require.NoError(t, err)
		require.Equal(t, content, write(entries))

		entries[1].AddFlag("fuzzy")
		entries[3].AddFlag("fuzzy")
		entries[3].SetTranslations(`"مفتاح"`, "أ\nب")
		want := strings.NewReplacer("#, c-format", "#, fuzzy, c-format", "#| msgid", "#, fuzzy\n#| msgid",
			`[0] ""`, `[0] "\"مفتاح\""`, `[1] ""`, "[1] \"\"\n\"أ\\n\"\n\"ب\"").Replace(catalog)
		require.Equal(t, strings.ReplaceAll(want, "\n", end), write(entries))
	}
}

func TestErrorsNameTheLine(t *testing.T) {
	for content, want := range map[string]string{
		"\nmsgid \"a\nmsgstr \"\"":     "line 2: a string is not closed",
		"msgid \"a\"\nmsgid \"b\"":     "line 2: expected msgstr",
		"msgstr \"a\"":                 "line 1: expected msgid",
		"msgid \"a\"\nmsgstr \"\\q\"":  `line 2: unknown escape \q`,
		"msgid \"a \"b\"\"\nmsgstr \"": "line 1: text follows",
	} {
		_, err := parse(content)
		require.ErrorContains(t, err, want)
	}
}

func FuzzRoundTrip(f *testing.F) {
	f.Add(catalog)
	f.Fuzz(func(t *testing.T, content string) {
		content = "# ملف\n" + strings.ToValidUTF8(content, "")
		if entries, err := parse(content); err == nil && !strings.ContainsAny(content, "\x00\x06") {
			require.Equal(t, content, write(entries))
		}
	})
}
