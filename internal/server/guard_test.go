package server

import (
	"bufio"
	"context"
	"fmt"
	"io"
	"net"
	"net/http"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

var privatePaths = []string{
	"/suggest", "/workbench/save", "/workbench/preview", "/workbench/read", "/workbench/pack", "/workbench/translate",
	"/workbench/graph",
}

// anyRoute returns parameters that every route which takes JSON accepts.
func anyRoute() object {
	return object{"q": "book", "s": "سِفر", "source": "en", "target": "ar", "file": "rules.yaml", "text": "# mine\n"}
}

func TestOnlyKnownHostNamesAreAnswered(t *testing.T) {
	c := startWritable(t, Config{Hosts: []string{"qalib.test"}})
	for _, host := range []string{"localhost:5000", "LOCALHOST", "127.0.0.1", "[::1]:5000", "Qalib.test:80", "qalib.test."} {
		assert.Equal(t, http.StatusOK, c.send(http.MethodGet, "/health", "", "Host: "+host).status, host)
	}
	// After DNS rebinding, the browser calls the server by the other site's name, as that site's own origin.
	for _, host := range []string{"other.test:5000", "localhost.other.test", "127.0.0.1.other.test", "a.qalib.test"} {
		for _, path := range append([]string{"/translate"}, privatePaths...) {
			r := c.post(path, anyRoute(), "Host: "+host, "Origin: http://"+host, "Sec-Fetch-Site: same-origin")
			c.refused(r, http.StatusForbidden, "--allow-host")
		}
	}
	assert.NoDirExists(t, c.pack)
}

func TestAnotherSiteCannotWriteEvenWithCORS(t *testing.T) {
	for _, origins := range [][]string{nil, {"*"}, {"https://other.test"}} {
		c := startWritable(t, Config{Origins: origins})
		for _, headers := range [][]string{
			{"Origin: https://other.test"},
			{"Origin: null"},
			{"Origin: http://127.0.0.1:1"},
			{"Origin: https://other.test", "Sec-Fetch-Site: cross-site"},
			{"Sec-Fetch-Site: same-site"},
		} {
			for _, path := range privatePaths {
				c.refused(c.post(path, anyRoute(), headers...), http.StatusForbidden, "another site")
				assert.Empty(t, c.send(http.MethodOptions, path, "", headers...).header.Get("Access-Control-Allow-Origin"))
			}
			form := c.send(http.MethodPost, "/suggest", "q=book&s=x&source=en&target=ar", append(headers, asForm)...)
			c.refused(form, http.StatusForbidden, "another site")
		}
		c.refused(c.send(http.MethodGet, "/suggest?q=book&s=x&source=en&target=ar", ""), http.StatusMethodNotAllowed, "GET")
		assert.NoDirExists(t, c.pack)
		for _, path := range privatePaths {
			assert.Equal(t, http.StatusOK, c.post(path, anyRoute(), "Origin: "+c.URL).status, path)
		}
	}
}

func TestCORSIsOffUnlessAsked(t *testing.T) {
	const allow, site = "Access-Control-Allow-Origin", "https://editor.test"
	off, on := start(t, Config{}), start(t, Config{Origins: []string{site}})
	off.refused(off.post("/translate", english("book"), "Origin: "+site), http.StatusForbidden, "--cors")
	assert.Empty(t, off.send(http.MethodGet, "/languages", "", "Origin: "+site).header.Get(allow))

	preflight := on.send(http.MethodOptions, "/translate", "", "Origin: "+site, "Access-Control-Request-Method: POST")
	assert.Equal(t, http.StatusNoContent, preflight.status)
	assert.Equal(t, site, preflight.header.Get(allow))
	r := on.post("/translate", english("book"), "Origin: "+site)
	assert.Equal(t, http.StatusOK, r.status)
	assert.Equal(t, site, r.header.Get(allow))
	on.refused(on.post("/translate", english("book"), "Origin: "+site+".other.test"), http.StatusForbidden, "--cors")
}

func TestTheKeyGuardsAllThatTranslatesOrWrites(t *testing.T) {
	c := startWritable(t, Config{APIKey: "sesame"})
	paths := append([]string{"/translate", "/detect"}, privatePaths...)
	for _, path := range append([]string{"/translate_file"}, paths...) {
		c.refused(c.post(path, anyRoute()), http.StatusBadRequest, "key is required")
		c.refused(c.post(path, with(anyRoute(), "api_key", "sesam")), http.StatusForbidden, "Invalid API key")
	}
	assert.NoDirExists(t, c.pack)
	for _, path := range paths {
		assert.Equal(t, http.StatusOK, c.post(path, with(anyRoute(), "api_key", "sesame")).status, path)
	}
	assert.Equal(t, http.StatusOK, c.post("/detect", anyRoute(), "Authorization: Bearer sesame").status)
	assert.Equal(t, http.StatusOK, c.send(http.MethodPost, "/detect", "q=a&api_key=sesame", asForm).status)
}

func TestLimits(t *testing.T) {
	c := start(t, Config{MaxBody: 1000, MaxBatch: 2})
	long := strings.Repeat("book ", 200)
	c.refused(c.post("/translate", english(long)), http.StatusRequestEntityTooLarge, "larger than 1000 bytes")
	c.refused(c.upload("/translate_file", "a.txt", long, nil), http.StatusRequestEntityTooLarge, "larger than 1000 bytes")
	c.refused(c.post("/translate", english([]string{"a", "b", "c"})), http.StatusBadRequest, "the limit is 2")
	assert.Equal(t, http.StatusOK, c.post("/translate", english([]string{"a", "b"})).status)

	c = start(t, Config{Timeout: time.Nanosecond})
	c.refused(c.post("/translate", english(long)), http.StatusServiceUnavailable, "--timeout")
	c.refused(c.post("/translate", with(english(long), "format", "html")), http.StatusServiceUnavailable, "--timeout")
	c.refused(c.post("/workbench/translate", english(strings.Repeat(long, 6))), http.StatusBadRequest, "the limit here is 5000")
}

func TestABusyServerStillTakesCorrections(t *testing.T) {
	c := startWritable(t, Config{})
	s := c.Config.Handler.(*Server)
	for s.turns.TryAcquire(1) {
	}
	answered := make(chan error, 1)
	go func() { answered <- c.call("/translate", english("book"), new(object)) }()
	assert.Equal(t, http.StatusOK, c.post("/suggest", anyRoute()).status)
	assert.Equal(t, http.StatusOK, c.post("/workbench/translate", anyRoute()).status)
	assert.Empty(t, answered, "the translation waits for its turn")
	s.turns.Release(1)
	assert.NoError(t, <-answered)
}

func TestThePageMayLoadNothingFromElsewhere(t *testing.T) {
	c := start(t, Config{})
	r := c.send(http.MethodGet, "/", "")
	assert.Contains(t, r.body, "<title>Qalib workbench</title>")
	assert.Contains(t, r.header.Get("Content-Security-Policy"), "default-src 'none'")
	assert.NotRegexp(t, `unsafe|http|\*`, r.header.Get("Content-Security-Policy"))
}

// serve runs Serve, and begins a request: it returns once the server is waiting for the body.
func serve(ctx context.Context, t *testing.T, c Config, length int) (conn net.Conn, replies *bufio.Reader, stopped chan error) {
	t.Helper()
	c.Open = smallPacks
	s, err := New(c)
	require.NoError(t, err)
	listener, err := net.Listen("tcp", "127.0.0.1:0")
	require.NoError(t, err)
	stopped = make(chan error, 1)
	go func() { stopped <- s.Serve(ctx, listener) }()

	conn, err = net.Dial("tcp", listener.Addr().String())
	require.NoError(t, err)
	t.Cleanup(func() { _ = conn.Close() })
	_, err = fmt.Fprintf(conn, "POST /translate HTTP/1.1\r\nHost: localhost\r\n%s\r\nContent-Length: %d\r\nExpect: 100-continue\r\n\r\n", asForm, length)
	require.NoError(t, err)
	replies = bufio.NewReader(conn)
	require.Equal(t, http.StatusContinue, readReply(t, replies).status)
	return conn, replies, stopped
}

func readReply(t *testing.T, from *bufio.Reader) reply {
	t.Helper()
	response, err := http.ReadResponse(from, nil)
	require.NoError(t, err)
	body, err := io.ReadAll(response.Body)
	require.NoError(t, err)
	return reply{status: response.StatusCode, body: string(body)}
}

func TestShutdownFinishesARequestThatHasBegun(t *testing.T) {
	const body = "q=book&source=en&target=ar"
	ctx, stop := context.WithCancel(t.Context())
	conn, replies, stopped := serve(ctx, t, Config{}, len(body))
	stop()
	require.Eventually(t, func() bool {
		other, err := net.Dial("tcp", conn.RemoteAddr().String())
		return err != nil || other.Close() != nil
	}, time.Minute, 5*time.Millisecond, "new connections are refused")
	assert.Empty(t, stopped)

	_, err := io.WriteString(conn, body)
	require.NoError(t, err)
	assert.JSONEq(t, `{"translatedText": "كتاب"}`, readReply(t, replies).body)
	assert.NoError(t, <-stopped)
}

func TestABodyThatNeverComesIsGivenUp(t *testing.T) {
	_, replies, _ := serve(t.Context(), t, Config{Timeout: time.Second}, 10)
	assert.Equal(t, http.StatusRequestTimeout, readReply(t, replies).status)
}
