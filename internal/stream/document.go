package stream

import (
	"context"
	"io"

	"github.com/qalib-mt/qalib"
	"github.com/qalib-mt/qalib/internal/document"
	"github.com/qalib-mt/qalib/internal/text"
)

// TranslateDocument reads a whole document, in any encoding that package text detects, and translates it. It stops
// reading at the size limit.
func TranslateDocument(ctx context.Context, t *qalib.Translator, o qalib.DocumentOptions, in io.Reader) (*qalib.DocumentResult, error) {
	data, err := io.ReadAll(io.LimitReader(in, qalib.MaxDocumentSize+1))
	if err != nil {
		return nil, err
	}
	if len(data) > qalib.MaxDocumentSize {
		return nil, document.ErrTooLarge
	}
	source, err := text.Decode(data)
	if err != nil {
		return nil, err
	}
	return t.TranslateDocument(ctx, source, o)
}
