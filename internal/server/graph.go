package server

import (
	"bytes"
	"context"
	"encoding/json"
	"strings"

	"github.com/qalib-mt/qalib"
	"github.com/qalib-mt/qalib/graph/draw"
)

type drawing struct {
	Source string `json:"source"`
	SVG    string `json:"svg"`
}

// graph gives each sentence a picture of its own. The text is searched as a whole, as it is when it is translated,
// since a correction or a memory may join several sentences into one.
func (s *Server) graph(ctx context.Context, r *request) (any, error) {
	source, o, err := s.text(r)
	if err != nil {
		return nil, err
	}
	var encoded bytes.Buffer
	if err := s.packs.translator(r).Graph(ctx, &encoded, source, qalib.GraphJSON, o); err != nil {
		return nil, err
	}
	var searched struct{ Sentences []draw.Picture }
	if err := json.Unmarshal(encoded.Bytes(), &searched); err != nil {
		return nil, err
	}
	drawings := []drawing{}
	for _, picture := range searched.Sentences {
		var svg strings.Builder
		if err := draw.SVG(&svg, []draw.Picture{picture}); err != nil {
			return nil, err
		}
		drawings = append(drawings, drawing{picture.Source, svg.String()})
	}
	return map[string][]drawing{"graphs": drawings}, nil
}
