package table

import (
	"bytes"
	"encoding/csv"
	"errors"
	"io"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
	"pgregory.net/rapid"
)

func readAll(content string) (r *Reader, rows []Row, err error) {
	for r, err = NewReader(strings.NewReader(content)); err == nil; {
		var row Row
		if row, err = r.Read(); errors.Is(err, io.EOF) {
			return r, rows, nil
		}
		rows = append(rows, row)
	}
	return nil, nil, err
}

func pairs(t require.TestingT, content string) (out [][2]string) {
	_, rows, err := readAll(content)
	require.NoError(t, err)
	for _, row := range rows {
		out = append(out, [2]string{row.English, row.Arabic})
	}
	return out
}

func TestLayouts(t *testing.T) {
	const plain = "door\tباب\nwell, yes\tحسنا، نعم\n"
	wide, err := unicode.UTF16(unicode.LittleEndian, unicode.UseBOM).NewEncoder().String(plain)
	require.NoError(t, err)
	legacy, err := charmap.Windows1256.NewEncoder().String(plain)
	require.NoError(t, err)
	for name, content := range map[string]string{
		"plain": plain, "UTF-16": wide, "Windows-1256": legacy,
		"commas":        "\ufeffdoor,باب\r\n\"well, yes\", حسنا، نعم",
		"semicolons":    "sep=;\rENGLISH;ARABIC;;\r;;;\rdoor;باب;;\rwell, yes;حسنا، نعم;;\r",
		"swapped":       "باب\tdoor\n\nحسنا، نعم\twell, yes\n",
		"wrong header":  "en\tar\nباب\tdoor\nحسنا، نعم\twell, yes\n",
		"Arabic header": "العربية\tالإنجليزية\nباب\tdoor\nحسنا، نعم\twell, yes\n",
		"own header":    "Ours\tTheirs\n" + plain,
		"titles":        "Terms\tمصطلحات\nMarch\n\nSource\tTarget\n" + plain,
		"all quoted":    "Terms\n\"door\"\t\"باب\"\n\"well, yes\"\t\"حسنا، نعم\"\n",
		"named extras":  "Notes;French;ar-EG;English (UK)\nnoun;porte;باب;door\nspoken;eh bien oui;حسنا، نعم;well, yes\n",
		"bare extras":   "k.1\ten\tdoor\tباب\tseen in the manual on page two\nk.2\ten\twell, yes\tحسنا، نعم\t\n",
	} {
		require.Equal(t, [][2]string{{"door", "باب"}, {"well, yes", "حسنا، نعم"}}, pairs(t, content), name)
	}
}

func TestStrayQuotesAreText(t *testing.T) {
	want := [][2]string{{`"Go`, `"اذهب`}, {`"Now" he said`, "قال الآن"}, {`home"`, `البيت"`}}
	require.Equal(t, want, pairs(t, "\"Go\t\"اذهب\n\"Now\" he said\tقال الآن\nhome\"\tالبيت\"\n"))
	require.Equal(t, [][2]string{{`"Go"`, "اذهب"}}, pairs(t, "\"Go\"\tاذهب\n"))
	require.Equal(t, [][2]string{{`"Go`, "اذهب"}, {"a, b", "باب"}}, pairs(t, "\"Go,اذهب\n\"a, b\",باب\n"))
}

func TestQuotedTabs(t *testing.T) {
	require.Equal(t, [][2]string{{"a\tdoor", "باب"}}, pairs(t, "\"a\tdoor\"\tباب\n"))
	require.Equal(t, [][2]string{{`"Go`, `اذهب"`}}, pairs(t, "\"Go\tاذهب\"\n"))
}

func TestFirstRowIsNotTakenForAHeader(t *testing.T) {
	for _, first := range []string{"English\tالإنجليزية", "Arabic\tالعربية", "OK\tOK", "1990\t1991"} {
		require.Len(t, pairs(t, first+"\ndoor\tباب\n"), 2, first)
	}
}

func TestRowsTellWhereTheyAre(t *testing.T) {
	r, rows, err := readAll("Terms\nen,ar\n\"a\ndoor\",باب\n\nyes,نعم, أجل\nkey,مفتاح,a noun\n")
	require.NoError(t, err)
	require.Equal(t, []int{1}, r.Titles)
	require.Equal(t, []string{"en", "ar"}, r.Header)
	require.Equal(t, []int{3, 6, 7}, []int{rows[0].Line, rows[1].Line, rows[2].Line})
	require.Equal(t, []bool{false, true, false}, []bool{rows[0].Split, rows[1].Split, rows[2].Split})
}

func TestSize(t *testing.T) {
	row := strings.Repeat("door ", 200) + "\tباب\r\n"
	_, rows, err := readAll(strings.Repeat(row, 4000))
	require.NoError(t, err)
	require.Len(t, rows, 4000)
	require.Equal(t, 4000, rows[3999].Line)
	_, _, err = readAll(row + strings.Repeat("a", maxRow))
	require.ErrorContains(t, err, "line 2: the row is longer")
	_, _, err = readAll("door\tporte\n")
	require.ErrorIs(t, err, ErrNoColumns)
}

func TestReadsWhatACSVWriterWrites(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		var out bytes.Buffer
		w := csv.NewWriter(&out)
		w.Comma = rapid.SampledFrom([]rune(",;\t")).Draw(t, "delimiter")
		var want [][2]string
		for range rapid.IntRange(1, 5).Draw(t, "rows") {
			pair := [2]string{
				rapid.StringMatching(`"?x[x ,;"\n]{0,5}x"?`).Draw(t, "English"),
				rapid.StringMatching(`ب[ب ,;"]{0,5}ب`).Draw(t, "Arabic"),
			}
			want = append(want, pair)
			require.NoError(t, w.Write(pair[:]))
		}
		w.Flush()
		require.Equal(t, want, pairs(t, out.String()))
	})
}
