package server

import (
	"cmp"
	"context"
	"embed"
	"net/http"
	"path"
	"strings"
)

//go:embed page
var page embed.FS

// pageTypes does not depend on the system's table, which on Windows may call a script plain text.
var pageTypes = map[string]string{
	".html": "text/html; charset=utf-8",
	".css":  "text/css; charset=utf-8",
	".js":   "text/javascript; charset=utf-8",
	".svg":  "image/svg+xml",
}

// pageFile serves the workbench's files.
func pageFile(_ context.Context, r *request) (any, error) {
	name := cmp.Or(strings.TrimPrefix(r.http.URL.Path, "/"), "index.html")
	content, err := page.ReadFile("page/" + name)
	if err != nil {
		return nil, refuse(http.StatusNotFound, "there is nothing at %s", r.http.URL.Path)
	}
	return file{mediaType: pageTypes[path.Ext(name)], content: content}, nil
}
