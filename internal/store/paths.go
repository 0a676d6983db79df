package store

import (
	"database/sql"

	"github.com/ontodb/ontodb/compiler"
)

// Solve yields the rows of a SPARQL query within the snapshot. The slice is valid only during the call.
func (v *Snapshot) Solve(query string, yield func([]compiler.Value)) error {
	s := v.store
	v.exec(s.dialect.QuerySession()...)
	if v.session.Err != nil {
		return v.session.Err
	}
	t, err := s.dialect.TranslateContext(v.session.Ctx, query, "condition", false, func(query string) (all [][]string, err error) {
		err = s.run(v.session, query, func(rows *sql.Rows) error {
			all, err = textRows(rows)
			return err
		})
		return all, err
	})
	if err != nil {
		return err
	}
	return s.run(v.session, t.SQL, func(rows *sql.Rows) error {
		return t.Read(rows, func(row []compiler.Value) error {
			yield(row)
			return nil
		})
	})
}
