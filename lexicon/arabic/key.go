package arabic

import "strings"

// looseSound is soundOf without the distinctions that writers miss: every hamza and alef is A, ta marbuta is h and
// alef maqsura is y.
func looseSound(r rune) byte {
	switch c := soundOf(r); c {
	case '\'':
		return 'A'
	case 'p':
		return 'h'
	case 'Y':
		return 'y'
	case '?':
		if '0' <= r && r <= '9' {
			return byte(r)
		}
		return c
	default:
		return c
	}
}

// looseKey returns one loose sound for each letter of a word. Words with the same key may be spellings of each
// other, and spellingPenalty says how likely that is.
func looseKey(word string) string {
	var space [32]byte
	key := space[:0]
	for _, r := range word {
		if !isMark(r) && !isSilent(r) {
			key = append(key, looseSound(standard(r)))
		}
	}
	return string(key)
}

func keyOf(letters []letter) string {
	key := make([]byte, len(letters))
	for i, l := range letters {
		key[i] = looseSound(l.char)
	}
	return string(key)
}

// stemKey shortens a loose key to a part that no ending of a noun changes, by dropping from its end every letter that
// an ending can hold. The first letter stays.
func stemKey(key string) string {
	end := len(key)
	for end > 1 && strings.IndexByte("Awyhtn", key[end-1]) >= 0 {
		end--
	}
	return key[:end]
}

// verbKey shortens a loose key to the strong consonants that all finite forms of a verb share. The one ending with
// another letter, -tum, must be off already.
func verbKey(key string) string {
	key = strings.Trim(key, "Awytn")
	var space [16]byte
	out := space[:0]
	for i := range len(key) {
		if c := key[i]; c != 'A' && c != 'w' && c != 'y' && c != at(out, len(out)-1) {
			out = append(out, c)
		}
	}
	return string(out)
}
