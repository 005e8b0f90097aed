package server

import (
	"bytes"
	"cmp"
	"encoding/json"
	"errors"
	"io"
	"mime"
	"net/http"
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/qalib-mt/qalib"
)

// request holds the parameters of every route. They come from a JSON object, or else from a form and the query.
type request struct {
	http *http.Request
	held []*held

	Q            texts  `json:"q"`
	Source       string `json:"source"`
	Target       string `json:"target"`
	Format       string `json:"format"`
	Alternatives count  `json:"alternatives"`
	APIKey       string `json:"api_key"`
	// S is the translation to teach.
	S string `json:"s"`

	// The rest is not LibreTranslate's.
	You    qalib.Person `json:"you"`
	Me     qalib.Person `json:"me"`
	Digits qalib.Digits `json:"digits"`
	OneWay bool         `json:"one_way"`
	edit
}

// texts is a string or an array of them. The answer has the same shape.
type texts struct {
	items []string
	batch bool
}

func (t *texts) UnmarshalJSON(data []byte) error {
	var single string
	if json.Unmarshal(data, &single) == nil {
		*t = texts{items: []string{single}}
		return nil
	}
	if t.batch = true; json.Unmarshal(data, &t.items) != nil {
		return invalid("q must be a string or an array of strings")
	}
	return nil
}

// count is a whole number, which may be written as a string. A negative one is zero.
type count int

func (c *count) UnmarshalJSON(data []byte) error {
	number := strings.Trim(string(data), `" `)
	if number == "" || number == "null" {
		return nil
	}
	n, err := strconv.Atoi(number)
	if err != nil {
		return invalid("alternatives must be a whole number")
	}
	*c = count(max(n, 0))
	return nil
}

func (r *request) read(maxBody int64) error {
	body, err := io.ReadAll(r.http.Body)
	if err != nil {
		return err
	}
	mediaType, _, _ := mime.ParseMediaType(r.http.Header.Get("Content-Type"))
	if mediaType == "application/json" || strings.HasSuffix(mediaType, "+json") {
		return r.readJSON(body)
	}
	// The body is within the limit, which keeps ParseForm from adding its own, and uploads from going to disk.
	r.http.Body = http.MaxBytesReader(nil, io.NopCloser(bytes.NewReader(body)), maxBody)
	if err = r.http.ParseForm(); err == nil && mediaType == "multipart/form-data" {
		err = r.http.ParseMultipartForm(maxBody)
	}
	if err != nil {
		return invalid("%v", err)
	}
	return r.readForm()
}

var errEncoding = invalid("the text is not UTF-8")

func (r *request) readJSON(body []byte) error {
	if !utf8.Valid(body) {
		return errEncoding
	}
	err := json.Unmarshal(bytes.TrimPrefix(body, []byte("\ufeff")), r)
	if _, refused := errors.AsType[*refusal](err); refused || err == nil {
		return err
	}
	if wrong, ok := errors.AsType[*json.UnmarshalTypeError](err); ok && wrong.Field != "" {
		return invalid("%s cannot be a JSON %s", wrong.Field, wrong.Value)
	}
	return invalid("the body is not a JSON object")
}

func (r *request) readForm() error {
	field := r.http.FormValue
	r.Q, r.S = texts{items: []string{field("q")}}, field("s")
	r.Source, r.Target, r.Format, r.APIKey = field("source"), field("target"), field("format"), field("api_key")
	r.You, r.Me, r.Digits = qalib.Person(field("you")), qalib.Person(field("me")), qalib.Digits(field("digits"))
	r.OneWay = field("one_way") == "true"
	if !utf8.ValidString(field("q")) || !utf8.ValidString(r.S) {
		return errEncoding
	}
	return r.Alternatives.UnmarshalJSON([]byte(field("alternatives")))
}

func missing(parameter string) error { return invalid("missing %s parameter", parameter) }

// texts returns the items of q, of which there may be up to limit.
func (r *request) texts(limit int) ([]string, error) {
	switch items := r.Q.items; {
	case len(items) == 0 || !r.Q.batch && items[0] == "":
		return nil, missing("q")
	case len(items) > limit:
		return nil, invalid("q has %d texts, and the limit is %d", len(items), limit)
	}
	return r.Q.items, nil
}

// auto is the source language that asks for detection.
const auto = "auto"

// language reads a code such as ar, AR, ar-EG or ar_EG.
func language(parameter, code string) (qalib.Language, error) {
	primary, _, _ := strings.Cut(strings.ReplaceAll(strings.ToLower(code), "_", "-"), "-")
	switch l := qalib.Language(primary); {
	case code == "":
		return "", missing(parameter)
	case l == qalib.English || l == qalib.Arabic || l == auto && parameter == "source":
		return l, nil
	}
	return "", refuse(http.StatusBadRequest, "%s is not supported", code)
}

// options returns the defaults with what the request says. From may be auto, and may equal To.
func (r *request) options(o qalib.Options) (qalib.Options, error) {
	o.You, o.Me, o.Digits = cmp.Or(r.You, o.You), cmp.Or(r.Me, o.Me), cmp.Or(r.Digits, o.Digits)
	o.From, o.To, o.Alternatives = "", "", int(r.Alternatives)
	err := o.Validate()
	if err != nil {
		return o, invalid("%v", err)
	}
	if o.From, err = language("source", r.Source); err == nil {
		o.To, err = language("target", r.Target)
	}
	return o, err
}
