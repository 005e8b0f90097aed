package stream

import (
	"context"
	"io"

	"github.com/qalib-mt/qalib"
)

// TranslateDocument reads a whole document in UTF-8 and translates it. It stops reading at the size limit, and stops
// waiting for input when the context ends.
func TranslateDocument(ctx context.Context, t *qalib.Translator, o qalib.DocumentOptions, in io.Reader) (*qalib.DocumentResult, error) {
	var data []byte
	read := make(chan error, 1)
	go func() {
		var err error
		data, err = io.ReadAll(io.LimitReader(in, qalib.MaxDocumentSize+1))
		read <- err
	}()
	select {
	case <-ctx.Done():
		return nil, ctx.Err()
	case err := <-read:
		if err != nil {
			return nil, err
		}
	}
	return t.TranslateDocument(ctx, string(data), o)
}
