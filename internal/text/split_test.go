package text

import (
	"fmt"
	"slices"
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
		{`$HOME/bin %TEMP%\a C:\Program Files (x86)\A\b.exe now`, `X($HOME/bin) X(%TEMP%\a) X(C:\Program Files (x86)\A\b.exe) now`},
		{`*.po \\host\share one\ntwo main.c a.test:80/x?y`, `X(*.po) X(\\host\share) one X(\n) two X(main.c) X(a.test:80/x?y)`},
		{"read() std::map --level=3, -v Ctrl+Alt+F4 C++ C#", "X(read()) X(std::map) X(--level=3) P(,) X(-v) X(Ctrl+Alt+F4) X(C++) X(C#)"},
		{"$1 and $2, not $4, $1.50 or $1 million", "X($1) and X($2) P(,) not X($) N(4) P(,) X($) N(1.50) or X($) N(1) million"},
		{"+44 20 7946 0000, (555) 010-0199, 050 123 4567", "X(+44 20 7946 0000) P(,) X((555) 010-0199) P(,) X(050 123 4567)"},
		{"1 250 000 in 2010 300 or 5 200 .5 ٢،٥٠٠ 1،2", "N(1 250 000) in N(2010) N(300) or N(5) N(200) N(.5) N(2,500) N(1) P(،) N(2)"},
		{`<a title="a > b">[url=x]y[/url] :-) ..... <%= z %>`, `X(<a title="a > b">) X([url=x]) y X([/url]) X(:-)) X(.....) X(<%= z %>)`},
		{"-4 (+2.5) 3-4 a -b", "N(-4) P(() N(+2.5) P()) N(3-4) a X(-b)"},
		{"one-by-one a-b-c-d-e-f-g-h-i-j", "one-by-one X(a-b-c-d-e-f-g-h-i-j)"},
		{"n/a 4 µm 20°C \x1b[1;32mok\x1b[0m", "X(n/a) N(4) µm N(20) X(°C) X(\x1b[1;32m) ok X(\x1b[0m)"},
		{"won´t we`ll", "won't we'll"},
		{"tHE cAT sLEEPS", "the cat sleeps"},
		{"The iPad and the iMac", "The X(iPad) and the X(iMac)"},
		{"وبالـWeb للـ PDF \u06beنا كثيييير", "و ب ال Web ل ال PDF هنا كثير"},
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
		{"<b>Stop.</b>", "**Wait.**", "Go.🙂", "Now."},
		{"We flew to the U.K.", "It rained, it snowed, etc.", "Then we left, e.g. The Hague."},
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

func TestRoles(t *testing.T) {
	for role, tokens := range map[Role]string{
		Count:       "%d %2$lu %.1f %(total)s {count} {{itemCount}} ${num_files} {0:d}",
		Placeholder: "%s %1 %@ {} {0} {{x}} $VAR :item [X4X] %{x} #{x}",
		Thing:       "{name} %(user)s {{appTitle}} a_b a@b.test [X4T] 4K",
		Tag:         "<b> </b> <0/> [i] <!--x-->",
		Picture:     "🙂 ❤️ 🇯🇴 :)",
		Sign:        "& $ % €",
		Operator:    "+ <= →",
	} {
		for _, token := range Split(tokens)[0].Tokens {
			assert.Equal(t, role, token.Role, token.Text)
		}
	}
	var unnumbered []string
	for _, token := range Split("%s %1$s %-3d %(a)s %1 %NAME% {} {0} {:>4} {a} %@ %% %[1]d")[0].Tokens {
		if token.Unnumbered() {
			unnumbered = append(unnumbered, token.Text)
		}
	}
	assert.Equal(t, []string{"%s", "%-3d", "{}", "{:>4}", "%@"}, unnumbered)
}

func TestDivide(t *testing.T) {
	words := func(n int) string { return strings.Repeat("word ", n) }
	for source, want := range map[string]string{
		words(10) + "a; b " + words(5) + "c, and ": "b",
		words(10) + "a, but " + words(5) + "c, d ": "but",
		words(10) + "because " + words(5) + "in ":  "because",
		words(2) + "a; " + words(10) + "in the ":   "in",
	} {
		parts := Divide(Split(source + words(MaxSentence)))
		assert.Equal(t, want, parts[1].Tokens[0].Text)
		assert.Equal(t, []bool{false, true}, []bool{parts[0].Continued, parts[1].Continued})
	}
	assert.Len(t, Divide(Split(words(MaxSentence))), 1)
	assert.Len(t, Divide(Split(strings.Repeat("a,", 5*maxPart))), 10)
}

func TestSpacing(t *testing.T) {
	assert.Equal(t, []Sentence{{Start: 1, End: 10, Tokens: []Token{
		{Kind: Word, Text: "a", Start: 1, End: 2, SpaceBefore: true},
		{Kind: Punctuation, Text: ",", Start: 5, End: 6, SpaceAfter: true},
		{Kind: Number, Text: "12", Start: 8, End: 10, SpaceBefore: true, SpaceAfter: true},
	}}}, Split(" a\u200f,\u00a012"))
}

// requireCover checks that all of a text but its white space is in tokens, and stays in sentences or in the markup
// through Lift and Divide.
func requireCover(t require.TestingT, s string) {
	skipped := func(r rune) bool { return unicode.IsSpace(r) || isInvisible(r) || isVowelMark(r) }
	check := func(tokens []Token) {
		end := 0
		for _, token := range tokens {
			require.Empty(t, strings.TrimFunc(s[end:token.Start], skipped))
			require.NotEmpty(t, token.Text)
			require.Less(t, token.Start, token.End)
			if token.Kind == Protected {
				require.Equal(t, s[token.Start:token.End], token.Text)
			} else {
				require.True(t, utf8.ValidString(token.Text))
			}
			token.Unnumbered()
			end = token.End
		}
		require.Empty(t, strings.TrimFunc(s[end:], skipped))
	}
	var tokens []Token
	for _, sentence := range Split(s) {
		require.False(t, strings.ContainsFunc(s[sentence.Start:sentence.End], isLineBreak))
		tokens = append(tokens, sentence.Tokens...)
	}
	check(tokens)

	sentences, inline := Lift(s, Split(s))
	tokens, end := nil, 0
	for _, markup := range inline {
		tokens = append(tokens, markup.Opening, markup.Closing)
	}
	for _, sentence := range Divide(sentences) {
		require.LessOrEqual(t, end, sentence.Start)
		require.LessOrEqual(t, len(sentence.Tokens), MaxSentence)
		tokens, end = append(tokens, sentence.Tokens...), sentence.End
	}
	tokens = slices.DeleteFunc(tokens, func(t Token) bool { return t == Token{} })
	slices.SortFunc(tokens, func(a, b Token) int { return a.Start - b.Start })
	check(tokens)
}

func TestTokensCoverTheText(t *testing.T) {
	pieces := append(strings.Split(`a|s|Mr|U|.|.|'|’|-|_|1|0|٢|%|$|{|}|<|>|/|\|@|#|&|;|:|[|]|(|)|+|*|"|!|http://|<b>|</b>|<br>|د|لم|ال|ـ|👩|я`, "|"),
		" ", " ", "\n", "\r", "\v", "\u2028", "\u200d", "\u200f", "\u064e", "\u0301", "\ufe70", "\ufe0f", "\xff", "\xd8", "`")
	rapid.Check(t, func(t *rapid.T) {
		requireCover(t, strings.Join(rapid.SliceOf(rapid.OneOf(rapid.SampledFrom(pieces), rapid.SampledFrom(pieces),
			rapid.StringN(1, 1, -1))).Draw(t, "pieces"), ""))
	})
}

func FuzzSplit(f *testing.F) {
	for _, s := range []string{
		`See <a href="x"><b>it</b></a>, **now** <code>a b</code><br>🙂 [b]%1$s[/b] {{a}} {0:d} ${b}/c $1 :) <!--x-->`,
		`We left at 5 p.m. The C:\A B\c.txt a@b.test +1 (555) 010-0199 1 000 000 --a=b %(c)s %A% \n *.po tHE`,
		"وبالـWeb ١٬٢٠٠٫٥ د. سامي قَلَمٌ \u200f\ufefb كثيييير؟",
	} {
		f.Add(s)
	}
	f.Fuzz(func(t *testing.T, s string) { requireCover(t, s) })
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
