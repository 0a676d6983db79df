package cli

import (
	"errors"
	"fmt"
	"strings"

	"github.com/spf13/cobra"

	"github.com/ontodb/ontodb/internal/app"
)

// byHeader is a flag that gives a value to a header each time it is used.
type byHeader struct{ values *map[string]string }

func (b byHeader) String() string { return "" }
func (b byHeader) Type() string   { return "HEADER=VALUE" }

func (b byHeader) Set(text string) error {
	header, value, found := strings.Cut(text, "=")
	if !found {
		return errors.New("write the column's header, then = and the value")
	}
	value = strings.TrimSpace(value)
	if earlier, given := (*b.values)[header]; given && earlier != value {
		return fmt.Errorf("the header was given %q already", earlier)
	}
	if *b.values == nil {
		*b.values = map[string]string{}
	}
	(*b.values)[header] = value
	return nil
}

// prefixFlag takes HEADER=PREFIX for a table's column, or a prefix alone for FASTA.
type prefixFlag struct {
	byHeader
	fasta *string
}

func (p prefixFlag) Set(text string) error {
	if strings.Contains(text, "=") {
		return p.byHeader.Set(text)
	}
	if *p.fasta != "" && *p.fasta != text {
		return fmt.Errorf("FASTA ids were given the prefix %q already", *p.fasta)
	}
	*p.fasta = text
	return nil
}

func tableFlags(cmd *cobra.Command, o *app.Options) {
	flags, t := cmd.Flags(), &o.Tables
	columnFlags(cmd, o)
	flags.StringVar(&o.Proteins.LinkRules, "link-rules", "", "add the rules in this `FILE` to those that find links in UniProt entries")
	flags.StringArrayVar(&t.Sheets, "sheet", nil, "read the workbook's sheet with this `NAME` (default all that hold a table)")
}

// columnFlags adds those that say what the columns of any table mean.
func columnFlags(cmd *cobra.Command, o *app.Options) {
	flags, t := cmd.Flags(), &o.Tables
	flags.StringArrayVar(&t.ID, "id", nil, "the `HEADER` of the column that names a table's individuals (default the first); repeat it for a composite key")
	flags.StringArrayVar(&t.Classes, "class", nil, "put every row of a table in the class with this `NAME`")
	flags.Var(byHeader{&t.Types}, "type", "with `HEADER=CLASS`, put a column's values in a class")
	flags.Var(byHeader{&t.Columns}, "column", "with `HEADER=PROPERTY`, say what a column holds; HEADER=- skips it")
	flags.Var(prefixFlag{byHeader{&t.Prefixes}, &o.Proteins.Prefix}, "prefix", "with `[HEADER=]PREFIX`, make CURIEs of the bare ids in a column, or in FASTA files")
	choiceFlag(cmd, &t.DateOrder, "date-order", "whether the day or the month comes first in a table's 03/04/2020", "dmy", "mdy", "auto")
	choiceFlag(cmd, &t.DecimalMark, "decimal-mark", "which mark is the decimal one in a table's 1,234 or 1.234", "point", "comma", "auto")
	flags.StringArrayVar(&t.Nulls, "null", nil, "take a table's cells that hold this `TEXT`, such as NULL, for empty ones")
}
