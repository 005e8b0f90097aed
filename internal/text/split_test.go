package text

import (
	"fmt"
	"strings"
	"testing"
	"unicode"
	"unicode/utf8"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"
)

// show writes words bare, numbers as N(..), punctuation as P(..) and protected text as X(..).
func show(s string) string {
	var parts []string
	for _, sentence := range Split(s) {
		for _, t := range sentence.Tokens {
			if t.Kind == Word {
				parts = append(parts, t.Text)
			} else {
				parts = append(parts, string("WNPX"[t.Kind])+"("+t.Text+")")
			}
		}
	}
	return strings.Join(parts, " ")
}

func TestTokens(t *testing.T) {
	for _, c := range [][2]string{
		{"We can’t see Ann's well-known cat.", "We can't see Ann's well-known cat P(.)"},
		{"the girls' room", "the girls' room"},
		{"say 'cats' and dogs' ears", "say P(') cats P(') and dogs' ears"},
		{"Dr. J. Hill of the U.S., e.g. at 9 a.m.", "Dr. J. Hill of the U.S. P(,) e.g. at N(9) a.m. P(.)"},
		{"a Ph.D. in room No. 4", "a Ph.D. in room No. N(4)"},
		{"cafe\u0301 co\u00adoperate", "café cooperate"},
		{"2,500.10 on 1/2/2030 at 8:45, 3rd, 1980s", "N(2,500.10) on N(1/2/2030) at N(8:45) P(,) N(3rd) P(,) N(1980s)"},
		{"$5, 20% of 7€ 50%off", "X($) N(5) P(,) N(20) X(%) of N(7) X(€) N(50) X(%) off"},
		{"٤٬٥٠٠٫٢ ۱۲", "N(4,500.2) N(12)"},
		{"عام2020 بـLinux", "عام N(2020) ب Linux"},
		{"قلـــم \ufed7\ufee0\ufee2 \u06a9رس\u06cc ا\u0654ب", "قلم قلم كرسي أب"},
		{"قَلَمٌ \u064e \u200fهنا ـــ", "قَلَمٌ هنا P(ـــ)"},
		{"%s %2$d %(n)s %-5.2f %% %1", "X(%s) X(%2$d) X(%(n)s) X(%-5.2f) X(%%) X(%1)"},
		{"{0} {} {{ a.b }} ${HOME} $PATH [[X7X]]", "X({0}) X({}) X({{ a.b }}) X(${HOME}) X($PATH) P([) X([X7X]) P(])"},
		{"{two words}", "P({) two words P(})"},
		{`<a href="x">go</a><br/> 1 < 2 &amp;`, `X(<a href="x">) go X(</a>) X(<br/>) N(1) X(<) N(2) X(&amp;)`},
		{"(see http://a.test/b_(c)?d=1,2).", "P(() see X(http://a.test/b_(c)?d=1,2) P()) P(.)"},
		{"to a.b+c@mail.test, www.a.test!", "to X(a.b+c@mail.test) P(,) X(www.a.test) P(!)"},
		{`/etc/hosts ../a C:\x\y.txt src/a.go.`, `X(/etc/hosts) X(../a) X(C:\x\y.txt) X(src/a.go) P(.)`},
		{"and/or", "and P(/) or"},
		{"max_len iPad's McCoy AB12 SARS-CoV-2 4K v1.2", "X(max_len) X(iPad) 's McCoy X(AB12) X(SARS-CoV-2) X(4K) X(v1.2)"},
		{"mid-1990s 3-day", "mid P(-) N(1990s) N(3) P(-) day"},
		{"👨‍👩‍👧🇯🇴🇪🇬 1️⃣ 👍🏿", "X(👨‍👩‍👧) X(🇯🇴) X(🇪🇬) X(1️⃣) X(👍🏿)"},
		{"привет 你好 a\xff\xfeb", "X(привет) X(你好) a X(\xff\xfe) b"},
		{"so... what?!", "so P(...) what P(?) P(!)"},
	} {
		assert.Equal(t, c[1], show(c[0]))
	}
}

