package server

import (
	"context"
	"crypto/rand"
	"net/http"
	"net/url"
	"path"
	"slices"
	"strings"
	"sync"
	"time"

	"github.com/qalib-mt/qalib"
	"github.com/qalib-mt/qalib/internal/document"
	"github.com/qalib-mt/qalib/internal/stream"
	"github.com/qalib-mt/qalib/internal/text"
)

// fileTypes returns the extensions of the files that can be translated.
func fileTypes() []string { return append(document.Extensions(), ".txt") }

func (s *Server) translateFile(ctx context.Context, r *request) (any, error) {
	upload, header, err := r.http.FormFile("file")
	if err != nil {
		return nil, missing("file")
	}
	defer func() { _ = upload.Close() }()
	o, err := r.options(s.config.Options)
	if err != nil {
		return nil, err
	}
	extension := path.Ext(header.Filename)
	if !slices.Contains(fileTypes(), strings.ToLower(extension)) {
		return nil, invalid("%s: the file format is not supported; use one of %s", header.Filename, strings.Join(fileTypes(), " "))
	}
	if o.Alternatives = 0; o.From == auto {
		o.From = ""
	}
	options := qalib.DocumentOptions{Options: o, Format: qalib.FormatOf(header.Filename)}
	result, err := inTurn(ctx, s, func() (*qalib.DocumentResult, error) {
		return stream.TranslateDocument(ctx, s.packs.translator(r), options, text.NewReader(upload))
	})
	if err != nil {
		return nil, documentError(ctx, header.Filename, err)
	}
	// A download is never given its own type, so that no browser shows an uploaded page as this server's.
	id := s.downloads.add(time.Now(), file{
		name:      strings.TrimSuffix(header.Filename, extension) + "_" + string(o.To) + extension,
		mediaType: "application/octet-stream", content: []byte(result.Text),
	})
	address := url.URL{Scheme: "http", Host: r.http.Host, Path: "/download_file/" + id}
	if r.http.Header.Get("X-Forwarded-Proto") == "https" {
		address.Scheme = "https"
	}
	return struct {
		URL   string   `json:"translatedFileUrl"`
		Notes []string `json:"notes,omitempty"`
	}{address.String(), result.Notes}, nil
}

// downloadFile needs no key: the name is a secret that only the sender was told.
func (s *Server) downloadFile(_ context.Context, r *request) (any, error) {
	if f, found := s.downloads.find(time.Now(), r.http.PathValue("name")); found {
		return f, nil
	}
	return nil, refuse(http.StatusNotFound, "there is no such file, or it has expired")
}

// How long translated files are kept, and how many and how much of them at once.
const (
	downloadLife     = 30 * time.Minute
	maxDownloads     = 1000
	maxDownloadBytes = 64 << 20
)

// downloads keeps translated files in memory. The oldest make room for the newest.
type downloads struct {
	mu    sync.Mutex
	files []download // the oldest first
	bytes int
}

type download struct {
	file
	id      string
	expires time.Time
}

func (d *downloads) add(now time.Time, f file) (id string) {
	d.mu.Lock()
	defer d.mu.Unlock()
	id = rand.Text() + path.Ext(f.name)
	d.files, d.bytes = append(d.files, download{f, id, now.Add(downloadLife)}), d.bytes+len(f.content)
	d.trim(now)
	return id
}

func (d *downloads) find(now time.Time, id string) (file, bool) {
	d.mu.Lock()
	defer d.mu.Unlock()
	d.trim(now)
	if i := slices.IndexFunc(d.files, func(f download) bool { return f.id == id }); i >= 0 {
		return d.files[i].file, true
	}
	return file{}, false
}

func (d *downloads) trim(now time.Time) {
	for len(d.files) > 0 {
		crowded := len(d.files) > maxDownloads || len(d.files) > 1 && d.bytes > maxDownloadBytes
		if !crowded && now.Before(d.files[0].expires) {
			return
		}
		d.bytes -= len(d.files[0].content)
		d.files = slices.Delete(d.files, 0, 1)
	}
}
