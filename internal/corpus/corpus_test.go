package corpus

import (
	"bytes"
	"compress/gzip"
	"encoding/binary"
	"errors"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"
	"golang.org/x/text/encoding/charmap"

	"github.com/qalib-mt/qalib/internal/text"
)

// inFolder makes a new folder with the files the current one.
func inFolder(t *testing.T, files map[string]string) {
	t.Chdir(t.TempDir())
	for name, content := range files {
		require.NoError(t, os.MkdirAll(filepath.Dir(name), 0o700))
		require.NoError(t, os.WriteFile(name, []byte(content), 0o600))
	}
}

func readAll(paths ...string) (pairs, reports []string, err error) {
	found, err := Read(text.Decoder{}, paths, func(p Pair) error {
		pairs = append(pairs, p.English+"|"+p.Arabic)
		return nil
	})
	for _, report := range found {
		reports = append(reports, filepath.ToSlash(report.String()))
	}
	return pairs, reports, err
}

func gzipped(content string) string {
	var out bytes.Buffer
	w := gzip.NewWriter(&out)
	_, _ = w.Write([]byte(content))
	_ = w.Close()
	return out.String()
}

// mo compiles sources and translations, given in turn.
func mo(order binary.AppendByteOrder, texts ...string) string {
	count := uint32(len(texts) / 2)
	var data, body []byte
	for _, field := range []uint32{0x950412de, 0, count, 20, 20 + 8*count} {
		data = order.AppendUint32(data, field)
	}
	for side := range 2 {
		for i := side; i < len(texts); i += 2 {
			data = order.AppendUint32(order.AppendUint32(data, uint32(len(texts[i]))), 20+16*count+uint32(len(body)))
			body = append(append(body, texts[i]...), 0)
		}
	}
	return string(append(data, body...))
}

const (
	tmx = `<?xml version="1.0" encoding="UTF-8"?><!DOCTYPE tmx SYSTEM "tmx14.dtd"><tmx><header/><body>
<tu><tuv xml:lang="fr"><seg>porte</seg></tuv><tuv xml:lang="AR-eg"><note>x</note><seg>الباب<ph>&lt;br&gt;</ph>الأحمر</seg></tuv>
 <tuv lang="en_US"><seg>the <bpt>&lt;b&gt;</bpt><hi>red</hi><ept>&lt;/b&gt;</ept>
 door</seg></tuv></tu>
<tu><tuv xml:lang="en"><seg>water</seg></tuv><tuv xml:lang="fa"><seg>آب</seg></tuv></tu>
<tu><tuv><seg>مفتاح</seg></tuv><tuv><seg><![CDATA[key]]></seg></tuv></tu></body></tmx>`
	xliff1 = `<xliff version="1.2"><file source-language="en" target-language="ar"><body><group>
<trans-unit><source>the <g>red</g> door</source><target>الباب الأحمر<x/></target><alt-trans><target>باب</target></alt-trans></trans-unit>
<trans-unit><source>water</source><target state="needs-review-translation">نار</target></trans-unit>
</group></body></file><file source-language="ar"><trans-unit><source>مفتاح</source><target>key</target></trans-unit></file></xliff>`
	xliff2 = `<x:xliff xmlns:x="urn:oasis:names:tc:xliff:document:2.0" srcLang="en" trgLang="ar"><file><unit>
<segment><source>the <pc>red</pc> door</source><target>الباب الأحمر</target></segment><ignorable><source> </source></ignorable>
<segment><source>water</source></segment>
<segment><source>key</source><target>مفتاح</target></segment></unit></file></x:xliff>`
	catalogue = "msgctxt \"a\"\nmsgid \"the _red door\"\nmsgstr \"الباب الأ_حمر\"\n\n#, fuzzy\nmsgid \"water\"\nmsgstr \"نار\"\n\n" +
		"msgid \"&key\"\nmsgstr \"مفتاح (&K)\"\n"
)

