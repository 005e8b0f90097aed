package document

import (
	"regexp"

	"golang.org/x/net/html"
)

const (
	entitySyntax = `&(?:[A-Za-z][A-Za-z\d]*|#\d+|#[xX][\da-fA-F]+);`
	// templateSyntax matches the actions of Go, Jinja, Liquid, Mustache and ERB templates.
	templateSyntax = `\{\{\{?[^{}]*\}\}\}?|\{%[^%]*%\}|<%[^%]*%>`
)

var (
	proseMarkup = regexp.MustCompile(entitySyntax + `|&(?:nbsp|amp|lt|gt|quot|copy|reg)\b|` + templateSyntax)
	// controlAction matches the start of an action that does more than write a value.
	controlAction = regexp.MustCompile(`^(?:\{%|<%[^=]|\{\{-?\s*(?:[#/^!<%>]|(?:if|else|end|range|with|define|block|template)\b))`)
)

// prose adds text that may have entities and template actions.
func (r *run) prose(s string) { scan(s, proseMarkup, r.words, r.entityOrAction) }

func (r *run) entityOrAction(raw string) {
	switch {
	case controlAction.MatchString(raw):
		r.markup(boundary, raw)
	case raw[0] != '&':
		r.markup(atom, raw)
	default:
		r.character(raw, html.UnescapeString(raw))
	}
}
