package store

import (
	"cmp"
	"context"
	"slices"
	"strings"

	"github.com/ontodb/ontodb/internal/relational"
	"github.com/ontodb/ontodb/proof"
	"github.com/ontodb/ontodb/sqlgen"
)

// What was read from another database is a file like any other, whose lines are rows. ontodb_row
// names the row behind each line that a statement has, so a sync writes only the names of those that changed.

// RowNames says which row each line of a file stands for.
type RowNames interface {
	RowName(line int32) relational.RowName
}

// IsRelational reports whether the file was read from a database. Its Mapping then begins with where that is.
func (f File) IsRelational() bool { return strings.HasPrefix(f.Mapping, `{"from":`) }

// Place names a line of the file.
func (f File) Place(line int32) proof.Place {
	place := proof.Place{Source: f.Source, File: f.Name, Line: int(line)}
	if f.Rows != nil {
		name := f.Rows.RowName(line)
		place.Table, place.Key = name.Table, name.Key
	}
	return place
}

const filesQuery = "SELECT source, name, digest, kind, mapping FROM ontodb_file ORDER BY id"

func (c *session) files() (files []File) {
	var f File
	c.Each(filesQuery, func() { files = append(files, f) }, &f.Source, &f.Name, &f.Digest, &f.Kind, &f.Mapping)
	return files
}

// Files returns what a whole database has recorded of its files, even during a migration.
func (s *Store) Files(ctx context.Context) (files []File, err error) {
	err = s.engine.Persist(ctx, func() error {
		c := s.connect(ctx)
		defer c.Close()
		files = c.files()
		return c.Err
	})
	return files, s.engine.Explain(err)
}

// knownRows holds names by line.
type knownRows map[int32]relational.RowName

func (r knownRows) RowName(line int32) relational.RowName { return r[line] }

// storedRows looks up the names of a stored file, for as long as its snapshot lasts.
type storedRows struct {
	session *session
	file    int
	known   knownRows
}

func (r *storedRows) RowName(line int32) relational.RowName {
	if _, known := r.known[line]; !known {
		r.read(" AND line = " + itoa(line))
	}
	return r.known[line]
}

func (r *storedRows) read(condition string) {
	var line int32
	var name relational.RowName
	query := "SELECT line, table_name, row_key FROM ontodb_row WHERE file = " + itoa(r.file) + condition
	r.session.Each(query, func() { r.known[line] = name }, &line, &name.Table, &name.Key)
}

// offerRowNames lets the snapshot's files name their rows.
func (v *Snapshot) offerRowNames() {
	for id, f := range v.Files {
		if f.IsRelational() {
			v.Files[id].Rows = &storedRows{v.session, id, knownRows{}}
		}
	}
}

// ReadRowNames reads all the names, by file, for a copy of the database.
func (v *Snapshot) ReadRowNames() map[int32]RowNames {
	names := map[int32]RowNames{}
	for id, f := range v.Files {
		if rows, isStored := f.Rows.(*storedRows); isStored {
			rows.read("")
			names[int32(id)] = rows.known
		}
	}
	return names
}

// FreshRowNames returns the names of the files that have just been read, by id.
func FreshRowNames(files []File) map[int32]RowNames {
	names := map[int32]RowNames{}
	for id, f := range files {
		if _, isStored := f.Rows.(*storedRows); f.Rows != nil && !isStored {
			names[int32(id)] = f.Rows
		}
	}
	return names
}

type fileLine struct{ file, line int32 }

// findNamedRows notes which rows have a name already. A database that returns to an earlier state is its earlier file again.
func (w *writer) findNamedRows(c *session) {
	w.namedRows = map[fileLine]bool{}
	for file := range w.RowNames {
		if int(file) < w.files {
			c.Integers("SELECT line FROM ontodb_row WHERE file = "+itoa(file), 1, func(row []int64) { w.namedRows[fileLine{file, int32(row[0])}] = true })
		}
	}
}

func (w *writer) writeRowNames(rows sqlgen.Rows) {
	if len(w.RowNames) == 0 {
		return
	}
	var lines []fileLine
	var last fileLine
	for _, s := range w.Statements {
		at := fileLine{s.File, s.Line}
		if at != last && w.RowNames[s.File] != nil && !w.namedRows[at] {
			lines = append(lines, at)
		}
		last = at
	}
	slices.SortFunc(lines, func(a, b fileLine) int { return cmp.Or(cmp.Compare(a.file, b.file), cmp.Compare(a.line, b.line)) })
	rows.Begin("ontodb_row", "file", "line", "table_name", "row_key")
	for _, at := range slices.Compact(lines) {
		name := w.RowNames[at.file].RowName(at.line)
		rows.Int(int64(at.file))
		rows.Int(int64(at.line))
		rows.Text(name.Table)
		rows.Text(name.Key)
	}
}

// pruneRowNames deletes the names of the rows that no statement is left of.
func (v *Snapshot) pruneRowNames() {
	if !slices.ContainsFunc(v.Files, File.IsRelational) {
		return
	}
	used := make([][]int32, len(v.Files))
	v.session.Integers("SELECT file, line FROM ontodb_assertion WHERE file IN (SELECT file FROM ontodb_row)", 2, func(row []int64) {
		put(&used[row[0]], int32(row[1]), 1)
	})
	unused := make([][]int32, len(v.Files))
	v.session.Integers("SELECT file, line FROM ontodb_row", 2, func(row []int64) {
		if file, line := row[0], int32(row[1]); at(used[file], line) == 0 {
			unused[file] = append(unused[file], line)
		}
	})
	for file, lines := range unused {
		for chunk := range slices.Chunk(lines, namesPerQuery) {
			v.exec(deleteFrom("ontodb_row") + " WHERE file = " + itoa(file) + " AND " + among("line", chunk))
		}
	}
}