func TestFormats(t *testing.T) {
	iso, err := charmap.ISO8859_6.NewEncoder().String(strings.Replace(tmx, "UTF-8", "ISO-8859-6", 1))
	require.NoError(t, err)
	messages := []string{"", "Language: ar\n", "menu\x04the ~red door", "الباب الأحمر", "PDF", "PDF", "key", "مفتاح"}
	for name, c := range map[string]struct{ content, report string }{
		"a.tmx":    {tmx, "TMX, 2 pairs; skipped 1: in another language (line 5)"},
		"iso.xml":  {iso, "TMX, 2 pairs; skipped 1: in another language (line 5)"},
		"a.tmx.gz": {gzipped(tmx), "TMX, 2 pairs; skipped 1: in another language (line 5)"},
		"1.xlf":    {xliff1, "XLIFF, 2 pairs; skipped 1: marked as fuzzy or unfinished (line 3)"},
		"2.xlf":    {xliff2, "XLIFF, 2 pairs; skipped 1: the Arabic is missing (line 3)"},
		"a.po":     {catalogue, "PO, 2 pairs; skipped 1: marked as fuzzy or unfinished (line 6)"},
		"le.mo":    {mo(binary.LittleEndian, messages...), "MO, 2 pairs; skipped 1: not in the script of its language (message 3)"},
		"be.mo":    {mo(binary.BigEndian, messages...), "MO, 2 pairs; skipped 1: not in the script of its language (message 3)"},
		"a.txt":    {"the red door\tالباب الأحمر\nمفتاح\tkey\n", "TSV, 2 pairs"},
		"a.csv":    {"en,ar\nthe red door,الباب الأحمر\nyes,نعم, أجل\nkey,مفتاح\n", "CSV, 2 pairs; skipped 1: more cells than the other rows (line 3)"},
	} {
		t.Run(name, func(t *testing.T) {
			inFolder(t, map[string]string{name: c.content})
			pairs, reports, err := readAll(name)
			require.NoError(t, err)
			require.Equal(t, []string{"the red door|الباب الأحمر", "key|مفتاح"}, pairs)
			require.Equal(t, []string{name + ": " + c.report}, reports)
		})
	}
}

func TestPlurals(t *testing.T) {
	inFolder(t, map[string]string{"a.mo": mo(binary.LittleEndian,
		"a key\x00%d keys", "لا مفاتيح\x00مفتاح\x00مفتاحان\x00%d مفاتيح\x00%d مفتاحًا\x00%d مفتاح")})
	pairs, _, err := readAll("a.mo")
	require.NoError(t, err)
	require.Equal(t, []string{"a key|مفتاح", "%d keys|%d مفاتيح"}, pairs)
}

func TestMarksThatAreNoAccelerators(t *testing.T) {
	for _, pair := range [][2]string{{"Cut & paste", "قص ولصق"}, {"R&D", "بحث"}, {"a &lt; b", "أصغر"}, {"Set file_name", "اضبط file_name"}} {
		source, target := withoutAccelerators(pair[0], pair[1])
		require.Equal(t, pair, [2]string{source, target})
	}
}

func TestFoldersAndAlignedFiles(t *testing.T) {
	inFolder(t, map[string]string{
		"c/news.en-ar.ar": "باب\n\nمفتاح\n\n", "c/news.en-ar.en.gz": gzipped("door\r\n\r\nkey"),
		"c/ar/talk.txt": "نعم\n", "c/en/talk.txt": "yes\n", "c/alone.en": "no\n",
		"c/README.md": "Notes\n", "c/sizes.csv": "1,2\n", "c/.git/a.tsv": "no\tلا\n",
		"first": "ماء\n", "second": "water\n",
	})
	pairs, reports, err := readAll("c", "first", "second")
	require.NoError(t, err)
	require.Equal(t, []string{"yes|نعم", "door|باب", "key|مفتاح", "water|ماء"}, pairs)
	require.Equal(t, []string{
		"c/README.md: not read: its name is not that of a corpus",
		"c/alone.en: not read: no file in the other language has a matching name",
		"c/ar/talk.txt + c/en/talk.txt: line-aligned, 1 pair",
		"c/news.en-ar.ar + c/news.en-ar.en.gz: line-aligned, 2 pairs",
		"c/sizes.csv: not read: it has no English and Arabic columns",
		"first + second: line-aligned, 1 pair",
	}, reports)
}

