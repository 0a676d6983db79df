package bench

import (
	"context"
	"errors"
	"fmt"
	"maps"
	"slices"

	"github.com/ontodb/ontodb"
	"github.com/ontodb/ontodb/internal/scratch"
	"github.com/ontodb/ontodb/internal/store"
)

// errWrong ends a study whose database gave a wrong answer.
var errWrong = errors.New("a wrong answer, so no time is reported")

// census is the number of facts in classes and properties, by IRI. Negative ones are under "not " and the IRI.
type census map[string]int64

func takeCensus(ctx context.Context, db *scratch.DB) (census, error) {
	c := census{}
	return c, db.Read(ctx, func(v *store.Snapshot) error {
		for r, n := range v.Counts() {
			if p := v.Program.Predicate(r); r.Negated() && !p.Hidden {
				c["not "+p.IRI] += n.Rows
			} else if !p.Hidden {
				c[p.IRI] += n.Rows - n.Nulls
			}
		}
		return nil
	})
}

// checkCensus fails unless a database has just the facts that want counts.
func checkCensus(ctx context.Context, db *scratch.DB, want census) error {
	c, err := takeCensus(ctx, db)
	if err != nil {
		return err
	}
	return c.equals(want)
}

// weigh takes a census, and adds the figures facts and bytes.
func weigh(ctx context.Context, db *scratch.DB, f figures) (census, error) {
	c, err := takeCensus(ctx, db)
	if err != nil {
		return nil, err
	}
	size, err := db.Size(ctx)
	f.add("facts", float64(c.total()))
	f.add("bytes", float64(size))
	return c, err
}

func (c census) total() (n int64) {
	for _, facts := range c {
		n += facts
	}
	return n
}

// includes fails unless c has the same number for each term of want.
func (c census) includes(want census) error {
	for _, iri := range slices.Sorted(maps.Keys(want)) {
		if c[iri] != want[iri] {
			return fmt.Errorf("%w: %s has %d facts, and should have %d", errWrong, iri, c[iri], want[iri])
		}
	}
	return nil
}

func (c census) equals(want census) error {
	if err := c.includes(want); err != nil || c.total() == want.total() {
		return err
	}
	return fmt.Errorf("%w: there are %d facts, and should be %d", errWrong, c.total(), want.total())
}

// reference returns the census of a bulk load into a packed SQLite database, for data whose answers no generator knows.
func (s *study) reference(ctx context.Context, o ontodb.Options) (c census, err error) {
	local := study{Options: Options{Target: s.dir}}
	o.Schema.Layout = "packed"
	err = local.scratch(ctx, func(db *scratch.DB) error {
		if _, _, err := timedLoad(ctx, db, o); err != nil {
			return err
		}
		c, err = takeCensus(ctx, db)
		return err
	})
	return c, err
}
