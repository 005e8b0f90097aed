package text_test

import (
	"maps"
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/qalib-mt/qalib/internal/text"
)

func TestRowsUndoOnlyASpreadsheetsQuotes(t *testing.T) {
	for content, want := range map[string][]string{
		`"say ""hi"""` + "\tb\t" + `"c,d"`: {`say "hi"`, "b", "c,d"},
		`"a"` + "\t" + `"b"` + "\t" + `""`: {"a", "b"},
		`"Stop!"` + "\tb":                  {`"Stop!"`, "b"},
		`"a, b"` + "\t" + `say "hi"`:       {`"a, b"`, `say "hi"`},
		`"` + "\tb":                        {`"`, "b"},
	} {
		assert.Equal(t, map[int][]string{2: want}, maps.Collect(text.Rows("\r\n"+content+"\r\n")), content)
	}
}
