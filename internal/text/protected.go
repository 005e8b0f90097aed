package text

import (
	"regexp"
	"strings"
	"unicode"
	"unicode/utf8"
)

// window bounds how far a pattern looks ahead, which keeps Split linear.
const window = 256

func anchored(alternatives ...string) *regexp.Regexp {
	return regexp.MustCompile(`^(?:` + strings.Join(alternatives, "|") + `)`)
}

const (
	pathPart = `[\w.~+-]*\w`
	braces   = `\{ ?[^\s{}\x{85}\x{2028}\x{2029}\v]*(?:, ?[\w:#.]+)* ?\}`
	inLine   = `[^\n-\r\x{85}\x{2028}\x{2029}`
)

// signPatterns holds the protected text that starts with a sign, by that sign.
var signPatterns = [utf8.RuneSelf]*regexp.Regexp{
	'%': anchored(`%[A-Z][A-Z_\d]+%`, `%`+braces,
		`%(?:\d+\$|\(\w+\)|\[\d+\])?[-+#0]*(?:\d+|\*)?(?:\.(?:\d+|\*))?(?:hh?|ll?|[Lzjt])?[a-zA-Z@]`, `%%`, `%[1-9]\b`),
	'{':  anchored(`\{\{`+inLine+`}]*\}\}\}?`, `\{%`+inLine+`}]*%\}`, braces),
	'$':  anchored(`\$\{`+inLine+`}]*\}`, `\$\(\w+\)`, `\$[A-Za-z_]\w*\$?`),
	'[':  anchored(`\[[A-Z]+\d+[A-Z]*\]`),
	'#':  anchored(`#`+braces, `#[\pL_][\pL\pN_]*`, `#[\da-fA-F]{6}\b`),
	'@':  anchored(`@\w+`),
	'&':  anchored(`&(?:[A-Za-z]\w*|#\d+|#[xX][\da-fA-F]+);`),
	'`':  anchored("`" + inLine + "`]+`"),
	'\\': anchored(`\\(?:\\`+pathPart+`){2,}`, `\\[nrt]`),
	'_':  anchored(`_+[A-Za-z\d]\w*`),
	'/':  anchored(`(?:/` + pathPart + `)+/?`),
	'~':  anchored(`~(?:/` + pathPart + `)+/?`),
	'.':  anchored(`\.\.?(?:/\.\.)*(?:/`+pathPart+`)+/?`, `\.[a-z]{2,}\b`),
	'-':  anchored(`--[a-z][a-z\d]+(?:-[a-z\d]+)*`),
}

var (
	emailPattern = anchored(`[\w.%+-]+@[A-Za-z\d-]+(?:\.[A-Za-z\d-]+)+`)
	// A relative path needs a file extension, or "and/or" would be one.
	filePattern = anchored(`[A-Za-z]:(?:[\\/]`+pathPart+`)+`, `[\w-]+(?:\\`+pathPart+`)+`,
		`(?:[\w-]+/)*[\w-]+(?:\.[\w-]+)*\.[a-z][a-z\d]+\b(?:/`+pathPart+`)*`)
	urlPattern = anchored(`[A-Za-z][A-Za-z\d+]*://`, `www\.\w`, `mailto:\w`)
)

// protectedEnd returns the end of the placeholder, tag, address or path at byte i, or i if there is none.
func protectedEnd(s string, i int) int {
	b := s[i]
	if b >= utf8.RuneSelf {
		return i
	}
	if isASCIIDigit(b) || b == '#' || b == '*' {
		if rest := strings.TrimPrefix(s[i+1:], string(emojiSelector)); strings.HasPrefix(rest, string(keycap)) {
			return symbolEnd(s, i)
		}
	}
	switch {
	case isASCIIAlnum(b):
		return addressEnd(s, i)
	case b == '<':
		return tagEnd(s, i)
	case signPatterns[b] == nil, i+1 == len(s), s[i+1] == ' ' && b != '{':
		return i
	case strings.IndexByte("/~.-", b) >= 0 && !startsField(s, i):
		return i
	}
	end := matchEnd(signPatterns[b], s, i)
	if b == '%' && isASCIIDigit(byteAt(s, i-1)) && isASCIILetter(byteAt(s, end)) {
		return i // 50%off
	}
	return end
}

func matchEnd(pattern *regexp.Regexp, s string, i int) int {
	return i + len(pattern.FindString(s[i:min(len(s), i+window)]))
}

// startsField reports whether byte i comes after a space, an opening mark or nothing.
func startsField(s string, i int) bool {
	r, n := utf8.DecodeLastRuneInString(s[:i])
	return n == 0 || unicode.IsSpace(r) || isInvisible(r) || strings.ContainsRune(`"'([=“‘«`, r)
}

// addressEnd returns the end of the URL, e-mail address, file name or path at byte i, or i.
func addressEnd(s string, i int) int {
	// A plain word ends before any of these signs, or has one only as its last byte.
	var inner, at bool
	for j := i; j < min(len(s), i+window); j++ {
		b := s[j]
		if isASCIIAlnum(b) || b == '-' || b == '_' {
			continue
		}
		if after := byteAt(s, j+1); strings.IndexByte(`.:/\@+%`, b) < 0 || after <= ' ' {
			break
		}
		inner, at = true, at || b == '@'
	}
	if !inner {
		return i
	}
	if end := matchEnd(urlPattern, s, i); end > i {
		return urlEnd(s, end)
	}
	if at {
		if end := matchEnd(emailPattern, s, i); end > i {
			return end
		}
	}
	return matchEnd(filePattern, s, i)
}

// urlEnd returns the end of a URL whose scheme ends at byte i. Punctuation at its end belongs to the sentence, and
// so does a bracket that it did not open.
func urlEnd(s string, i int) int {
	end, depth := i, 0
	for j := i; j < len(s); {
		r, n := runeAt(s, j)
		j += n
		switch {
		case unicode.IsSpace(r), isInvisible(r), strings.ContainsRune(`<>"«»“”،؛؟`, r):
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

// tagEnd returns the end of the tag at byte i, or i. The search stops at the next "<", so it needs no window.
func tagEnd(s string, i int) int {
	name := i + 1
	if b := byteAt(s, name); b == '/' || b == '!' {
		name++
	}
	numbered := span(s, min(name, len(s)), isDigit) // <0>, </0> and <0/> stand for tags in some message formats
	switch b, after := byteAt(s, name), byteAt(s, numbered); {
	case isASCIILetter(b), b == '-' && s[name-1] == '!':
	case isASCIIDigit(b) && (after == '>' || after == '/'):
	default:
		return i
	}
	end := span(s, name, func(r rune) bool { return r != '<' && r != '>' && !isLineBreak(r) })
	if byteAt(s, end) != '>' {
		return i
	}
	return end + 1
}

func isIdentifierRune(r rune) bool { return r == '_' || '0' <= r && r <= '9' || scriptOf(r) == latin }

// identifierEnd returns the end of an identifier that goes on at byte i. It takes in the numbers of a version or a
// model: v1.2.3, COVID-19, A4-X.
func identifierEnd(s string, i int) int {
	for {
		i = span(s, i, isIdentifierRune)
		b, after := byteAt(s, i), byteAt(s, i+1)
		digits := isASCIIDigit(after) && (b == '-' || b == '.')
		capital := b == '-' && 'A' <= after && after <= 'Z'
		if !digits && !capital {
			return i
		}
		i++
	}
}
