package draw

import (
	_ "embed"
	"html/template"
	"io"
	"sync"
)

//go:embed pages.html
var pageSource string

// The templates escape all text for the place where it stands.
var pages = sync.OnceValue(func() *template.Template { return template.Must(template.New("").Parse(pageSource)) })

// SVG draws the pictures one below the other. It shows the strongest edges, as many as stay readable.
func SVG(out io.Writer, pictures []Picture) error {
	return pages().ExecuteTemplate(out, "svg", newSheet(pictures))
}

// HTML writes a page that needs no other file, with each picture and a table of its edges, the strongest first.
func HTML(out io.Writer, pictures []Picture) error {
	const tableRows = 200
	type section struct {
		*Picture
		Sheet  *sheet
		Listed []*Edge
	}
	sections := make([]section, len(pictures))
	for i := range pictures {
		edges := pictures[i].byStrength()
		sections[i] = section{&pictures[i], newSheet(pictures[i : i+1]), edges[:min(len(edges), tableRows)]}
	}
	return pages().ExecuteTemplate(out, "html", sections)
}