func TestRefusals(t *testing.T) {
	inFolder(t, map[string]string{
		"a.en": "door\nkey\n", "a.ar": "باب\n", "notes/README": "", "empty.tsv": "", "book.xlsx": "PK\x03\x04",
		"fa.po":      "msgid \"\"\nmsgstr \"Language: fa\"\nmsgid \"water\"\nmsgstr \"آب\"\n",
		"entity.tmx": `<!DOCTYPE tmx [<!ENTITY a "aa"><!ENTITY b "&a;&a;">]><tmx>&b;</tmx>`,
		"deep.xlf":   "<xliff>" + strings.Repeat("<group>", 1000),
		"cut.tmx":    tmx[:len(tmx)-9], "cut.gz": gzipped(tmx)[:100], "cut.mo": mo(binary.BigEndian, "key", "مفتاح")[:38],
		"bomb.tsv.gz": gzipped("door\tباب\n" + strings.Repeat(strings.Repeat(" ", 999)+"\n", 20_000)),
	})
	for paths, want := range map[string]string{
		"a.en a.ar":   "a.en + a.ar: the English has 2 lines and the Arabic 1",
		"a.en":        "a.en: no usable pairs: it is not TMX",
		"notes":       "notes: no usable pairs in the folder",
		"empty.tsv":   "empty.tsv: no usable pairs",
		"absent":      "absent: ",
		"book.xlsx":   "save the sheet as CSV",
		"fa.po":       "fa.po: no usable pairs; skipped 1: in another language (line 3)",
		"entity.tmx":  "line 1: the file declares XML entities",
		"deep.xlf":    "nested more than 100 deep",
		"cut.tmx":     "cut.tmx: line 6: malformed XML",
		"cut.gz":      "the gzip data is truncated",
		"cut.mo":      "message 1: the MO file is truncated",
		"bomb.tsv.gz": "grows to over 200 times",
	} {
		_, _, err := readAll(strings.Fields(paths)...)
		require.ErrorContains(t, err, want)
	}
}

func TestYieldSeesSourcesAndCanStop(t *testing.T) {
	inFolder(t, map[string]string{"a.tsv": "door\tباب\n", "b.tmx": tmx})
	stop := errors.New("enough")
	var sources []int
	_, err := Read(text.Decoder{}, []string{"a.tsv", "b.tmx"}, func(p Pair) error {
		if sources = append(sources, p.Source); len(sources) == 2 {
			return stop
		}
		return nil
	})
	require.Same(t, stop, err)
	require.Equal(t, []int{0, 1}, sources)
}

func TestReferencesAreNotFiltered(t *testing.T) {
	inFolder(t, map[string]string{"a.tsv": "door\tباب\n1990\t1990\n"})
	pairs, err := ReadReferences(text.Decoder{}, "a.tsv")
	require.NoError(t, err)
	require.Equal(t, []Pair{{English: "door", Arabic: "باب"}, {English: "1990", Arabic: "1990"}}, pairs)
}

func FuzzRead(f *testing.F) {
	for _, seed := range []string{tmx, xliff1, xliff2, catalogue, mo(binary.LittleEndian, "key", "مفتاح"), "\"a\",باب\n"} {
		f.Add([]byte(seed))
	}
	path := filepath.Join(f.TempDir(), "corpus")
	f.Fuzz(func(t *testing.T, data []byte) {
		require.NoError(t, os.WriteFile(path, data, 0o600))
		pairs, _, err := readAll(path)
		require.True(t, err != nil || len(pairs) > 0)
		require.NotContains(t, strings.Join(pairs, ""), "\n")
	})
}
