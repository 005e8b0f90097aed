package server

import (
	"context"
	"encoding/json"
	"net/http"
	"slices"
	"strings"

	"github.com/qalib-mt/qalib"
	"github.com/qalib-mt/qalib/internal/pack"
)

// shaped returns a batch's answers as an array, and a single text's as it is.
func shaped[T any](r *request, answers []T) any {
	if r.Q.batch {
		return answers
	}
	return answers[0]
}

func (s *Server) translate(ctx context.Context, r *request) (any, error) {
	items, err := r.texts(s.config.MaxBatch)
	if err != nil {
		return nil, err
	}
	o, err := r.options(s.config.Options)
	if err != nil {
		return nil, err
	}
	format := qalib.Format(strings.ToLower(r.Format))
	if format != "" && format != qalib.FormatText && format != qalib.FormatHTML {
		return nil, refuse(http.StatusBadRequest, "%s format is not supported", r.Format)
	}
	var answer struct {
		Text         any `json:"translatedText"`
		Detected     any `json:"detectedLanguage,omitempty"`
		Alternatives any `json:"alternatives,omitempty"`
	}
	if o.From == auto {
		detected := detectLanguage(items)
		o.From, answer.Detected = detected.Language, shaped(r, slices.Repeat([]detection{detected}, len(items)))
	}
	translator := s.packs.translator(r)
	texts, alternatives := make([]string, len(items)), make([][]string, len(items))
	for i, item := range items {
		versions, err := inTurn(ctx, s, func() ([]string, error) { return translateItem(ctx, translator, item, format, o) })
		if err != nil {
			return nil, err
		}
		texts[i], alternatives[i] = versions[0], versions[1:]
	}
	if answer.Text = shaped(r, texts); o.Alternatives > 0 {
		answer.Alternatives = shaped(r, alternatives)
	}
	return answer, nil
}

// inTurn does some work when its turn comes, unless the context ends first.
func inTurn[T any](ctx context.Context, s *Server, work func() (T, error)) (result T, err error) {
	if err := s.turns.Acquire(ctx, 1); err != nil {
		return result, err
	}
	defer s.turns.Release(1)
	return work()
}

// translateItem returns the translation and then its alternatives. Clients take an empty translation for a failure, so
// a text such as "the", for which nothing is written, comes back as it is.
func translateItem(ctx context.Context, t *qalib.Translator, source string, format qalib.Format, o qalib.Options) ([]string, error) {
	versions := []string{source}
	switch {
	case o.From == o.To:
	case format == qalib.FormatHTML:
		o.Alternatives = 0
		r, err := t.TranslateDocument(ctx, source, qalib.DocumentOptions{Options: o, Format: format})
		if err != nil {
			return nil, documentError(ctx, "q", err)
		}
		versions[0] = r.Text
	default:
		r, err := t.Translate(ctx, source, o)
		if err != nil {
			return nil, err
		}
		versions = append([]string{r.Text}, slices.DeleteFunc(r.Alternatives, blank)...)
		if strings.Contains(source, endTag) && !slices.ContainsFunc(r.Chunks, taughtWithTags) {
			if versions, err = translateTagged(ctx, t, source, o, versions); err != nil {
				return nil, err
			}
		}
	}
	if blank(versions[0]) {
		versions[0] = source
	}
	return versions, nil
}

const endTag = "</"

func taughtWithTags(c qalib.Chunk) bool {
	return strings.Contains(c.Source, endTag) && strings.Contains(c.Origin, pack.TaughtFile)
}

// translateTagged serves the editors that send their tags in plain text, where a tag would part a noun from its
// adjective. As a string of a JSON file, the text is translated whole and its tags are put back round their words.
// What cannot be translated so keeps its plain versions.
func translateTagged(ctx context.Context, t *qalib.Translator, source string, o qalib.Options, plain []string) ([]string, error) {
	message, err := json.Marshal([]string{source})
	if err != nil {
		return nil, err
	}
	o.Alternatives = 0
	r, err := t.TranslateDocument(ctx, string(message), qalib.DocumentOptions{Options: o, Format: qalib.FormatJSON})
	if err != nil || len(r.Notes) > 0 {
		return plain, ctx.Err()
	}
	var versions []string
	err = json.Unmarshal([]byte(r.Text), &versions)
	return versions, err
}

func blank(s string) bool { return strings.TrimSpace(s) == "" }

// documentError tells the end of the time limit from a document that is malformed.
func documentError(ctx context.Context, name string, err error) error {
	if ctx.Err() != nil {
		return ctx.Err()
	}
	return invalid("%s: %v", name, err)
}
