package report

import (
	"cmp"
	"io"
	"slices"
	"strconv"
	"strings"

	"github.com/qalib-mt/qalib"
)

// Detail says how much of an explanation to write.
type Detail struct {
	// All lifts the limits on readings and rows.
	All bool
	// CommandsOnly leaves out the stages before generation.
	CommandsOnly bool
}

// What an explanation shows unless Detail.All is set.
const (
	readingsPerNode = 4
	matrixRows      = 40
)

// Explanations writes each sentence's stages.
func Explanations(out io.Writer, explanations []qalib.Explanation, d Detail) error {
	var p page
	for i, e := range explanations {
		if i > 0 {
			p.line("")
		}
		p.line("%s", e.Source)
		if !d.CommandsOnly {
			p.tags(e.Readings, d.All)
			p.matrix(&e, d.All)
			p.paths(&e)
		}
		p.matches(e.Matches, d.All)
		p.commands(e.Steps)
		if len(e.Rules) > 0 {
			p.line("\nRules")
			p.rules("  ", e.Rules)
		}
		p.line("\nTranslation\n  %s", e.Text)
	}
	return p.flush(out)
}

func (p *page) tags(readings []qalib.Reading, all bool) {
	p.line("\nTags")
	hidden := 0
	for i, r := range readings {
		if !all && i >= readingsPerNode && readings[i-readingsPerNode].From == r.From {
			hidden++
			continue
		}
		p.reading("  ", r)
	}
	p.hidden(hidden, "less likely readings")
}

func (p *page) hidden(count int, what string) {
	if count > 0 {
		p.line("  and %d %s (--all shows them)", count, what)
	}
}

func (p *page) matrix(e *qalib.Explanation, all bool) {
	p.line("\nMatrix: %d spans, %d chunks found", e.Spans, e.Found)
	rows := slices.Clone(e.Rows)
	if !all && len(rows) > matrixRows {
		// The chosen rows first, then the longest.
		chosen := func(r qalib.Row) int { return min(slices.Index(e.Paths[0].Numbers, r.Number), 0) }
		slices.SortStableFunc(rows, func(a, b qalib.Row) int { return cmp.Or(chosen(b)-chosen(a), (b.To-b.From)-(a.To-a.From)) })
		rows = rows[:matrixRows]
		slices.SortStableFunc(rows, func(a, b qalib.Row) int { return a.Number - b.Number })
	}
	for _, r := range rows {
		cells := strings.Repeat("0", r.From) + strings.Repeat("1", r.To-r.From) + strings.Repeat("0", e.Nodes-1-r.To)
		p.line("  %d\t%s\t%s\t%s\t%s", r.Number, cells, status(r), r.Source, r.Target)
	}
	p.hidden(len(e.Rows)-len(rows), "shorter rows")

	p.line("\nPruning")
	var order []string
	numbers := map[string][]int{}
	for _, r := range rows {
		s := status(r)
		if numbers[s] == nil {
			order = append(order, s)
		}
		numbers[s] = append(numbers[s], r.Number)
	}
	for _, s := range order {
		p.line("  %s: %s", s, joinNumbers(slices.Compact(numbers[s])))
	}
}

func status(r qalib.Row) string {
	switch {
	case r.Dummy:
		return "dummy added"
	case r.Repeats != 0:
		return "repeats " + strconv.Itoa(r.Repeats)
	}
	return r.Status
}

func joinNumbers(numbers []int) string {
	texts := make([]string, len(numbers))
	for i, n := range numbers {
		texts[i] = strconv.Itoa(n)
	}
	return strings.Join(texts, ", ")
}

func (p *page) paths(e *qalib.Explanation) {
	p.line("\nPaths: %.15g", e.PathCount)
	for i, path := range e.Paths {
		verdict := ""
		if i == 0 {
			verdict = "chosen"
		} else if path.Optimal {
			verdict = "tied"
		}
		p.line("  %s\t%s\tdummies %d, chunks %d, cost %.2f\t%s",
			verdict, joinNumbers(path.Numbers), path.Dummies, path.Chunks, path.Cost, path.Text)
	}
}

func (p *page) commands(steps []qalib.Step) {
	p.line("\nCommands")
	for _, s := range steps {
		indent := strings.Repeat("  ", s.Depth+1)
		p.line("%s%s %.2f: %s => %s", indent, s.Tag, s.Cost, s.Source, s.Target)
		if s.Rule != "" {
			p.line("%s  by %s (%s)", indent, s.Rule, s.Origin)
		}
	}
}

func (p *page) rules(indent string, fired []qalib.FiredRule) {
	for _, r := range fired {
		p.line("%srule %s (%s)", indent, r.Name, r.Origin)
	}
}

func (p *page) matches(matches []qalib.Match, all bool) {
	if len(matches) == 0 {
		return
	}
	p.line("\nInexact matches")
	const unusedShown = 4
	unused := 0
	for _, m := range matches {
		verdict := "used"
		if !m.Used {
			if verdict, unused = "not used", unused+1; unused > unusedShown && !all {
				continue
			}
		}
		p.line("  %s: %s => %s", verdict, m.Source, cmp.Or(m.Target, "(lifted into the grammar)"))
		p.line("    example %s (%s)", m.Example, m.Origin)
		p.line("    levels %s; score %.2f; differences %s",
			strings.Join(m.Levels, ", "), m.Score, cmp.Or(strings.Join(m.Differences, ", "), "none"))
		p.rules("    ", m.Rules)
	}
	if !all {
		p.hidden(unused-unusedShown, "more that were not used")
	}
}
