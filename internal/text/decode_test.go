package text

import (
	"bufio"
	"bytes"
	"errors"
	"io"
	"strings"
	"testing"
	"testing/iotest"
	"unicode/utf8"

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

func TestDoubtAndOverride(t *testing.T) {
	const yes, house = "\xe4\xda\xe3", "\xc7\xe4\xc8\xea\xca" // in Windows-1256 and in ISO 8859-6
	for name, c := range map[string]struct {
		Decoder
		data, want, note string
	}{
		"a letter alone":         {Decoder{}, "a\n\xe6 b", "a\næ b", "f: line 2 is read as windows-1252, but may be windows-1256"},
		"a named page":           {Decoder{Encoding: Windows1256}, "a\n\xe6 b", "a\nو b", ""},
		"a named page and UTF-8": {Decoder{Encoding: Windows1256}, "é", "é", ""},
		"a forced page":          {Decoder{Encoding: Windows1256, Force: true}, "\xc7\xbf", "ا؟", ""},
		"a mark beats the flag":  {Decoder{Encoding: Windows1256, Force: true}, "\ufeffé", "é", ""},
		"forced UTF-16":          {Decoder{Encoding: UTF16, Force: true}, "\x14\x20", "—", ""},
		"signs of both pages":    {Decoder{}, "\x93a\x94\n" + yes, "“a”\nنعم", ""},
		"UTF-8 by chance":        {Decoder{}, yes + "\n\xc7\xbf", "نعم\nا؟", ""},
		"two files joined":       {Decoder{}, "لا لا\n" + yes + "\nلا لا", "لا لا\nنعم\nلا لا", "line 2 is read as windows-1256, though others are UTF-8"},
		"a stray byte":           {Decoder{}, "وصل \xff هنا", "وصل \ufffd هنا", "line 1 has bytes that are not UTF-8"},
		"ISO, not declared":      {Decoder{}, house + " " + house, "انبêت انبêت", "may be iso-8859-6"},
		"Cyrillic":               {Decoder{}, "\xec\xe8\xf0", "ىèً", "may be another encoding"},
		"ISO, declared":          {Decoder{}, "<meta charset=ISO-8859-6>\n" + house, "<meta charset=ISO-8859-6>\nالبيت", ""},
		"a wrong declaration":    {Decoder{}, "<meta charset=latin1>\n" + yes, "<meta charset=latin1>\nنعم", ""},
	} {
		var notes []string
		c.Note = func(message string) { notes = append(notes, message) }
		got, err := c.Decode("f", []byte(c.data))
		require.NoError(t, err, name)
		assert.Equal(t, c.want, got, name)
		streamed, err := io.ReadAll(c.NewReader("f", iotest.OneByteReader(strings.NewReader(c.data))))
		require.NoError(t, err, name)
		assert.Equal(t, c.want, string(streamed), name)
		if c.note == "" {
			assert.Empty(t, notes, name)
		} else if assert.Len(t, notes, 2, name) {
			assert.Contains(t, notes[0], c.note, name)
			assert.Equal(t, notes[0], notes[1], name)
		}
	}
	_, err := Decoder{Encoding: UTF8, Force: true}.Decode("f", []byte("a\n"+yes))
	require.ErrorContains(t, err, "line 2 is not UTF-8")
}

func TestCharacterAtTheEdgeOfABlock(t *testing.T) {
	want := "a" + strings.Repeat("ب€", sampleSize)
	got, err := io.ReadAll(NewReader(strings.NewReader(want)))
	require.NoError(t, err)
	assert.Equal(t, want, string(got))
}

func FuzzDecode(f *testing.F) {
	for _, data := range []string{"é\n\xe4\xda\xe3\r", "\xff\xfea\x00", "\x00a\x06\x27", "charset=iso-8859-6\n\xc7\xe4"} {
		f.Add([]byte(data))
	}
	f.Fuzz(func(t *testing.T, data []byte) {
		whole, _ := Decode(data)
		streamed, _ := io.ReadAll(NewReader(iotest.OneByteReader(bytes.NewReader(data))))
		require.True(t, utf8.ValidString(whole) && utf8.Valid(streamed))
	})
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
	for _, line := range []string{"hello\n", "مرحبا\n", "hello\r"} {
		waited := false
		rest := readerFunc(func([]byte) (int, error) { waited = true; return 0, errWaited })
		lines := bufio.NewReader(NewReader(io.MultiReader(strings.NewReader(line), rest)))
		got, err := lines.ReadString(line[len(line)-1])
		require.NoError(t, err)
		assert.Equal(t, line, got)
		assert.False(t, waited)
		_, err = lines.ReadString('\n')
		require.ErrorIs(t, err, errWaited)
	}
}

type readerFunc func([]byte) (int, error)

func (f readerFunc) Read(p []byte) (int, error) { return f(p) }
