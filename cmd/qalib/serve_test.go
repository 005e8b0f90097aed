//go:build unix

package main

import (
	"bufio"
	"io"
	"net/http"
	"net/url"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"syscall"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

func TestServeTakesItsKeyFollowsAGlossaryAndStops(t *testing.T) {
	glossary := filepath.Join(t.TempDir(), "terms.csv")
	setTerm := func(arabic string) {
		require.NoError(t, os.WriteFile(glossary, []byte("en,ar\nfolder,"+arabic+"\n"), 0o644))
	}
	setTerm("إضبارة")
	cmd := exec.CommandContext(t.Context(), "qalib", "serve", "--addr", "127.0.0.1:0", "--glossary", glossary)
	cmd.Env = append(os.Environ(), "QALIB_API_KEY=sesame")
	log, err := cmd.StderrPipe()
	require.NoError(t, err)
	require.NoError(t, cmd.Start())
	line, err := bufio.NewReader(log).ReadString('\n')
	require.NoError(t, err)
	require.Regexp(t, `^Serving on http://127\.0\.0\.1:\d+ `, line)

	translate := func(key string) string {
		form := url.Values{"q": {"my folder"}, "source": {"en"}, "target": {"ar"}, "api_key": {key}}
		response, err := http.PostForm(strings.Fields(line)[2]+"/translate", form)
		require.NoError(t, err)
		defer func() { _ = response.Body.Close() }()
		body, err := io.ReadAll(response.Body)
		require.NoError(t, err)
		return string(body)
	}
	assert.Contains(t, translate("open"), "Invalid API key")
	assert.JSONEq(t, `{"translatedText": "إضبارتي"}`, translate("sesame"))
	setTerm("حافظة")
	assert.JSONEq(t, `{"translatedText": "حافظتي"}`, translate("sesame"))

	require.NoError(t, cmd.Process.Signal(syscall.SIGTERM))
	assert.NoError(t, cmd.Wait())
}
