package corpus

import (
	"errors"
	"fmt"
	"io"

	"github.com/qalib-mt/qalib/internal/table"
)

func readTable(in io.Reader, s *sink) error {
	t, err := table.NewReader(in)
	if errors.Is(err, table.ErrNoColumns) {
		return fmt.Errorf("%w: %w", ErrNoPairs, err)
	} else if err != nil {
		return err
	}
	if s.Format = CSV; t.Delimiter == '\t' {
		s.Format = TSV
	}
	for _, line := range t.Titles {
		s.skip(line, Title)
	}
	for err == nil {
		var row table.Row
		switch row, err = t.Read(); {
		case errors.Is(err, io.EOF):
			return nil
		case row.Split:
			err = s.reject(row.Line, ExtraCells)
		case err == nil:
			err = s.add(row.Line, row.English, row.Arabic)
		}
	}
	return err
}
