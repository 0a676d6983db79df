package cli

import (
	"fmt"
	"io"
	"strings"

	"github.com/ontodb/ontodb/internal/app"
)

func (a *application) noteEmptyClasses(empty []app.EmptyClass) {
	if len(empty) == 0 {
		return
	}
	var names []string
	for _, class := range empty {
		names = append(names, class.Name)
	}
	a.note("warning: %s; ontodb compile --report says why", describeEmptyClasses(names))
}

// describeEmptyClasses names the first few, since one faulty axiom can empty thousands.
func describeEmptyClasses(names []string) string {
	const most = 10
	listed := strings.Join(names[:min(len(names), most)], ", ")
	if len(names) > most {
		listed += ", …"
	}
	return count(len(names), "class") + " can have no member (unsatisfiable): " + listed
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
