package text

import (
	"bufio"
	"bytes"
	"errors"
	"io"
	"strings"
	"testing"
	"testing/iotest"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
)

func TestDecode(t *testing.T) {
	arabic := []string{"نعم", "id 7\nوصل القطار، Ali.\nثم غادر؟\n"}
	western := []string{"", "plain\n", "menu\nThe café’s crème brûlée\n"}
	all := append(append([]string{}, arabic...), western...)
	for name, c := range map[string]struct {
		encoding encoding.Encoding
		texts    []string
	}{
		"UTF-8":        {unicode.UTF8, all},
		"UTF-8 BOM":    {unicode.UTF8BOM, all},
		"UTF-16LE":     {unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM), all},
		"UTF-16BE":     {unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM), all},
		"UTF-16LE BOM": {unicode.UTF16(unicode.LittleEndian, unicode.UseBOM), all},
		"UTF-16BE BOM": {unicode.UTF16(unicode.BigEndian, unicode.UseBOM), all},
		"Windows-1256": {charmap.Windows1256, arabic},
		"Windows-1252": {charmap.Windows1252, western},
	} {
		for _, want := range c.texts {
			data, err := c.encoding.NewEncoder().Bytes([]byte(want))
			require.NoError(t, err)
			got, err := Decode(data)
			require.NoError(t, err, name)
			assert.Equal(t, want, got, name)
			for _, source := range []io.Reader{bytes.NewReader(data), iotest.OneByteReader(bytes.NewReader(data))} {
				streamed, err := io.ReadAll(NewReader(source))
				require.NoError(t, err, name)
				assert.Equal(t, want, string(streamed), name)
			}
		}
	}
}

func TestBinaryIsRefused(t *testing.T) {
	data := []byte("\x7fELF\x02\x01\x01\x00\x00\x00\x00\x00\x00\x00\x00\x00")
	_, err := Decode(data)
	require.ErrorIs(t, err, ErrNotText)
	_, err = io.ReadAll(NewReader(bytes.NewReader(data)))
	require.ErrorIs(t, err, ErrNotText)
}

func TestReaderWaitsForOneLineOnly(t *testing.T) {
	errWaited := errors.New("read past the line")
	for _, line := range []string{"hello\n", "مرحبا\n"} {
		waited := false
		rest := readerFunc(func([]byte) (int, error) { waited = true; return 0, errWaited })
		lines := bufio.NewReader(NewReader(io.MultiReader(strings.NewReader(line), rest)))
		got, err := lines.ReadString('\n')
		require.NoError(t, err)
		assert.Equal(t, line, got)
		assert.False(t, waited)
		_, err = lines.ReadString('\n')
		require.ErrorIs(t, err, errWaited)
	}
}

type readerFunc func([]byte) (int, error)

func (f readerFunc) Read(p []byte) (int, error) { return f(p) }
