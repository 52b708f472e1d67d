package mutation

import (
	"embed"
	"fmt"
	"io"
	"slices"
	"strings"

	"github.com/sem-lang/sem/conformance/literal"
	"github.com/sem-lang/sem/syntax/source"
)

// A Report says which mutants some cases catch.
type Report struct {
	Caught int `json:"caught"`
	// Total counts the mutants that were tried. The equivalent ones are not.
	Total      int      `json:"total"`
	Survivors  []Mutant `json:"survivors"`
	Equivalent []Mutant `json:"equivalent"`
	Unused     []Unused `json:"unused"`
}

// A Mutant is a slip in a rule.
type Mutant struct {
	Rule string `json:"rule"`
	Edit string `json:"edit"`
	// Reason says why no program can tell an equivalent mutant from the right rule.
	Reason string `json:"reason,omitempty"`
}

// An Unused case could catch nothing, since the right rules do not pass it within the limits.
type Unused struct {
	Name   string `json:"name"`
	Reason string `json:"reason"`
}

// add counts a mutant, unless it was not tried to the end.
func (r *Report) add(m literal.Mutant, caught *bool) {
	if caught == nil {
		return
	}
	r.Total++
	if *caught {
		r.Caught++
	} else {
		r.Survivors = append(r.Survivors, Mutant{Rule: m.Rule.Name(), Edit: m.Edit})
	}
}

// Each file lists a language's equivalent mutants as RULE: EDIT, under lines that start with # and give the reason.
//
//go:embed equivalent/*.txt
var equivalentFiles embed.FS

// reasons returns why each listed mutant is equivalent.
func reasons() map[Mutant]string {
	all := map[Mutant]string{}
	files, _ := equivalentFiles.ReadDir("equivalent")
	for _, file := range files {
		text, _ := equivalentFiles.ReadFile("equivalent/" + file.Name())
		for paragraph := range strings.SplitSeq(string(text), "\n\n") {
			var reason []string
			for line := range strings.Lines(paragraph) {
				if words, isReason := strings.CutPrefix(line, "#"); isReason {
					reason = append(reason, strings.TrimSpace(words))
				} else if rule, edit, ok := strings.Cut(strings.TrimSpace(line), ": "); ok {
					all[Mutant{Rule: rule, Edit: edit}] = strings.Join(reason, " ")
				}
			}
		}
	}
	return all
}

// setAsideEquivalent moves the equivalent mutants to the report, and returns the rest.
func (r *Report) setAsideEquivalent(mutants []literal.Mutant) []literal.Mutant {
	listed := reasons()
	return slices.DeleteFunc(slices.Clone(mutants), func(m literal.Mutant) bool {
		reason, isListed := listed[Mutant{Rule: m.Rule.Name(), Edit: m.Edit}]
		if isListed {
			r.Equivalent = append(r.Equivalent, Mutant{m.Rule.Name(), m.Edit, reason})
		}
		return isListed
	})
}

// WriteText lists the survivors by rule, and the equivalent mutants too if all is set. It ends with the count.
func (r *Report) WriteText(w io.Writer, all bool) error {
	var text strings.Builder
	for _, c := range r.Unused {
		fmt.Fprintf(&text, "not used: %s: %s\n", source.Visible(c.Name), source.Visible(c.Reason))
	}
	if all {
		list(&text, "EQUIVALENT", r.Equivalent)
	}
	list(&text, "SURVIVED", r.Survivors)
	if len(r.Equivalent) > 0 && !all {
		fmt.Fprintf(&text, "not counted: %s equivalent to the right rule; --all lists them\n",
			source.Count(len(r.Equivalent), "mutant"))
	}
	fmt.Fprintf(&text, "%d of %d mutants caught\n", r.Caught, r.Total)
	_, err := io.WriteString(w, text.String())
	return err
}

func list(text *strings.Builder, verdict string, mutants []Mutant) {
	for i, m := range mutants {
		if i == 0 || m.Rule != mutants[i-1].Rule {
			fmt.Fprintf(text, "%s %s\n", verdict, m.Rule)
		}
		fmt.Fprintf(text, "  %s\n", m.Edit)
		isLast := i == len(mutants)-1 || mutants[i+1].Rule != m.Rule
		if m.Reason != "" && (isLast || mutants[i+1].Reason != m.Reason) {
			fmt.Fprintf(text, "    because: %s\n", m.Reason)
		}
		if isLast {
			text.WriteString("\n")
		}
	}
}
