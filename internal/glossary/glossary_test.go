package glossary

import (
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"golang.org/x/text/encoding/charmap"

	"github.com/qalib-mt/qalib/internal/text"
	"github.com/qalib-mt/qalib/lexicon"
)

// read returns each term as "line english <> arabic", where the arrows are its directions, and then what else it has.
func read(t *testing.T, content string) ([]string, error) {
	t.Helper()
	path := filepath.Join(t.TempDir(), "terms")
	require.NoError(t, os.WriteFile(path, []byte(content), 0o644))
	list, err := Read(text.Decoder{}, path)
	var lines []string
	for _, term := range list {
		arrows := map[[2]bool]string{{true, true}: "<>", {true, false}: ">", {false, true}: "<"}[term.From]
		line := fmt.Sprintf("%d %s %s %s %s %s", term.Origin.Line, term.Sides[0], arrows, term.Sides[1], term.Gender, term.Plural)
		if term.Class != lexicon.NoClass {
			line += " " + term.Class.String()
		}
		if term.Keep {
			line += " keep"
		}
		lines = append(lines, strings.Join(strings.Fields(line), " "))
	}
	return lines, err
}

const tbx2008 = `<?xml version="1.0" encoding="UTF-8"?>
<!DOCTYPE martif SYSTEM "TBXcoreStructV02.dtd">
<martif type="TBX"><text><body>
<termEntry id="1"><langSet xml:lang="fr"><tig><term>dossier</term></tig></langSet>
 <langSet xml:lang="ar-SA">
  <ntig><termGrp><term>مصنف</term><termNote type="administrativeStatus">deprecatedTerm-admn-sts</termNote></termGrp></ntig>
  <tig><term>إضبارة</term><termNote type="grammaticalGender">feminine</termNote></tig></langSet>
 <langSet xml:lang="en-US"><tig><term><hi>fold</hi>er</term><termNote type="partOfSpeech">Noun</termNote></tig></langSet>
</termEntry>
<termEntry translate="no"><langSet xml:lang="en"><tig><term>R&amp;D Hub</term></tig></langSet></termEntry>
<termEntry><langSet xml:lang="en"><tig><term>pending</term></tig></langSet></termEntry>
</body></text></martif>`

const tbx2019 = `<tbx xmlns="urn:iso:std:iso:30042:ed-2" xmlns:min="http://www.tbxinfo.net/ns/min"><text><body>
<conceptEntry><langSec xml:lang="EN"><termSec><term>sync</term><min:partOfSpeech>verb</min:partOfSpeech></termSec></langSec>
<langSec xml:lang="ar"><termSec><term>زامن</term></termSec></langSec></conceptEntry></body></text></tbx>`

func TestRead(t *testing.T) {
	legacy, err := charmap.Windows1256.NewEncoder().String("folder;إضبارة\r\n")
	require.NoError(t, err)
	for content, want := range map[string][]string{
		legacy:                       {"1 folder <> إضبارة"},
		"\ufeffإضبارة\tfolder\tnote": {"1 folder <> إضبارة"},
		"Our terms\n\nID,AR,EN,Part of speech,Gender,Plural\n1,إضبارة,folder,Noun,F,أضابير\n2,,pending": {"4 folder <> إضبارة f أضابير n"},
		"en,ar,DNT\nAcme,,x\nC++,C++\nsun,شمس,no\nGit,do not translate": {
			"2 Acme <> Acme keep", "3 C++ <> C++ keep", "4 sun <> شمس", "5 Git <> Git keep",
		},
		"English,Arabic,Do not translate\nAcme,,yes":           {"2 Acme <> Acme keep"},
		"Acme,Acme\nGit,Git":                                   {"1 Acme <> Acme keep", "2 Git <> Git keep"},
		"printer\tطابعة؛ آلة طباعة":                            {"1 printer <> طابعة", "1 printer < آلة طباعة"},
		"car; auto\tعربة":                                      {"1 car <> عربة", "1 auto > عربة"},
		"input/output\tإدخال/إخراج":                            {"1 input/output <> إدخال/إخراج"},
		"Wait; look.\tتمهل، وانظر.":                            {"1 Wait; look. <> تمهل، وانظر."},
		"server (computing)\tمخدم":                             {"1 server <> مخدم"},
		"file (verb)\tأودع":                                    {"1 file <> أودع v"},
		"folder\tإضبارة (ج. أضابير)":                           {"1 folder <> إضبارة أضابير"},
		"size (bytes)\tالحجم (بايت)":                           {"1 size (bytes) <> الحجم (بايت)"},
		"wide area network (WAN)\tشبكة واسعة":                  {"1 wide area network <> شبكة واسعة", "1 WAN > شبكة واسعة"},
		"engineer\tمهندس/ة":                                    {"1 engineer <> مهندس m|f"},
		tbx2008:                                                {"4 folder <> إضبارة f n", "4 folder < مصنف n", "10 R&D Hub <> R&D Hub keep"},
		"en,ar,pl\nfolder\x00,\u200fا\u0655ضبارة,ا\u0654ضابير": {"2 folder <> إضبارة أضابير"},
		"%s\tنص\n<br>\t<br>\n2FA\tمصادقة":                      {"1 %s < نص", "3 2FA <> مصادقة"},
		tbx2019: {"2 sync <> زامن v"},
	} {
		got, err := read(t, content)
		assert.NoError(t, err, content)
		assert.Equal(t, want, got, content)
	}
}

func TestReadErrors(t *testing.T) {
	for content, want := range map[string]string{
		"":                           "terms: expected an English and an Arabic column",
		"folder,dossier\nsun,soleil": "terms: expected an English and an Arabic column",
		"en,ar\nsun,":                "terms: no term has both",
		"en,ar,gender\nsun,شمس,x":    `terms:2: unknown gender "x"`,
		"en,ar,dnt\nsun,شمس,perhaps": "terms:2: do not translate: expected yes or no",
		"ar,en\nشمس,sun\nنعم يا سيدي,yes, sir":             "terms:3: the row has a cell too many",
		"<tbx>\n<conceptEntry></tbx>":                      "terms:2: malformed XML",
		`<!DOCTYPE tbx [<!ENTITY a "aa">]><tbx>&a;</tbx>`:  "terms:1: malformed XML: invalid character entity &a;",
		"<tbx><termEntry>" + strings.Repeat("<a>", 20_000): "terms:1: nested more than 32 levels deep",
	} {
		_, err := read(t, content)
		assert.ErrorContains(t, err, want)
	}
}
