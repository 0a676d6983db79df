package cli

import (
	"errors"
	"strings"

	"github.com/spf13/cobra"
)

// contextFiles is a flag that gives a file to an IRI each time it is used.
type contextFiles struct{ files *map[string]string }

func (c contextFiles) String() string { return "" }
func (c contextFiles) Type() string   { return "IRI=FILE" }

func (c contextFiles) Set(text string) error {
	// An IRI is more likely than a path to hold the sign.
	at := strings.LastIndexByte(text, '=')
	if at <= 0 || at == len(text)-1 {
		return errors.New("write the context's IRI, then = and the file")
	}
	if *c.files == nil {
		*c.files = map[string]string{}
	}
	(*c.files)[text[:at]] = text[at+1:]
	return nil
}

func contextFlag(cmd *cobra.Command, files *map[string]string) {
	cmd.Flags().Var(contextFiles{files}, "context", "with `IRI=FILE`, read a remote JSON-LD context from a file")
}
