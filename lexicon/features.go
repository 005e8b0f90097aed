package lexicon

import "strings"

// Features is a set of grammatical values. The values fall into dimensions, such as Number and Case.
// A dimension with no value is unspecified, and one with several is ambiguous: Acc|Gen is "either case".
type Features uint64

// The values, by dimension.
const (
	First Features = 1 << iota
	Second
	Third

	Singular
	Dual
	Plural

	Masculine
	Feminine

	Human
	NonHuman

	Nom
	Acc
	Gen

	Definite
	Indefinite
	Construct

	Present    // English simple present; Arabic imperfect
	Past       // English simple past; Arabic perfect
	Imperative // written as Base in English
	Base       // English bare infinitive; written as Present in Arabic
	Ing        // English -ing form; Arabic active participle
	Participle // English past participle; Arabic passive participle
	VerbalNoun // Arabic masdar; written as Ing in English

	Indicative
	Subjunctive
	Jussive

	Active
	Passive

	Positive
	Comparative // the Arabic elative is Comparative|Superlative
	Superlative
)

// The dimensions, each the set of its values.
const (
	Person    = First | Second | Third
	Number    = Singular | Dual | Plural
	Gender    = Masculine | Feminine
	Humanness = Human | NonHuman
	Case      = Nom | Acc | Gen
	State     = Definite | Indefinite | Construct
	VerbForm  = Present | Past | Imperative | Base | Ing | Participle | VerbalNoun
	Mood      = Indicative | Subjunctive | Jussive
	Voice     = Active | Passive
	Degree    = Positive | Comparative | Superlative

	// Agreement is what a verb or a pronoun shares with its noun.
	Agreement = Person | Number | Gender | Humanness
)

type namedFeatures struct {
	name  string
	value Features
}

var dimensions = [...]namedFeatures{
	{"person", Person}, {"number", Number}, {"gender", Gender}, {"humanness", Humanness}, {"case", Case},
	{"state", State}, {"form", VerbForm}, {"mood", Mood}, {"voice", Voice}, {"degree", Degree},
}

var values = [...]namedFeatures{
	{"1", First}, {"2", Second}, {"3", Third}, {"s", Singular}, {"du", Dual}, {"pl", Plural},
	{"m", Masculine}, {"f", Feminine}, {"human", Human}, {"nonhuman", NonHuman},
	{"nom", Nom}, {"acc", Acc}, {"gen", Gen}, {"def", Definite}, {"indef", Indefinite}, {"cons", Construct},
	{"pres", Present}, {"past", Past}, {"imp", Imperative}, {"base", Base}, {"ing", Ing}, {"pp", Participle},
	{"vn", VerbalNoun}, {"ind", Indicative}, {"sbjv", Subjunctive}, {"juss", Jussive},
	{"act", Active}, {"pass", Passive}, {"pos", Positive}, {"cmp", Comparative}, {"sup", Superlative},
}

// paperValues are the names in El-Shishtawy and El-Sammak, "The Best Templates Match Technique For Example Based
// Machine Translation".
var paperValues = [...]namedFeatures{{"p", Present}, {"pmean", Plural}, {"smean", Singular}, {"source", VerbalNoun}}

func lookUp(table []namedFeatures, name string) (Features, bool) {
	for _, row := range table {
		if row.name == name {
			return row.value, true
		}
	}
	return 0, false
}

// ParseFeature reads one value, or several of one dimension joined by bars: "pl", "acc|gen".
func ParseFeature(word string) (Features, bool) {
	var all Features
	for name := range strings.SplitSeq(word, "|") {
		value, ok := lookUp(values[:], name)
		if !ok {
			value, ok = lookUp(paperValues[:], name)
		}
		if !ok || all != 0 && all.Dimensions()&value == 0 {
			return 0, false
		}
		all |= value
	}
	return all, true
}

// ParseDimension reads the name of a dimension, such as "case".
func ParseDimension(name string) (Features, bool) { return lookUp(dimensions[:], name) }

// Has reports whether f holds any of the given values.
func (f Features) Has(values Features) bool { return f&values != 0 }

// Dimensions returns, whole, each dimension in which f has a value.
func (f Features) Dimensions() Features {
	const mask = 1<<sliceBits - 1
	return dimensionsOf[0][f&mask] | dimensionsOf[1][f>>sliceBits&mask] | dimensionsOf[2][f>>(2*sliceBits)&mask] |
		dimensionsOf[3][f>>(3*sliceBits)&mask]
}

// dimensionsOf tabulates Dimensions, which is on every hot path, for each slice of the values' bits.
var dimensionsOf = func() (table [4][1 << sliceBits]Features) {
	for slice := range table {
		for bits := range table[slice] {
			for _, d := range dimensions {
				if d.value.Has(Features(bits) << (slice * sliceBits)) {
					table[slice][bits] |= d.value
				}
			}
		}
	}
	return table
}()

const sliceBits = (len(values) + 3) / 4

// With returns f with each dimension that other specifies replaced by other's values.
func (f Features) With(other Features) Features { return f&^other.Dimensions() | other }

// Fits reports whether f and other share a value in every dimension that both specify.
func (f Features) Fits(other Features) bool {
	return (f & other).specified() == f.specified()&other.specified()
}

// lastValues holds the highest value of each dimension, and otherValues the rest.
const (
	lastValues  = Third | Plural | Feminine | NonHuman | Gen | Construct | VerbalNoun | Jussive | Passive | Superlative
	otherValues = (Superlative<<1 - 1) &^ lastValues
)

// specified returns the last value of each dimension in which f has one. The sum carries any lower value into it.
func (f Features) specified() Features { return (f&otherValues + otherValues | f) & lastValues }

// Narrow returns f without the values that other rules out. A dimension in which the two conflict stays as in f.
func (f Features) Narrow(other Features) Features { return other.With(f).With(f & other) }

// String writes the values as templates do: "3,s,f,acc|gen".
func (f Features) String() string {
	var b strings.Builder
	var previous Features
	for _, v := range values {
		if !f.Has(v.value) {
			continue
		}
		if previous.Dimensions().Has(v.value) {
			b.WriteByte('|')
		} else if previous != 0 {
			b.WriteByte(',')
		}
		b.WriteString(v.name)
		previous = v.value
	}
	return b.String()
}
