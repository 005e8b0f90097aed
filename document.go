package qalib

import (
	"context"
	"errors"
	"math"
	"runtime"
	"sync"

	"golang.org/x/sync/errgroup"

	"github.com/qalib-mt/qalib/internal/document"
)

// Format is a kind of document.
type Format string

// The formats.
const (
	FormatText     = Format(document.Text)
	FormatHTML     = Format(document.HTML)
	FormatMarkdown = Format(document.Markdown)
	FormatSRT      = Format(document.SRT)
	FormatVTT      = Format(document.VTT)
	FormatPO       = Format(document.PO)
	FormatXLIFF    = Format(document.XLIFF)
	FormatJSON     = Format(document.JSON)
)

// MaxDocumentSize is the most bytes that a document may have.
const MaxDocumentSize = document.MaxSize

// FormatOf returns the format that a file's extension stands for, or FormatText.
func FormatOf(name string) Format { return Format(document.FormatOf(name)) }

// Validate reports a name that is not a format's.
func (f Format) Validate() error { return document.Format(f).Validate() }

// DocumentOptions are the settings of a document's translation.
type DocumentOptions struct {
	// With neither From nor To, the script of all the document's text decides. A document has no Alternatives.
	Options
	Format Format
	// Jobs is how many segments are translated at once: by default, one for each core. The result does not depend on it.
	Jobs int
	// Progress, if set, is called as each segment is done, by one goroutine at a time.
	Progress func(done, total int)
}

// Validate reports a setting that has no meaning.
func (o DocumentOptions) Validate() error {
	if o.Alternatives != 0 {
		return errors.New("a document has no place for alternatives")
	}
	if err := o.Format.Validate(); err != nil {
		return err
	}
	return o.Options.Validate()
}

// DocumentResult is the translation of a document.
type DocumentResult struct {
	Text string   `json:"text"`
	From Language `json:"from"`
	To   Language `json:"to"`
	// Confidence is the mean of the segments', weighted by their words. A segment that is repeated counts once, here and
	// in Words, Unknown and Names, which are as in Result.
	Confidence float64  `json:"confidence"`
	Words      int      `json:"words"`
	Unknown    []string `json:"unknown"`
	Names      []string `json:"names"`
	// Notes says, with line numbers, what was left untranslated because its markup or placeholders would have broken.
	Notes []string `json:"notes,omitempty"`
}

// TranslateDocument translates the text of a document in UTF-8, and keeps the rest as it is. It fails for wrong options,
// when the context ends, and for a document that is malformed or beyond the limits; that error names the line.
func (t *Translator) TranslateDocument(ctx context.Context, source string, o DocumentOptions) (*DocumentResult, error) {
	if err := o.Validate(); err != nil {
		return nil, err
	}
	from, err := o.source("")
	if err != nil {
		return nil, err
	}
	d, err := document.Parse(source, document.Format(o.Format), document.Settings{
		From: from, Detect: o.From == "" && o.To == "", Means: t.means,
		Known: func(word string) bool {
			r, err := t.Translate(ctx, word, Options{})
			return err == nil && len(r.Unknown) == 0
		},
	})
	if err != nil {
		return nil, err
	}
	o.From, o.To = Language(d.From.String()), Language(d.From.Other().String())
	if o.Domain == "" && (o.Format == FormatPO || o.Format == FormatJSON) {
		o.Domain = Software
	}

	texts, index := d.Texts(), map[string]int{}
	var distinct []string
	for _, text := range texts {
		if _, seen := index[text]; !seen {
			index[text], distinct = len(distinct), append(distinct, text)
		}
	}
	results, err := t.translateSegments(ctx, distinct, o)
	if err != nil {
		return nil, err
	}
	translations := make([]document.Translation, len(texts))
	for i, text := range texts {
		translations[i] = results[index[text]].Translation
	}
	r := summarise(results)
	r.From, r.To = o.From, o.To
	r.Text, r.Notes = d.Render(translations)
	return r, nil
}

// segmentResult is what a document keeps of a Result.
type segmentResult struct {
	document.Translation
	words          int
	confidence     float64
	unknown, names []string
}

func (t *Translator) translateSegments(ctx context.Context, texts []string, o DocumentOptions) ([]segmentResult, error) {
	group, groupCtx := errgroup.WithContext(ctx)
	if o.Jobs <= 0 {
		o.Jobs = runtime.GOMAXPROCS(0)
	}
	group.SetLimit(o.Jobs)
	results := make([]segmentResult, len(texts))
	var mu sync.Mutex
	done := 0
	for i := 0; i < len(texts) && groupCtx.Err() == nil; i++ {
		group.Go(func() error {
			r, err := t.Translate(groupCtx, texts[i], o.Options)
			if err != nil {
				return err
			}
			results[i] = segmentResult{r.translation(), r.Words, r.Confidence, r.Unknown, r.Names}
			mu.Lock()
			defer mu.Unlock()
			if done++; o.Progress != nil {
				o.Progress(done, len(texts))
			}
			return nil
		})
	}
	if err := group.Wait(); err != nil {
		return nil, err
	}
	return results, ctx.Err()
}

func summarise(segments []segmentResult) *DocumentResult {
	r := &DocumentResult{Confidence: 1, Unknown: []string{}, Names: []string{}}
	sum := 0.0
	for _, s := range segments {
		r.Words, sum = r.Words+s.words, sum+s.confidence*float64(s.words)
		r.Unknown, r.Names = append(r.Unknown, s.unknown...), append(r.Names, s.names...)
	}
	if r.Words > 0 {
		r.Confidence = math.Round(sum/float64(r.Words)*1000) / 1000
	}
	return r
}
