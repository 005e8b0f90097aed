package server

import (
	"net/http"
	"net/url"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

func TestTranslateAnswersInTheShapeOfTheQuestion(t *testing.T) {
	c := start(t, Config{})
	for _, tc := range []struct{ name, request, answer string }{
		{"one text", `{"q": "the red car", "source": "en", "target": "ar"}`, `{"translatedText": "السيارة الحمراء"}`},
		{"from Arabic", `{"q": "كتاب", "source": "ar", "target": "en"}`, `{"translatedText": "Book"}`},
		{"a batch of one", `{"q": ["book"], "source": "en", "target": "ar"}`, `{"translatedText": ["كتاب"]}`},
		{"an empty item", `{"q": ["", "car"], "source": "en", "target": "ar"}`, `{"translatedText": ["", "سيارة"]}`},
		{"lines", `{"q": " book\r\n\ncar\n", "source": "en", "target": "ar"}`, `{"translatedText": " كتاب\r\n\nسيارة\n"}`},
		{"loose codes and unknown fields", `{"q": "book", "source": "EN-us", "target": "ar_EG", "api_key": null, "format": "", "x": 1}`,
			`{"translatedText": "كتاب"}`},
		{"a byte order mark", "\ufeff" + `{"q": "book", "source": "en", "target": "ar"}`, `{"translatedText": "كتاب"}`},
		{"detection", `{"q": "كتاب", "source": "auto", "target": "en"}`,
			`{"translatedText": "Book", "detectedLanguage": {"language": "ar", "confidence": 100}}`},
		{"one detection for a batch", `{"q": ["book", "😀"], "source": "auto", "target": "ar"}`,
			`{"translatedText": ["كتاب", "😀"], "detectedLanguage": [{"language": "en", "confidence": 100}, {"language": "en", "confidence": 100}]}`},
		{"already in the target language", `{"q": "book", "source": "auto", "target": "en"}`,
			`{"translatedText": "book", "detectedLanguage": {"language": "en", "confidence": 100}}`},
		{"never empty", `{"q": "do", "source": "en", "target": "ar"}`, `{"translatedText": "do"}`},
		{"alternatives", `{"q": "house", "source": "en", "target": "ar", "alternatives": "1"}`,
			`{"translatedText": "بيت", "alternatives": ["منزل"]}`},
		{"alternatives in a batch", `{"q": ["house", "😀"], "source": "en", "target": "ar", "alternatives": 1}`,
			`{"translatedText": ["بيت", "😀"], "alternatives": [["منزل"], []]}`},
		{"negative alternatives", `{"q": "house", "source": "en", "target": "ar", "alternatives": -2}`, `{"translatedText": "بيت"}`},
		{"digits", `{"q": "12", "source": "en", "target": "ar", "digits": "arabic"}`, `{"translatedText": "١٢"}`},
		{"HTML", `{"q": "the <b>red</b> car &lt;", "source": "en", "target": "ar", "format": "html", "alternatives": 2}`,
			`{"translatedText": "السيارة <b>الحمراء</b> &lt;", "alternatives": []}`},
	} {
		r := c.send(http.MethodPost, "/translate", tc.request, asJSON+"; charset=utf-8")
		assert.Equal(t, http.StatusOK, r.status, tc.name)
		assert.JSONEq(t, tc.answer, r.body, tc.name)
	}
}

// Weblate lists the languages, and then sends batches with an empty key and placeholders of its own.
func TestRequestsShapedLikeWeblates(t *testing.T) {
	c := start(t, Config{})
	assert.JSONEq(t, `[{"code": "en", "name": "English", "targets": ["ar"]}, {"code": "ar", "name": "Arabic", "targets": ["en"]}]`,
		c.send(http.MethodGet, "/languages", "").body)
	batch := with(english([]string{"[X0X] new books", "the car [X12X]"}), "api_key", "")
	assert.JSONEq(t, `{"translatedText": ["[X0X] كتب جديدة", "السيارة [X12X]"]}`,
		c.post("/translate", with(batch, "digits", "arabic")).body)
	older := c.send(http.MethodPost, "/translate", "api_key=&q=the+car+%5BX8X%5D&source=en&target=ar", asForm)
	assert.JSONEq(t, `{"translatedText": "السيارة [X8X]"}`, older.body)
}

// OmegaT posts a form, with its tags in plain text. A tag that stands alone is spaced as a word.
func TestRequestsShapedLikeOmegaTs(t *testing.T) {
	c := start(t, Config{})
	for q, want := range map[string]string{
		"<g0>the red car</g0><x1/>":       "<g0>السيارة الحمراء</g0> <x1/>",
		"the <g0>red</g0> car & 1 < 2":    "السيارة <g0>الحمراء</g0> & 1 < 2",
		" <g0>book.\ncar.</g0> <g1></g1>": " <g0>كتاب.\nسيارة.</g0> <g1></g1>",
	} {
		form := url.Values{"q": {q}, "source": {"en"}, "target": {"ar"}}
		r := c.send(http.MethodPost, "/translate", form.Encode(), asForm+"; charset=UTF-8")
		assert.Equal(t, object{"translatedText": want}, decode[object](c, r, http.StatusOK))
	}
}

func TestACorrectionHoldsWithOrWithoutTags(t *testing.T) {
	c := startWritable(t, Config{})
	for source, target := range map[string]string{"the <g0>red</g0> car": "العربة <g0>القانية</g0>", "the house": "الدار"} {
		require.Equal(t, http.StatusOK, c.post("/suggest", with(english(source), "s", target)).status)
		assert.Equal(t, target, c.translation(source))
	}
	assert.Equal(t, "<g0>الدار</g0>", c.translation("<g0>the house</g0>"))
}

func TestParametersComeFromAQueryOrAMultipartForm(t *testing.T) {
	c := start(t, Config{})
	const want = `{"translatedText": "كتاب"}`
	assert.JSONEq(t, want, c.send(http.MethodPost, "/translate?q=book&source=en&target=ar", "").body)
	assert.JSONEq(t, want, c.upload("/translate", "", "", map[string]string{"q": "book", "source": "en", "target": "ar"}).body)
}

func TestDetectGivesOneCandidate(t *testing.T) {
	c := start(t, Config{})
	for q, want := range map[string]string{
		"the book": `[{"language": "en", "confidence": 100}]`,
		`<a href="x">هذا كتاب عن</a> Go`: `[{"language": "ar", "confidence": 75}]`,
		"😀 12":  `[{"language": "en", "confidence": 0}]`,
		"книга": `[{"language": "en", "confidence": 0}]`,
	} {
		assert.JSONEq(t, want, c.post("/detect", object{"q": q}).body, q)
	}
}

func TestEveryErrorIsJSON(t *testing.T) {
	c := start(t, Config{})
	for body, message := range map[string]string{
		`{"source": "en", "target": "ar"}`:                                "Invalid request: missing q parameter",
		`{"q": "", "source": "en", "target": "ar"}`:                       "missing q",
		`{"q": [], "source": "en", "target": "ar"}`:                       "missing q",
		`{"q": null, "source": "en", "target": "ar"}`:                     "missing q",
		`{"q": 1, "source": "en", "target": "ar"}`:                        "q must be a string or an array of strings",
		`{"q": "a", "target": "ar"}`:                                      "missing source",
		`{"q": "a", "source": "en"}`:                                      "missing target",
		`{"q": "a", "source": "zz", "target": "ar"}`:                      "zz is not supported",
		`{"q": "a", "source": "en", "target": "auto"}`:                    "auto is not supported",
		`{"q": "a", "source": 1, "target": "ar"}`:                         "source cannot be a JSON number",
		`{"q": "a", "source": "en", "target": "ar", "format": "pdf"}`:     "pdf format is not supported",
		`{"q": "a", "source": "en", "target": "ar", "alternatives": "x"}`: "alternatives must be a whole number",
		`{"q": "a", "source": "en", "target": "ar", "alternatives": 101}`: "use 0 to 100",
		`{"q": "a", "source": "en", "target": "ar", "you": "x"}`:          "unknown listener",
		"{\"q\": \"\xff\"}":                                               "not UTF-8",
		`["a"]`:                                                           "not a JSON object",
		`{"q":`:                                                           "not a JSON object",
	} {
		c.refused(c.send(http.MethodPost, "/translate", body, asJSON), http.StatusBadRequest, message)
	}
	c.refused(c.send(http.MethodPost, "/translate", "q=%ff&source=en&target=ar", asForm), http.StatusBadRequest, "not UTF-8")
	c.refused(c.send(http.MethodPost, "/translate", "q=%zz", asForm), http.StatusBadRequest, "invalid URL escape")
	c.refused(c.send(http.MethodGet, "/translate", ""), http.StatusMethodNotAllowed, "does not take GET")
	c.refused(c.send(http.MethodGet, "/nothing", ""), http.StatusNotFound, "nothing at /nothing")
}

func TestSettingsTellWhatIsOn(t *testing.T) {
	plain, full := start(t, Config{}), startWritable(t, Config{APIKey: "k"})
	for c, on := range map[client]bool{plain: false, full: true} {
		assert.JSONEq(t, `{"status": "ok"}`, c.send(http.MethodGet, "/health", "").body)
		settings := decode[object](c, c.send(http.MethodGet, "/frontend/settings", ""), http.StatusOK)
		assert.Equal(t, on, settings["keyRequired"])
		assert.Equal(t, on, settings["suggestions"])
		assert.Subset(t, settings["supportedFilesFormat"], []any{".txt", ".po"})
	}
}

func TestAFileIsTranslatedAndDownloaded(t *testing.T) {
	c := start(t, Config{})
	languages := map[string]string{"source": "auto", "target": "ar"}
	r := c.upload("/translate_file", "menu.json", `{"title": "the red car"}`, languages)
	path, local := strings.CutPrefix(decode[map[string]string](c, r, http.StatusOK)["translatedFileUrl"], c.URL)
	require.True(t, local, path)
	r = c.send(http.MethodGet, path, "")
	assert.Equal(t, `{"title": "السيارة الحمراء"}`, r.body)
	assert.Equal(t, "attachment; filename=menu_ar.json", r.header.Get("Content-Disposition"))

	c.refused(c.send(http.MethodGet, "/download_file/menu_ar.json", ""), http.StatusNotFound, "no such file")
	c.refused(c.upload("/translate_file", "", "", languages), http.StatusBadRequest, "missing file")
	c.refused(c.post("/translate_file", english("book")), http.StatusBadRequest, "missing file")
	c.refused(c.upload("/translate_file", "a.docx", "x", languages), http.StatusBadRequest, "not supported")
	c.refused(c.upload("/translate_file", "a.json", "{\n?", languages), http.StatusBadRequest, "a.json: line 2")
}

func TestDownloadsExpireAndMakeRoom(t *testing.T) {
	var d downloads
	now, half := time.Now(), file{content: make([]byte, maxDownloadBytes/2)}
	kept := func(at time.Time, id string) bool {
		_, found := d.find(at, id)
		return found
	}
	first, second := d.add(now, half), d.add(now, half)
	assert.True(t, kept(now, first))
	d.add(now, file{content: []byte("x")})
	assert.False(t, kept(now, first))
	assert.True(t, kept(now.Add(downloadLife-time.Second), second))
	assert.False(t, kept(now.Add(downloadLife), second))
}
