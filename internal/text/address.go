package text

import (
	"strings"
	"unicode"
)

var (
	pathChars    = classOf(wordBytes + ".~+-*")
	mailboxChars = classOf(wordBytes + ".%+-")
	hostChars    = classOf(wordBytes + ".-")
	schemeChars  = classOf(wordBytes + "+")
	modifierKeys = wordSet("ctrl control alt shift cmd command option meta super win fn")
)

// addressEnd returns the end of the URL, e-mail address, file name, path or key combination at byte i, or i.
func addressEnd(s string, i int) int {
	// A plain word ends before any of these signs, or has one only as its last byte.
	rest := s[i:min(len(s), i+window)]
	first := optionChars.skip(rest, 0)
	if !oneOf(rest, first, `.:/\@+%#`) || byteAt(rest, first+1) <= ' ' && rest[first] != '#' {
		return i
	}
	scheme := schemeChars.skip(rest, 0)
	switch after := rest[scheme:]; {
	case isASCIILetter(rest[0]) && strings.HasPrefix(after, "://"):
		return urlEnd(s, i+scheme+len("://"))
	case !wordChars.has(byteAt(after, 1)) && byteAt(after, 1) != '+':
	case strings.EqualFold(rest[:scheme+1], "www."), rest[:scheme+1] == "mailto:", rest[:scheme+1] == "tel:":
		return urlEnd(s, i+scheme+1)
	}
	if n := emailLength(rest); n > 0 {
		return i + n
	}
	switch word := rest[:first]; {
	case rest[first] == '+' && modifierKeys[strings.ToLower(word)]:
		return i + scheme
	case word == "C" && strings.HasPrefix(rest[1:], "++"):
		return i + len("C++")
	case (word == "C" || word == "F") && rest[1] == '#':
		return i + len("C#")
	}
	n := fileLength(rest, first)
	if n > 0 && (oneOf(rest, n, "?#") && isASCIIAlnum(byteAt(rest, n+1)) || byteAt(rest, n) == ':' && isASCIIDigit(byteAt(rest, n+1))) {
		return urlEnd(s, i+n) // example.org:80/a?b
	}
	return i + n
}

func emailLength(s string) int {
	at := mailboxChars.skip(s, 0)
	if byteAt(s, at) != '@' {
		return 0
	}
	host := strings.TrimRight(s[at+1:hostChars.skip(s, at+1)], ".-")
	if host == "" {
		return 0
	}
	return at + 1 + len(host)
}

// fileLength measures a path whose first name ends at the given byte. With slashes it needs a file extension, or
// "and/or" would be one. It also takes an abbreviation such as "n/a".
func fileLength(s string, first int) int {
	if first == 1 && isASCIILetter(s[0]) && s[1] == ':' && oneOf(s, 2, `\/`) {
		return pathEnd(s, 2, `\/`)
	}
	if s[first] == '\\' {
		end := pathEnd(s, first, `\`)
		if escape := oneOf(s, first+1, "nrt") && !hasExtension(s[:end]); escape || end <= first+1 {
			return 0
		}
		return end
	}
	end := pathEnd(s, nameEnd(s, 0), "/")
	if end == len("n/a") && s[1] == '/' && isASCIILetter(s[0]) && isASCIILetter(s[2]) {
		return end
	}
	for name := range strings.SplitSeq(s[:end], "/") {
		if hasExtension(name) {
			return end
		}
	}
	return 0
}

// hasExtension reports whether a name ends in a stop, a small letter, and more small letters or digits, or is one of
// the files of C.
func hasExtension(name string) bool {
	dot := strings.LastIndexByte(name, '.')
	extension := name[dot+1:]
	return dot >= 0 && smalls.has(byteAt(extension, 0)) && strings.Trim(extension, smallBytes+digitBytes) == "" &&
		(len(extension) > 1 || dot > 1 && oneOf(extension, 0, "ch"))
}

// nameEnd returns the end of the name of a file or a folder at byte i. Its last stops belong to the sentence.
func nameEnd(s string, i int) int {
	end := pathChars.skip(s, i)
	if oneOf(s, end, `/\`) {
		return end
	}
	return i + len(strings.TrimRight(s[i:end], ".~+-"))
}

// pathEnd returns the end of the names that follow byte i, each after one of the separators. The name of a Windows
// folder may have spaces.
func pathEnd(s string, i int, separators string) int {
	for oneOf(s, i, separators) {
		windows, start := s[i] == '\\', i+1
		if windows {
			start = optional(s, start, `\`)
		}
		if i = nameEnd(s, start); i == start {
			break
		}
		for end, words := i, 0; windows && words < 2 && byteAt(s, end) == ' ' && oneOf(s, end+1, capitalBytes+"("); words++ {
			if end = optional(s, pathChars.skip(s, end+2), ")"); byteAt(s, end) == '\\' {
				i = end
			}
		}
	}
	return i
}

// rootedPathLength measures a path or a file name that starts with a sign: /etc, ~/a, ../a, \\host\a, .profile, *.txt.
func rootedPathLength(s string) int {
	switch dots := len(s) - len(strings.TrimLeft(s, ".")); {
	case s[0] == '\\':
		if !strings.HasPrefix(s, `\\`) || !wordChars.has(byteAt(s, 2)) {
			return 0
		}
		return pathEnd(s, 0, `\`)
	case s[0] == '/':
		return pathEnd(s, 0, "/")
	case s[0] == '~':
		return pathEnd(s, 1, "/")
	case 1 <= dots && dots <= 2 && oneOf(s, dots, `/\`):
		return pathEnd(s, dots, s[dots:dots+1])
	}
	if dot := optional(s, 0, "*"); byteAt(s, dot) == '.' && (smalls.skip(s, dot+1) > dot+2 || strings.HasPrefix(s, ".NET")) {
		return pathEnd(s, nameEnd(s, dot), "/")
	}
	return 0
}

// urlEnd returns the end of a URL whose scheme ends at byte i. Punctuation at its end belongs to the sentence, and
// so does a bracket that it did not open.
func urlEnd(s string, i int) int {
	end, depth := i, 0
	for j := i; j < len(s); {
		r, n := runeAt(s, j)
		j += n
		switch {
		case unicode.IsSpace(r), isInvisible(r), strings.ContainsRune(`<>"«»“”،؛؟`, r), r == '[' && byteAt(s, j) == '/':
			return end
		case strings.ContainsRune("([{", r):
			depth++
		case strings.ContainsRune(")]}", r):
			if depth--; depth < 0 {
				return end
			}
			end = j
		case !strings.ContainsRune(".,;:!?'’…*", r):
			end = j
		}
	}
	return end
}
