package qalib

import (
	"cmp"
	"errors"
	"fmt"

	"github.com/qalib-mt/qalib/generate"
	"github.com/qalib-mt/qalib/graph"
	"github.com/qalib-mt/qalib/internal/inexact"
	"github.com/qalib-mt/qalib/lexicon"
)

// Language is a language's code.
type Language string

// The languages.
const (
	English Language = "en"
	Arabic  Language = "ar"
)

// Search is a way to choose among the paths that have the fewest dummies.
type Search string

// The searches.
const (
	// Weighted takes the path of lowest cost, over its chunks, their templates and the senses of their words.
	Weighted Search = "weighted"
	// Classic takes the path with the fewest chunks, and prefers longer ones.
	Classic Search = "classic"
	// Cover takes the greatest product of the chunks' total scores, which grow with their length and their match.
	Cover Search = "cover"
)

// Person describes the listener or the speaker, whom English does not mark.
type Person string

// The kinds of person.
const (
	Masculine Person = "m"
	Feminine  Person = "f"
	Plural    Person = "pl"
)

// Digits is a set of digits.
type Digits string

// The sets of digits.
const (
	WesternDigits Digits = "western"
	ArabicDigits  Digits = "arabic"
)

// Domain is what a text is about. It decides among the senses of words.
type Domain string

// The domains.
const (
	// AutoDomain takes a sentence for Software if it has a placeholder or a word such as "browser", and else for General.
	AutoDomain Domain = "auto"
	General    Domain = "general"
	// Software is the text of programs and of their manuals, where a character is a letter and no person.
	Software Domain = "software"
)

// MaxAlternatives is the most alternatives that Options may ask for.
const MaxAlternatives = 100

// Options are the settings of one translation. The zero value is ready to use.
type Options struct {
	// Either of From and To implies the other. With neither, the text's script decides.
	From, To Language
	// Search is Weighted by default.
	Search Search
	// Alternatives is how many other translations to look for.
	Alternatives int
	// You and Me are Masculine by default. Me cannot be Plural.
	You, Me Person
	// Digits is the set for numbers in Arabic output, WesternDigits by default.
	Digits Digits
	// Domain is AutoDomain by default, but Software for a document in FormatPO or FormatJSON.
	Domain Domain
	// Match and NoMatch switch methods of inexact matching on and off. Each holds names from MatchMethods with commas
	// between, or "all". A method that both name is on.
	Match, NoMatch string
}

// Validate reports a setting that has no meaning.
func (o Options) Validate() error {
	_, err := o.resolve("")
	return err
}

// settings is Options in the stages' terms.
type settings struct {
	from   lexicon.Language
	search graph.Search
	// persons holds the marks that tell templates who listens and who speaks.
	persons lexicon.Marks
	domain  Domain
	methods inexact.Methods
	// inexact holds the inexact matches of the sentence at hand.
	inexact *inexact.Sentence
	generate.Options
}

var persons = map[Person]struct {
	features lexicon.Features
	you, me  lexicon.Mark
}{
	Masculine: {lexicon.Masculine | lexicon.Singular, lexicon.MarkYouMasculine, lexicon.MarkMeMasculine},
	Feminine:  {lexicon.Feminine | lexicon.Singular, lexicon.MarkYouFeminine, lexicon.MarkMeFeminine},
	Plural:    {features: lexicon.Masculine | lexicon.Plural, you: lexicon.MarkYouPlural},
}

func (o Options) resolve(text string) (s settings, err error) {
	if s.from, err = o.source(text); err != nil {
		return s, err
	}
	if s.search, err = graph.ParseSearch(string(cmp.Or(o.Search, Weighted))); err != nil {
		return s, err
	}
	if s.methods, err = o.methods(); err != nil {
		return s, err
	}
	you, me := persons[cmp.Or(o.You, Masculine)], persons[cmp.Or(o.Me, Masculine)]
	s.Listener, s.Speaker, s.persons = you.features, me.features, lexicon.MarksOf(you.you, me.me)
	s.ArabicDigits, s.domain = o.Digits == ArabicDigits, cmp.Or(o.Domain, AutoDomain)
	switch {
	case s.Listener == 0:
		err = fmt.Errorf("unknown listener %q: use m, f or pl", o.You)
	case s.Speaker == 0 || o.Me == Plural:
		err = fmt.Errorf("unknown speaker %q: use m or f", o.Me)
	case o.Digits != "" && o.Digits != WesternDigits && !s.ArabicDigits:
		err = fmt.Errorf("unknown digits %q: use western or arabic", o.Digits)
	case s.domain != AutoDomain && s.domain != General && s.domain != Software:
		err = fmt.Errorf("unknown domain %q: use auto, general or software", o.Domain)
	case o.Alternatives < 0 || o.Alternatives > MaxAlternatives:
		err = fmt.Errorf("%d alternatives: use 0 to %d", o.Alternatives, MaxAlternatives)
	}
	return s, err
}

func (o Options) source(text string) (lexicon.Language, error) {
	if o.From == "" && o.To == "" {
		return lexicon.LanguageOf(text), nil
	}
	from, err := lexicon.ParseLanguage(string(cmp.Or(o.From, o.To)))
	if err != nil || o.To == "" {
		return from, err
	}
	to, err := lexicon.ParseLanguage(string(o.To))
	if err == nil && o.From != "" && from == to {
		err = errors.New("the source and the target language are the same")
	}
	return to.Other(), err
}
