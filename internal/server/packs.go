package server

import (
	"context"
	"fmt"
	"io/fs"
	"log"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"sync/atomic"

	"golang.org/x/sync/semaphore"

	"github.com/qalib-mt/qalib"
	"github.com/qalib-mt/qalib/internal/pack"
)

// packs holds the translator in use. A change makes a new one and swaps it in, so no translation waits for a change or
// sees half of it.
type packs struct {
	folder  string // the one that may be written, or ""
	below   []qalib.OpenOption
	watched []string
	log     *log.Logger

	current atomic.Pointer[snapshot]
	// changing is held to replace current, and previewing to compile a draft.
	changing, previewing *semaphore.Weighted
}

// snapshot is the last translator that opened, and what the files were like when it, or a later attempt, read them.
type snapshot struct {
	translator *held
	stamps     stamps
	// problems says why the later attempt failed.
	problems []qalib.Problem
}

func openPacks(c Config, log *log.Logger) (*packs, error) {
	p := &packs{
		folder: c.TeachPack, below: slices.Clip(c.Open), watched: c.Watch, log: log,
		changing: semaphore.NewWeighted(1), previewing: semaphore.NewWeighted(1),
	}
	if p.folder != "" {
		if info, err := os.Stat(p.folder); err == nil && !info.IsDir() {
			return nil, fmt.Errorf("%s is a file: corrections go to a folder", p.folder)
		}
		p.watched = append(slices.Clip(p.watched), p.folder)
	}
	now := stampFiles(p.watched...)
	translator, err := p.open()
	if err != nil {
		return nil, err
	}
	p.current.Store(&snapshot{translator: hold(translator), stamps: now})
	return p, nil
}

// open leaves out the writable pack until it has a file.
func (p *packs) open() (*qalib.Translator, error) {
	if len(p.files()) == 0 {
		return qalib.Open(p.below...)
	}
	return qalib.Open(append(p.below, qalib.WithPack(p.folder))...)
}

// translator returns the latest translator, which stays open until the request is answered.
func (p *packs) translator(r *request) *qalib.Translator {
	for {
		if h := p.latest().translator; h.join() {
			return r.keep(h)
		}
	}
}

// swap is called with p.changing held.
func (p *packs) swap(translator *qalib.Translator, now stamps) {
	p.current.Swap(&snapshot{translator: hold(translator), stamps: now}).translator.release()
}

// latest first takes up what other programs have written, unless a change is under way.
func (p *packs) latest() *snapshot {
	last := p.current.Load()
	if maps.Equal(last.stamps, stampFiles(p.watched...)) || !p.changing.TryAcquire(1) {
		return last
	}
	defer p.changing.Release(1)
	last, now := p.current.Load(), stampFiles(p.watched...)
	if maps.Equal(last.stamps, now) {
		return last
	}
	if translator, err := p.open(); err == nil {
		p.swap(translator, now)
	} else {
		problems := qalib.Problems(err)
		p.current.Store(&snapshot{last.translator, now, problems})
		p.log.Printf("keeping the last good packs: %v", problems[0])
	}
	return p.current.Load()
}

// change runs write, which changes one file of the writable pack and returns a translator that knows of it.
func (p *packs) change(ctx context.Context, name string, write func() (*qalib.Translator, error)) error {
	if err := p.changing.Acquire(ctx, 1); err != nil {
		return err
	}
	defer p.changing.Release(1)
	// The other files are stamped first, so that a change to one of them meanwhile is noticed later.
	now := stampFiles(p.watched...)
	translator, err := write()
	if err != nil {
		return err
	}
	maps.Copy(now, stampFiles(p.path(name)))
	p.swap(translator, now)
	return nil
}

// path returns where a file of the writable pack is, as origins and problems write it.
func (p *packs) path(name string) string { return filepath.Join(p.folder, filepath.FromSlash(name)) }

// files returns the slashed names of the files in the writable pack.
func (p *packs) files() []string {
	if p.folder == "" {
		return nil
	}
	return packFiles(p.folder)
}

func packFiles(folder string) []string {
	var names []string
	// What cannot be listed is reported when the pack is opened.
	_ = fs.WalkDir(os.DirFS(folder), ".", func(name string, entry fs.DirEntry, _ error) error {
		switch {
		case entry == nil || name == ".":
		case strings.HasPrefix(entry.Name(), "."):
			if entry.IsDir() {
				return fs.SkipDir
			}
		case !entry.IsDir() && pack.IsSource(name):
			names = append(names, name)
		}
		return nil
	})
	return names
}

// stamps holds the size and the time of change of files, by path.
type stamps map[string][2]int64

// stampFiles stamps some files, and the files of the packs in some folders.
func stampFiles(paths ...string) stamps {
	s := stamps{}
	for _, path := range paths {
		switch info, err := os.Stat(path); {
		case err != nil:
		case info.IsDir():
			for _, name := range packFiles(path) {
				maps.Copy(s, stampFiles(filepath.Join(path, filepath.FromSlash(name))))
			}
		default:
			s[path] = [2]int64{info.Size(), info.ModTime().UnixNano()}
		}
	}
	return s
}
