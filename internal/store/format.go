// Package store reads and writes the model file: named sections of bytes behind a header with a version and a
// checksum. It also has a table that is searched where it lies in such a section. docs/model-format.md gives the
// layouts.
package store

import (
	"encoding/binary"
	"errors"
	"hash/crc32"
)

// Version is the format that this package writes, and the newest that it reads.
const Version = 1

// The reasons for which a file is refused. Errors wrap exactly one of them.
var (
	ErrNotModel  = errors.New("not a Qalib model")
	ErrTruncated = errors.New("the model is truncated")
	ErrDamaged   = errors.New("the model is damaged")
	ErrNewer     = errors.New("the model is from a newer version of Qalib")
)

const magic = "\x89QALIB\r\n"

// Where the fields of the header lie.
const (
	versionAt   = 8
	countAt     = 12
	lengthAt    = 16
	bodySumAt   = 24
	headerSumAt = 28
	headerSize  = 32
)

// A section starts with the lengths of its data and of its name; both are padded to the alignment.
const (
	sectionHeaderSize = 16
	alignment         = 8
)

var (
	le         = binary.LittleEndian
	castagnoli = crc32.MakeTable(crc32.Castagnoli)
)

func padding(length int) int { return -length & (alignment - 1) }
