package store

import "encoding/binary"

// AppendNumbers adds numbers that are not negative, each in as few bytes as it needs.
func AppendNumbers(data []byte, numbers ...int) []byte {
	for _, n := range numbers {
		data = binary.AppendUvarint(data, uint64(n))
	}
	return data
}

// AppendText adds a string after its length.
func AppendText(data []byte, s string) []byte { return append(AppendNumbers(data, len(s)), s...) }

// Numbers reads what AppendNumbers and AppendText wrote. Past its end, or in corrupt bytes, it gives zero values.
type Numbers []byte

// Next takes a number.
func (r *Numbers) Next() int {
	n, size := binary.Uvarint(*r)
	if size <= 0 || int(n) < 0 {
		*r = nil
		return 0
	}
	*r = (*r)[size:]
	return int(n)
}

// Text takes a string.
func (r *Numbers) Text() string {
	length := r.Next()
	length = min(length, len(*r))
	s := string((*r)[:length])
	*r = (*r)[length:]
	return s
}
