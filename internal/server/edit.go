package server

import (
	"cmp"
	"context"
	"crypto/sha256"
	"embed"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"net/http"
	"os"
	"slices"
	"strings"

	"github.com/qalib-mt/qalib"
	"github.com/qalib-mt/qalib/internal/atomicfile"
	"github.com/qalib-mt/qalib/internal/pack"
	"github.com/qalib-mt/qalib/internal/text"
)

// blanks holds the files that the editor offers to a pack that lacks them.
//
//go:embed blanks
var blanks embed.FS

// blankNames is in the order of the editor's list.
var blankNames = []string{"rules.yaml", "templates.yaml", "lexicon.tsv"}

// edit is a file of the writable pack.
type edit struct {
	File string `json:"file"`
	Text string `json:"text"`
	// Version tells which content of the file the text started from. It is empty if there was no file.
	Version string `json:"version"`
}

func version(data []byte) string { return fmt.Sprintf("%x", sha256.Sum256(data)) }

// editable returns the only names that the editor may read or write. A link is not among them, nor is a file under
// one, since it may lead out of the pack.
func (p *packs) editable() []string {
	if p.folder == "" {
		return nil
	}
	others := slices.DeleteFunc(p.files(), func(name string) bool { return slices.Contains(blankNames, name) })
	return slices.DeleteFunc(slices.Concat(blankNames, others), func(name string) bool {
		info, err := os.Lstat(p.path(name))
		return err == nil && !info.Mode().IsRegular()
	})
}

func (p *packs) checkEditable(name string) error {
	if p.folder == "" {
		return errReadOnly
	}
	if !slices.Contains(p.editable(), name) {
		return refuse(http.StatusNotFound, "%q is not a file of the pack", name)
	}
	return nil
}

func (s *Server) describePack(context.Context, *request) (any, error) {
	type entry struct {
		Name string `json:"name"`
		Path string `json:"path"`
	}
	files := []entry{}
	for _, name := range s.packs.editable() {
		files = append(files, entry{name, s.packs.path(name)})
	}
	o := s.config.Options
	return map[string]any{
		"folder":   s.config.TeachPack,
		"files":    files,
		"problems": append([]qalib.Problem{}, s.packs.latest().problems...),
		"defaults": map[string]any{
			"you": cmp.Or(o.You, qalib.Masculine), "me": cmp.Or(o.Me, qalib.Masculine), "digits": cmp.Or(o.Digits, qalib.WesternDigits),
		},
	}, nil
}

func (s *Server) readFile(_ context.Context, r *request) (any, error) {
	if err := s.packs.checkEditable(r.File); err != nil {
		return nil, err
	}
	data, err := os.ReadFile(s.packs.path(r.File))
	if errors.Is(err, fs.ErrNotExist) {
		data, err = blanks.ReadFile("blanks/" + r.File)
		return edit{File: r.File, Text: string(data)}, err
	}
	if err != nil {
		return nil, err
	}
	content, err := text.Decode(data)
	if err != nil {
		return nil, broken([]qalib.Problem{{File: s.packs.path(r.File), Message: err.Error()}})
	}
	// A browser's text area has only this kind of line end.
	return edit{r.File, strings.NewReplacer("\r\n", "\n", "\r", "\n").Replace(content), version(data)}, nil
}

// draft opens the packs as they would be after an edit, and runs their tests.
func (p *packs) draft(ctx context.Context, e edit) (*qalib.Translator, []qalib.TestResult, error) {
	translator, err := qalib.Open(append(p.below, qalib.WithUnsavedFile(p.folder, e.File, e.Text))...)
	if err != nil {
		return nil, nil, broken(qalib.Problems(err))
	}
	tests, err := translator.RunTests(ctx)
	if err != nil {
		_ = translator.Close()
		return nil, nil, cmp.Or(ctx.Err(), broken(qalib.Problems(err)))
	}
	return translator, tests, nil
}

func (s *Server) saveFile(ctx context.Context, r *request) (any, error) {
	if err := s.packs.checkEditable(r.File); err != nil {
		return nil, err
	}
	err := s.packs.change(ctx, r.File, func() (*qalib.Translator, error) { return s.packs.save(ctx, r.edit) })
	return map[string]string{"version": version([]byte(r.Text))}, err
}

// save writes a file only if the packs then open, and nobody else has changed it since it was read.
func (p *packs) save(ctx context.Context, e edit) (*qalib.Translator, error) {
	unlock, err := pack.Lock(p.folder)
	if err != nil {
		return nil, err
	}
	defer unlock()
	translator, _, err := p.draft(ctx, e)
	if err != nil {
		return nil, err
	}
	if data, unread := os.ReadFile(p.path(e.File)); unread == nil && version(data) != e.Version {
		err = refuse(http.StatusConflict, "%s has changed since it was opened: copy your edit, and revert", e.File)
	} else {
		err = atomicfile.Write(p.path(e.File), func(w io.Writer) error {
			_, err := io.WriteString(w, e.Text)
			return err
		})
	}
	if err != nil {
		_ = translator.Close()
		return nil, err
	}
	return translator, nil
}
