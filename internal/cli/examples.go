package cli

import (
	"github.com/spf13/cobra"

	"github.com/ontodb/ontodb/internal/app"
)

func (a *application) examples() *cobra.Command {
	return &cobra.Command{
		Use:   "examples DIR",
		Short: "Write the example ontologies and their data into a directory",
		Args:  cobra.ExactArgs(1),
		RunE: func(_ *cobra.Command, args []string) error {
			return app.WriteExamples(args[0], func(path string) error { return say(a.Out, "%s", path) })
		},
	}
}
