package arabic

import "strings"

// activeParticiple returns the sounds of the active participle, with no case ending.
func (v *verb) activeParticiple() string {
	if v.pattern != formI {
		return "mu" + v.presentStemWith('i', false).asNoun("K")
	}
	onset := v.onset[:1] + "A"
	switch {
	case v.weakness == hollow && v.last == '\'':
		return onset + "'K"
	case v.weakness == hollow:
		return onset + "'i" + string(v.last)
	}
	return v.stem(onset, 'i').asNoun("K")
}

// passiveParticiple returns the sounds of the passive participle, with no case ending.
func (v *verb) passiveParticiple() string {
	if v.pattern != formI {
		return "mu" + v.presentStem(true).asNoun("Y")
	}
	onset, middle, last := "ma"+v.onset[:1], string(v.middle), string(v.last)
	switch {
	case v.weakness == hollow && v.presentVowel == 'u':
		return onset + "U" + last
	case v.weakness == hollow:
		return onset + "I" + last
	case v.weakness == defective && v.last == 'w':
		return onset + middle + "uww"
	case v.weakness == defective:
		return onset + middle + "iyy"
	}
	return onset + middle + "U" + last
}

// asNoun returns a stem as a word, given the ending that it takes if it is defective.
func (s verbStem) asNoun(defectiveEnding string) string {
	if s.vowel != 0 {
		return s.open + defectiveEnding
	}
	return s.open
}

// verbalNoun returns the sounds of the regular verbal noun. Form I has none, so it gets the commonest pattern.
func (v *verb) verbalNoun() string {
	middle, last := string(v.middle), string(v.last)
	switch v.pattern {
	case formI:
		return v.likelyVerbalNoun()
	case formII:
		onset := "ta" + v.onset[:1] + middle
		switch {
		case !strings.HasSuffix(v.onset[1:], middle):
			return v.feminineNoun()
		case v.weakness == defective || v.last == '\'':
			return onset + "i" + last + "ap"
		}
		return onset + "I" + last
	case formIII:
		return "mu" + v.feminineNoun()
	case formV, formVI:
		return v.stem(v.onset, 'u').asNoun("K")
	}
	onset := withVowels(v.onset, 'i')
	switch {
	case v.weakness == defective && v.onset == "'a":
		return onset + middle + "A'ap"
	case v.weakness == defective:
		return onset + middle + "A'"
	case v.weakness == hollow && v.pattern == formVIII:
		return onset + "yA" + last
	case v.weakness == hollow:
		return onset + "A" + last + "ap"
	}
	return onset + middle + "A" + last
}

// feminineNoun returns the past stem with ta marbuta: tarjamap, and the end of muqAbalap.
func (v *verb) feminineNoun() string {
	s := v.stem(v.onset, 'a')
	if v.weakness == defective {
		return s.open + "Ap"
	}
	return s.open + "ap"
}

func (v *verb) likelyVerbalNoun() string {
	middle, last := string(v.middle), string(v.last)
	switch {
	case v.weakness == hollow && v.presentVowel == 'i':
		middle = "y"
	case v.weakness == hollow:
		middle = "w"
	case v.weakness == sound && v.pastVowel == 'u':
		middle, last = middle+"A", last+"ap"
	case v.weakness == sound && v.pastVowel == 'i':
		middle += "a"
	case v.middle == 'w' && v.last == 'y':
		middle = "y"
	}
	return v.onset + middle + last
}
