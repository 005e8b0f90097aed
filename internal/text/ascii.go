package text

import "strings"

// class is a set of ASCII characters.
type class [2]uint64

func classOf(members string) (c class) {
	for _, b := range []byte(members) {
		c[b>>6] |= 1 << (b & 63)
	}
	return c
}

const (
	digitBytes   = "0123456789"
	capitalBytes = "ABCDEFGHIJKLMNOPQRSTUVWXYZ"
	smallBytes   = "abcdefghijklmnopqrstuvwxyz"
	wordBytes    = digitBytes + capitalBytes + smallBytes + "_"
)

var (
	digits    = classOf(digitBytes)
	capitals  = classOf(capitalBytes)
	smalls    = classOf(smallBytes)
	letters   = classOf(capitalBytes + smallBytes)
	wordChars = classOf(wordBytes)
)

func (c *class) has(b byte) bool { return b < 128 && c[b>>6]&(1<<(b&63)) != 0 }

// skip returns the end of the run of the class's characters at byte i.
func (c *class) skip(s string, i int) int {
	for i < len(s) && c.has(s[i]) {
		i++
	}
	return i
}

// byteAt returns s[i], or 0 outside s.
func byteAt(s string, i int) byte {
	if i < 0 || i >= len(s) {
		return 0
	}
	return s[i]
}

// oneOf reports whether byte i is among the given ones.
func oneOf(s string, i int, bytes string) bool {
	return 0 <= i && i < len(s) && strings.IndexByte(bytes, s[i]) >= 0
}

// optional returns the offset after byte i if that is among the given ones, and otherwise i.
func optional(s string, i int, bytes string) int {
	if oneOf(s, i, bytes) {
		return i + 1
	}
	return i
}

func isASCIILetter(b byte) bool { return 'a' <= b|0x20 && b|0x20 <= 'z' }
func isASCIIDigit(b byte) bool  { return '0' <= b && b <= '9' }
func isASCIIAlnum(b byte) bool  { return isASCIILetter(b) || isASCIIDigit(b) }
