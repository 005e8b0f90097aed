package po

import (
	"errors"
	"fmt"
	"regexp"
	"strconv"
	"strings"
)

// Each escape stands for the character at the same place.
const (
	escapes = `ntrabfv\"'?`
	escaped = "\n\t\r\a\b\f\v\\\"'?"
)

var (
	escaper = strings.NewReplacer("\n", `\n`, "\t", `\t`, "\r", `\r`, "\a", `\a`, "\b", `\b`, "\f", `\f`, "\v", `\v`,
		`\`, `\\`, `"`, `\"`)
	numericEscape = regexp.MustCompile(`^(?:[0-7]{1,3}|x[0-9a-fA-F]{1,2})`)
)

func quote(s string) string { return `"` + escaper.Replace(s) + `"` }

// unquote appends the value of one or more C strings.
func unquote(value []byte, s string) ([]byte, error) {
	if !strings.HasPrefix(s, `"`) {
		return nil, errors.New("expected a string in quotation marks")
	}
	for i := 1; i < len(s); i++ {
		switch rest := s[i+1:]; {
		case s[i] == '"':
			if rest = strings.TrimSpace(rest); rest == "" || rest[0] == '#' {
				return value, nil
			} else if rest[0] != '"' {
				return nil, errors.New(`text follows the end of a string; write a quotation mark inside one as \"`)
			}
			i += 1 + strings.IndexByte(s[i+1:], '"')
		case s[i] != '\\' || rest == "":
			value = append(value, s[i])
		case strings.IndexByte(escapes, rest[0]) >= 0:
			value, i = append(value, escaped[strings.IndexByte(escapes, rest[0])]), i+1
		default:
			digits := numericEscape.FindString(rest)
			code, err := strconv.ParseUint("0"+digits, 0, 8)
			if digits == "" || err != nil {
				return nil, fmt.Errorf(`unknown escape \%.1s`, rest)
			}
			value, i = append(value, byte(code)), i+len(digits)
		}
	}
	return nil, errors.New("a string is not closed")
}
