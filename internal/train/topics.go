package train

import (
	"errors"
	"fmt"
	"path/filepath"
	"slices"
	"strings"

	"github.com/qalib-mt/qalib/internal/model"
	"github.com/qalib-mt/qalib/internal/topic"
	"github.com/qalib-mt/qalib/lexicon"
)

// Label gives a topic to the corpus in a file, or to all in a folder.
type Label struct{ Topic, Path string }

// AddLabel adds a label that is written NAME=PATH.
func (c *Config) AddLabel(label string) error {
	name, path, _ := strings.Cut(label, "=")
	if name = strings.TrimSpace(name); name == "" || path == "" {
		return errors.New("write NAME=PATH, as in health=leaflets.tmx")
	}
	c.Topics = append(c.Topics, Label{name, path})
	return nil
}

// covers reports whether the label is for the corpus of this name: a path, or two with a plus sign between.
func (l Label) covers(corpus string) bool {
	root, err := filepath.Abs(l.Path)
	return err == nil && slices.ContainsFunc(append(strings.Split(corpus, " + "), corpus), func(path string) bool {
		path, _ = filepath.Abs(path)
		inside, err := filepath.Rel(root, path)
		return err == nil && filepath.IsLocal(inside)
	})
}

// label gives each corpus its topics.
func (t *trainer) label() error {
	for _, l := range t.Topics {
		if !slices.ContainsFunc(t.paths, l.covers) {
			return fmt.Errorf("topic %s: no corpus is at %s", l.Topic, l.Path)
		}
	}
	left := 0
	for i, path := range t.paths {
		source := &t.info.Sources[i]
		if source.Items == 0 {
			continue
		}
		var names []string
		for _, l := range t.Topics {
			if l.covers(path) {
				names = append(names, l.Topic)
			}
		}
		if names == nil {
			names = []string{strings.TrimSuffix(source.Name, filepath.Ext(source.Name))}
		}
		for _, name := range names {
			if !slices.Contains(t.info.Topics, name) && len(t.info.Topics) < topic.Max {
				t.info.Topics = append(t.info.Topics, name)
			}
			if number := slices.Index(t.info.Topics, name); number >= 0 {
				source.Topics |= topic.Only(number)
			}
		}
		if source.Topics == 0 {
			left++
		}
	}
	if left > 0 {
		t.Progress.Note(fmt.Sprintf("a model has at most %d topics, so %d of the corpora have none: group them with --topic", topic.Max, left))
	}
	return nil
}

// classifier returns the table that tells the topics of a text. With one topic there is none.
func (t *trainer) classifier(side lexicon.Language) ([]byte, error) {
	if len(t.info.Topics) < 2 {
		return nil, nil
	}
	var documents []topic.Document
	for i := range t.pairs {
		p := &t.pairs[i]
		d := topic.Document{Topics: t.info.Sources[p.Source].Topics}
		if d.Topics == 0 {
			continue
		}
		for j := range p.units[side] {
			d.Terms = model.AppendTerm(d.Terms, &t.unit(p, side, j).Segment)
		}
		documents = append(documents, d)
	}
	return topic.Train(documents, len(t.info.Topics))
}
