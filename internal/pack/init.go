package pack

import (
	"embed"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
)

//go:embed starter
var starter embed.FS

// Init writes a small commented pack into a folder. It writes nothing if the folder has any of those files.
func Init(folder string) error {
	files, err := fs.Sub(starter, "starter")
	if err != nil {
		return err
	}
	entries, err := fs.ReadDir(files, ".")
	if err != nil {
		return err
	}
	for _, entry := range entries {
		name := filepath.Join(folder, entry.Name())
		if _, err := os.Lstat(name); err == nil {
			return fmt.Errorf("%s exists already; nothing was written", name)
		}
	}
	return os.CopyFS(folder, files)
}
