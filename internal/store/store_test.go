package store

import (
	"hash/crc32"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"testing"

	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"
)

func sample() *Writer {
	var w Writer
	w.Add("words", []byte("door, key"))
	w.Add("empty", nil)
	return &w
}

func TestFileKeepsItsSections(t *testing.T) {
	path := filepath.Join(t.TempDir(), "model")
	require.NoError(t, sample().WriteFile(path))
	r, err := Open(path)
	require.NoError(t, err)
	require.Equal(t, []string{"empty", "words"}, r.Names())
	require.Equal(t, "door, key", string(r.Section("words")))
	require.NotNil(t, r.Section("empty"))
	require.Nil(t, r.Section("absent"))
	require.Len(t, sample().Bytes(), r.Size())
	require.NoError(t, r.Close())
	require.NoError(t, r.Close())
}

func TestOrderOfSectionsDoesNotShow(t *testing.T) {
	var w Writer
	w.Add("empty", nil)
	w.Add("words", []byte("door, key"))
	require.Equal(t, sample().Bytes(), w.Bytes())
}

func TestRefusalsSayWhy(t *testing.T) {
	whole := sample().Bytes()
	for i := range whole {
		_, err := Load(whole[:i])
		require.ErrorIs(t, err, ErrTruncated, "cut at %d", i)

		changed, want := slices.Clone(whole), ErrDamaged
		changed[i] ^= 0x10
		if i < versionAt {
			want = ErrNotModel
		} else if i < countAt {
			want = ErrNewer
		}
		_, err = Load(changed)
		require.ErrorIs(t, err, want, "changed at %d", i)
	}
	_, err := Load(append(whole, 0))
	require.ErrorIs(t, err, ErrDamaged)
}

func TestOpenNamesTheFile(t *testing.T) {
	path := filepath.Join(t.TempDir(), "notes")
	for content, want := range map[string]error{"": ErrTruncated, "door\tباب": ErrNotModel} {
		require.NoError(t, os.WriteFile(path, []byte(content), 0o600))
		_, err := Open(path)
		require.ErrorIs(t, err, want)
		require.ErrorContains(t, err, path)
	}
	_, err := Open(t.TempDir())
	require.ErrorIs(t, err, ErrNotModel)
}

func TestTableIsAMap(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		key := rapid.StringMatching(`[abب]{0,4}`)
		want := rapid.MapOf(key, rapid.String()).Draw(t, "entries")
		var b TableBuilder
		for key, value := range want {
			b.Add(key, []byte(value))
		}
		data, err := b.Bytes()
		require.NoError(t, err)
		table, err := OpenTable(data)
		require.NoError(t, err)
		var keys []string
		for key, value := range table.All() {
			keys = append(keys, string(key))
			require.Equal(t, want[string(key)], string(value))
			foundKey, found := table.Find(key)
			require.Equal(t, [][]byte{key, value}, [][]byte{foundKey, found})
		}
		require.Equal(t, slices.Sorted(maps.Keys(want)), keys)
		probe := key.Draw(t, "probe")
		value, found := want[probe]
		require.Equal(t, found, table.Get(probe) != nil)
		require.Equal(t, value, string(table.Get(probe)))
	})
}

// FuzzLoad mends the length and the checksums, so that changes reach the reading of sections.
func FuzzLoad(f *testing.F) {
	f.Add(sample().Bytes())
	f.Fuzz(func(t *testing.T, data []byte) {
		if data = slices.Clone(data); len(data) >= headerSize {
			le.PutUint64(data[lengthAt:], uint64(len(data)))
			le.PutUint32(data[bodySumAt:], crc32.Checksum(data[headerSize:], castagnoli))
			le.PutUint32(data[headerSumAt:], crc32.Checksum(data[:headerSumAt], castagnoli))
		}
		r, err := Load(data)
		if err != nil {
			require.Regexp(t, "truncated|damaged|newer|not a Qalib", err.Error())
			return
		}
		var w Writer
		for _, name := range r.Names() {
			w.Add(name, r.Section(name))
		}
		again, err := Load(w.Bytes())
		require.NoError(t, err)
		require.Equal(t, r.sections, again.sections)
	})
}

func FuzzTable(f *testing.F) {
	var b TableBuilder
	b.Add("door", []byte("باب"))
	b.Add("key", nil)
	data, err := b.Bytes()
	require.NoError(f, err)
	f.Add(data, "door")
	f.Fuzz(func(t *testing.T, data []byte, probe string) {
		table, err := OpenTable(data)
		if err != nil {
			require.ErrorIs(t, err, ErrDamaged)
			return
		}
		listed := false
		for key := range table.All() {
			listed = listed || string(key) == probe
		}
		require.True(t, listed || table.Get(probe) == nil)
	})
}