func TestSentences(t *testing.T) {
	for _, want := range [][]string{
		{"It rains.", "we stay!", "Why?"},
		{"Mr. Lee met J. A. Smith in the U.S. Senate."},
		{"So do I.", "Take plan B.", "The rest can wait.", "No.", "Never."},
		{`"Why?" he asked.`, `She said "Go."`, "He went."},
		{"Write .... Here, wait... now..."},
		{"<b>Stop.</b>", "Go."},
		{"جاء د. سامي.", "هل ولد عام 1990م.", "نعم؟", "لا"},
	} {
		s := strings.Join(want, " ")
		var got []string
		for _, sentence := range Split(s) {
			got = append(got, s[sentence.Start:sentence.End])
		}
		assert.Equal(t, want, got)
	}
	assert.Len(t, Split("one\r\ntwo\u2028three\n\n"), 3)
	assert.Empty(t, Split(" \u200f\n"))
}

func TestSpacing(t *testing.T) {
	assert.Equal(t, []Sentence{{Start: 1, End: 10, Tokens: []Token{
		{Kind: Word, Text: "a", Start: 1, End: 2, SpaceBefore: true},
		{Kind: Punctuation, Text: ",", Start: 5, End: 6, SpaceAfter: true},
		{Kind: Number, Text: "12", Start: 8, End: 10, SpaceBefore: true, SpaceAfter: true},
	}}}, Split(" a\u200f,\u00a012"))
}

func TestTokensCoverTheText(t *testing.T) {
	pieces := append(strings.Split(`a|s|Mr|U|.|.|'|’|-|_|1|٢|%|$|{|}|<|>|/|\|@|#|&|;|:|[|]|"|!|http://|د|لم|ـ|👩|я`, "|"),
		" ", " ", "\n", "\r", "\v", "\u2028", "\u200d", "\u200f", "\u064e", "\u0301", "\ufe70", "\ufe0f", "\xff", "\xd8", "`")
	skipped := func(r rune) bool { return unicode.IsSpace(r) || isInvisible(r) || isVowelMark(r) }
	rapid.Check(t, func(t *rapid.T) {
		s := strings.Join(rapid.SliceOf(rapid.OneOf(rapid.SampledFrom(pieces), rapid.SampledFrom(pieces),
			rapid.StringN(1, 1, -1))).Draw(t, "pieces"), "")
		end := 0
		for _, sentence := range Split(s) {
			require.False(t, strings.ContainsFunc(s[sentence.Start:sentence.End], isLineBreak))
			for _, token := range sentence.Tokens {
				require.Empty(t, strings.TrimFunc(s[end:token.Start], skipped))
				require.NotEmpty(t, token.Text)
				if token.Kind == Protected {
					require.Equal(t, s[token.Start:token.End], token.Text)
				} else {
					require.True(t, utf8.ValidString(token.Text))
				}
				end = token.End
			}
		}
		require.Empty(t, strings.TrimFunc(s[end:], skipped))
	})
}

// BenchmarkSplit measures prose, and the repetitions that would show a pattern that looks too far ahead.
func BenchmarkSplit(b *testing.B) {
	for _, unit := range []string{
		"The committee met on 3 May, and Dr. Lee wrote to the members about the new budget. ",
		"اجتمعت اللجنة في 3 مايو، وكتب رئيسها إلى الأعضاء عن الميزانية الجديدة. ",
		"{", "<a ", "a.", "a/", "a-", "1,", "100 ", "_", ".)", "\u200f", "J. ", "aB", "McA", "$(", "`\n",
	} {
		for _, n := range []int{1000, 10_000} {
			s := strings.Repeat(unit, n)
			b.Run(fmt.Sprintf("%.3s/%d", unit, n), func(b *testing.B) {
				for b.Loop() {
					Split(s)
				}
				b.ReportMetric(float64(b.Elapsed())/float64(b.N*n*max(1, len(strings.Fields(unit)))), "ns/word")
			})
		}
	}
}
