package server

import (
	"bytes"
	"encoding/json"
	"io"
	"mime/multipart"
	"net/http"
	"net/http/httptest"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/qalib-mt/qalib"
)

// smallPacks keeps the tests' answers from changing with the built-in pack.
var smallPacks = []qalib.OpenOption{
	qalib.WithoutBuiltin(), qalib.WithPack("../../testdata/small"), qalib.WithPack("testdata/base"),
}

// client calls a server on loopback.
type client struct {
	*testing.T
	*httptest.Server
	pack string
}

func start(t *testing.T, c Config) client {
	t.Helper()
	if c.Open == nil {
		c.Open = smallPacks
	}
	s, err := New(c)
	require.NoError(t, err)
	server := httptest.NewServer(s)
	t.Cleanup(server.Close)
	return client{t, server, c.TeachPack}
}

// startWritable starts a server whose pack does not exist yet.
func startWritable(t *testing.T, c Config) client {
	t.Helper()
	c.TeachPack = filepath.Join(t.TempDir(), "mine")
	return start(t, c)
}

type object = map[string]any

type reply struct {
	status int
	header http.Header
	body   string
}

// send takes headers as "Name: value".
func (c client) send(method, path, body string, headers ...string) reply {
	c.Helper()
	r, err := http.NewRequestWithContext(c.Context(), method, c.URL+path, strings.NewReader(body))
	require.NoError(c, err)
	for _, header := range headers {
		name, value, _ := strings.Cut(header, ": ")
		if r.Header.Set(name, value); name == "Host" {
			r.Host = value
		}
	}
	response, err := c.Client().Do(r)
	require.NoError(c, err)
	defer func() { _ = response.Body.Close() }()
	data, err := io.ReadAll(response.Body)
	require.NoError(c, err)
	return reply{response.StatusCode, response.Header, string(data)}
}

const (
	asJSON = "Content-Type: application/json"
	asForm = "Content-Type: application/x-www-form-urlencoded"
)

func (c client) post(path string, body object, headers ...string) reply {
	c.Helper()
	data, err := json.Marshal(body)
	require.NoError(c, err)
	return c.send(http.MethodPost, path, string(data), append(headers, asJSON)...)
}

// upload sends a multipart form, with a file if it has a name.
func (c client) upload(path, name, content string, fields map[string]string) reply {
	c.Helper()
	var body bytes.Buffer
	form := multipart.NewWriter(&body)
	for key, value := range fields {
		require.NoError(c, form.WriteField(key, value))
	}
	if name != "" {
		part, err := form.CreateFormFile("file", name)
		require.NoError(c, err)
		_, err = io.WriteString(part, content)
		require.NoError(c, err)
	}
	require.NoError(c, form.Close())
	return c.send(http.MethodPost, path, body.String(), "Content-Type: "+form.FormDataContentType())
}

// decode requires the status.
func decode[T any](c client, r reply, status int) (value T) {
	c.Helper()
	require.Equal(c, status, r.status, r.body)
	require.NoError(c, json.Unmarshal([]byte(r.body), &value))
	return value
}

func (c client) refused(r reply, status int, message string) {
	c.Helper()
	require.Contains(c, decode[refusal](c, r, status).Message, message)
}

func english(q any) object { return object{"q": q, "source": "en", "target": "ar"} }

func with(o object, key string, value any) object {
	o[key] = value
	return o
}

func (c client) translation(q string) string {
	c.Helper()
	return decode[struct{ TranslatedText string }](c, c.post("/translate", english(q)), http.StatusOK).TranslatedText
}

func (c client) writeFile(name, content string) {
	c.Helper()
	require.NoError(c, os.MkdirAll(c.pack, 0o755))
	require.NoError(c, os.WriteFile(filepath.Join(c.pack, name), []byte(content), 0o644))
}

func (c client) readFile(name string) string {
	c.Helper()
	data, err := os.ReadFile(filepath.Join(c.pack, name))
	require.NoError(c, err)
	return string(data)
}
