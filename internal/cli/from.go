package cli

import (
	"errors"

	"github.com/spf13/cobra"

	"github.com/ontodb/ontodb/internal/app"
)

// filled is a flag that cannot be empty, as it would be with a variable that is not set.
type filled struct{ value *string }

func (f filled) String() string { return "" }
func (f filled) Type() string   { return "string" }

func (f filled) Set(text string) error {
	if text == "" {
		return errors.New("it is empty")
	}
	*f.value = text
	return nil
}

// fromFlags adds those that take data from an existing database, but for --base.
func fromFlags(cmd *cobra.Command, o *app.FromOptions) {
	flags := cmd.Flags()
	flags.Var(filled{&o.URL}, "from", "take data from the database at this `URL`, or from a SQLite file (default all of it, by the Direct Mapping)")
	flags.StringArrayVar(&o.Tables, "table", nil, "read the table or view with this `NAME`, as a CSV file is read")
	flags.Var(filled{&o.SQL}, "sql", "read the result of this `QUERY`, as a CSV file is read")
	flags.Var(filled{&o.Mapping}, "mapping", "read the database by the R2RML mapping in this `FILE`")
}

func baseFlag(cmd *cobra.Command, o *app.FromOptions) {
	cmd.Flags().StringVar(&o.Base, "base", "", "the `IRI` under which the Direct Mapping names things, and R2RML's relative IRIs are resolved")
}

// unlessFrom checks the arguments, unless a database takes the place of files.
func unlessFrom(o *app.FromOptions, check cobra.PositionalArgs) cobra.PositionalArgs {
	return func(cmd *cobra.Command, args []string) error {
		if o.IsZero() {
			return check(cmd, args)
		}
		return nil
	}
}
