package server

import (
	"context"
	"math"
	"strings"
	"unicode"

	"github.com/qalib-mt/qalib"
	"github.com/qalib-mt/qalib/internal/text"
	"github.com/qalib-mt/qalib/lexicon"
)

// detection is a language, with the percentage of the words that are in its script.
type detection struct {
	Confidence float64        `json:"confidence"`
	Language   qalib.Language `json:"language"`
}

var scripts = map[lexicon.Language]*unicode.RangeTable{lexicon.English: unicode.Latin, lexicon.Arabic: unicode.Arabic}

// detectLanguage judges some texts as a whole, without their tags, placeholders and addresses.
func detectLanguage(texts []string) detection {
	var words []string
	for _, t := range texts {
		for _, sentence := range text.Split(t) {
			for _, token := range sentence.Tokens {
				if token.Kind == text.Word {
					words = append(words, token.Text)
				}
			}
		}
	}
	language, inScript := lexicon.LanguageOf(strings.Join(words, " ")), 0
	for _, word := range words {
		if strings.ContainsFunc(word, func(r rune) bool { return unicode.Is(scripts[language], r) }) {
			inScript++
		}
	}
	return detection{math.Round(100 * float64(inScript) / float64(max(len(words), 1))), qalib.Language(language.String())}
}

// detect gives one candidate, since some clients take more for an error.
func (s *Server) detect(_ context.Context, r *request) (any, error) {
	items, err := r.texts(s.config.MaxBatch)
	if err != nil {
		return nil, err
	}
	return []detection{detectLanguage(items)}, nil
}
