package rules

import (
	"fmt"
	"regexp"
	"slices"
	"sort"
	"strings"
	"unicode/utf8"

	"gopkg.in/yaml.v3"

	"github.com/qalib-mt/qalib/lexicon"
)

// slip is a usual complaint of the YAML parser, with its likely fix.
type slip struct {
	complaint, fix string
	// places holds patterns, the likeliest first, whose group is at the place in the line.
	places []string
}

var slips = []slip{
	{"tab character", "indent with spaces", []string{`(\t)`}},
	{"did not find expected ',' or", "close the bracket, or put the text that holds it in single quotes", []string{`[^\s,\[{]([\[{])`, `([\[{])`}},
	{"did not find expected", "indent this line as far as the others of its list or rule, or put quotes around all of its text", nil},
	{"could not find expected ':'", `write "key: value", with a space after the colon`, nil},
	{"mapping values", `put braces around a key inside a key, or single quotes around a text with ": ", or indent less`, []string{`: .*?(:)(?: |$)`}},
	{"cannot start any token", "indent with spaces, and put a text that starts with a sign in single quotes", []string{`(\t)`, "[\\s\\[{]([%@`])"}},
	{"end of stream", "close the quotes", []string{`[\s\[{](["'])`}},
	{"unknown escape", "use single quotes, in which a backslash is text", []string{`(\\)`}},
	{"unknown anchor", "put a text that starts with * in single quotes", []string{`(\*)`}},
	{"", "see that the file is YAML", nil},
}

// column returns where in a line the slip most likely is, from 1.
func (s slip) column(line string) int {
	for _, pattern := range append(slices.Clip(s.places), `(\S)`) {
		if m := regexp.MustCompile(pattern).FindStringSubmatchIndex(line); m != nil {
			return utf8.RuneCountInString(line[:m[2]]) + 1
		}
	}
	return 1
}

// complaint returns what the parser says of some text, without its line, which is often that of the enclosing list.
func complaint(content string) string {
	err := yaml.Unmarshal([]byte(content), new(yaml.Node))
	if err == nil {
		return ""
	}
	message := strings.TrimPrefix(err.Error(), "yaml: ")
	if _, rest, ok := strings.Cut(message, ": "); ok && strings.HasPrefix(message, "line ") {
		return rest
	}
	return message
}

// SyntaxError returns the line, the column and the likely fix for a file that is not YAML, or nil. The line is the
// first with which the file draws the same complaint.
func SyntaxError(file, content string) error {
	whole := complaint(content)
	if whole == "" {
		return nil
	}
	lines := slices.Collect(strings.Lines(content))
	at := sort.Search(len(lines)-1, func(i int) bool { return complaint(strings.Join(lines[:i+1], "")) == whole })
	s := slips[slices.IndexFunc(slips, func(s slip) bool { return strings.Contains(whole, s.complaint) })]
	return mistake{&lexicon.Mistake{
		Origin: lexicon.Origin{File: file, Line: at + 1}, Column: s.column(strings.TrimRight(lines[at], "\r\n")), Err: fmt.Errorf("%s; %s", whole, s.fix),
	}}
}
