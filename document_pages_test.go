package qalib_test

import (
	"bytes"
	"go/build"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"github.com/yuin/goldmark"
	"github.com/yuin/goldmark/extension"
	renderer "github.com/yuin/goldmark/renderer/html"
	"golang.org/x/net/html"

	"github.com/qalib-mt/qalib"
)

// structure describes a page's elements, links and code. Inline elements follow their words, so their order is left out.
func structure(t *testing.T, page string, format qalib.Format) string {
	t.Helper()
	if format == qalib.FormatMarkdown {
		var rendered bytes.Buffer
		markdown := goldmark.New(goldmark.WithExtensions(extension.Table, extension.Strikethrough, extension.TaskList),
			goldmark.WithRendererOptions(renderer.WithUnsafe()))
		require.NoError(t, markdown.Convert([]byte(page), &rendered))
		page = rendered.String()
	}
	root, err := html.Parse(strings.NewReader(page))
	require.NoError(t, err)
	return describe(root, false)
}

func describe(n *html.Node, inCode bool) string {
	inCode = inCode || slices.Contains([]string{"code", "pre", "script", "style"}, n.Data)
	var own, blocks, inlines []string
	for _, a := range n.Attr {
		if slices.Contains([]string{"href", "src", "id", "class"}, a.Key) {
			own = append(own, a.Key+"="+a.Val)
		}
	}
	for child := range n.ChildNodes() {
		switch {
		case child.Type != html.ElementNode && inCode:
			blocks = append(blocks, child.Data)
		case child.Type != html.ElementNode:
		case slices.Contains(strings.Fields("a b i em strong code span sub sup img br del tt var small kbd input"), child.Data):
			inlines = append(inlines, describe(child, inCode))
		default:
			blocks = append(blocks, describe(child, inCode))
		}
	}
	slices.Sort(inlines)
	return "<" + n.Data + " " + strings.Join(slices.Concat(own, blocks, inlines), "\n") + ">"
}

// With CI=true this takes all the pages, and otherwise the small ones.
func TestPagesOfTheGoDistributionKeepTheirStructure(t *testing.T) {
	translator, pages, translated := builtinTranslator(t), map[qalib.Format]int{}, 0
	require.NoError(t, filepath.WalkDir(build.Default.GOROOT+string(filepath.Separator), func(name string, entry fs.DirEntry, err error) error {
		format := qalib.FormatOf(name)
		if err != nil || entry.IsDir() || format != qalib.FormatHTML && format != qalib.FormatMarkdown {
			return err
		}
		page, err := os.ReadFile(name)
		if err != nil || len(page) > 4<<10 && os.Getenv("CI") != "true" {
			return err
		}
		r, err := translator.TranslateDocument(t.Context(), string(page),
			qalib.DocumentOptions{Format: format, Options: qalib.Options{To: qalib.Arabic}})
		require.NoError(t, err, name)
		assert.Equal(t, structure(t, string(page), format), structure(t, r.Text, format), name)
		assert.Empty(t, r.Notes, name)
		pages[format]++
		translated += r.Words - len(r.Unknown)
		return nil
	}))
	if len(pages) == 0 {
		t.Skip("this Go distribution has no pages")
	}
	t.Logf("pages: %v; words translated: %d", pages, translated)
	assert.Positive(t, translated)
}
