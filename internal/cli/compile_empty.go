package cli

import (
	"fmt"
	"io"
	"strings"

	"github.com/ontodb/ontodb/internal/app"
)

// noteEmptyClasses names the first few, since one faulty axiom can empty thousands.
func (a *application) noteEmptyClasses(empty []app.EmptyClass) {
	const most = 10
	if len(empty) == 0 {
		return
	}
	var names []string
	for _, class := range empty[:min(len(empty), most)] {
		names = append(names, class.Name)
	}
	if len(empty) > most {
		names = append(names, "…")
	}
	a.note("warning: %s can have no member (unsatisfiable): %s; ontodb compile --report says why", count(len(empty), "class"), strings.Join(names, ", "))
}

func writeEmptyClasses(w io.Writer, empty []app.EmptyClass) error {
	for _, class := range empty {
		var text strings.Builder
		text.WriteString(class.Name)
		if class.Label != "" {
			fmt.Fprintf(&text, " (%s)", class.Label)
		}
		text.WriteString(" can have no member, by:")
		for _, axiom := range class.Axioms {
			fmt.Fprintf(&text, "\n  %s:%d: %s", axiom.File, axiom.Line, axiom.Text)
		}
		if err := say(w, "\n%s", text.String()); err != nil {
			return err
		}
	}
	return nil
}
