package drift

import (
	"testing"

	"github.com/ontodb/ontodb/sqlgen"
)

func TestDigest(t *testing.T) {
	const planned = "CREATE TRIGGER `t` BEFORE INSERT ON `a` FOR EACH ROW\n  -- It's line 3.\n  SET @x = 'a\\' -- b'"
	digest := func(sql string) string { return Digest(sqlgen.MySQL, sqlgen.Object{Kind: "TRIGGER", SQL: sql}) }
	for sql, same := range map[string]bool{
		"CREATE DEFINER=`trigger`@`%` TRIGGER t BEFORE INSERT ON a FOR EACH ROW SET @x = 'a\\' -- b' ": true,
		"CREATE TRIGGER t BEFORE INSERT ON a FOR EACH ROW SET @x = 'a\\' -- c'":                        false,
		"CREATE TRIGGER t BEFORE INSERT ON a FOR EACH ROW SET @x = 'A\\' -- b'":                        false,
		"CREATE TRIGGER t AFTER INSERT ON a FOR EACH ROW SET @x = 'a\\' -- b'":                         false,
	} {
		if (digest(sql) == digest(planned)) != same {
			t.Errorf("%s: want same = %v", sql, same)
		}
	}
}

func TestCompare(t *testing.T) {
	view := sqlgen.Object{Kind: "VIEW", Name: "v", SQL: `CREATE VIEW "v" AS SELECT 2`}
	older := sqlgen.Object{Kind: "VIEW", Name: "v", SQL: `CREATE VIEW "v" AS SELECT 1`}
	table := sqlgen.Object{Kind: "TABLE", Name: "t", SQL: "CREATE TABLE t (a INT NOT NULL, b TEXT, PRIMARY KEY (a), KEY (b(190), a))"}
	current, earlier := &Record{Digest(sqlgen.SQLite, view), "x"}, &Record{Digest(sqlgen.SQLite, older), "x"}
	for name, c := range map[string]struct {
		planned sqlgen.Object
		record  *Record
		shown   *Definition
		want    State
	}{
		"sound":                   {view, current, &Definition{SQL: "create view v as select 2"}, ""},
		"sound without a record":  {view, nil, &Definition{SQL: view.SQL}, ""},
		"dropped":                 {view, current, nil, Missing},
		"altered":                 {view, current, &Definition{SQL: older.SQL}, Altered},
		"older":                   {view, earlier, &Definition{SQL: older.SQL}, OutOfDate},
		"older without a record":  {view, nil, &Definition{SQL: older.SQL}, OutOfDate},
		"hidden":                  {view, current, &Definition{Needs: "SHOW VIEW"}, Unchecked},
		"hidden and older":        {view, earlier, &Definition{Needs: "SHOW VIEW"}, OutOfDate},
		"rewritten":               {view, current, &Definition{Rewritten: "x"}, ""},
		"rewritten and altered":   {view, current, &Definition{Rewritten: "y"}, Altered},
		"rewritten and no record": {view, nil, &Definition{Rewritten: "x"}, Unchecked},
		"a table with additions":  {table, nil, &Definition{SQL: "CREATE TABLE `t` (`a` int(11), `b` text, c int, PRIMARY KEY (`a`), KEY `b` (`b`(190),`a`)) ENGINE=InnoDB"}, ""},
		"a table without a key":   {table, nil, &Definition{SQL: "CREATE TABLE t (a int, b text, PRIMARY KEY (a))"}, Altered},
	} {
		s := Survey{sqlgen.SQLite, map[Key]Record{}, map[Key]Definition{}}
		if c.record != nil {
			s.Records[KeyOf(c.planned)] = *c.record
		}
		if c.shown != nil {
			s.Definitions[KeyOf(c.planned)] = *c.shown
		}
		var got State
		for _, f := range s.Compare([]sqlgen.Object{c.planned}, nil) {
			got = f.State
		}
		if got != c.want {
			t.Errorf("%s: got %q, want %q", name, got, c.want)
		}
	}
}

func TestAnotherServerMayWordAViewOtherwise(t *testing.T) {
	view := sqlgen.Object{Kind: "VIEW", Name: "v", SQL: "CREATE VIEW v AS SELECT 1"}
	records := map[Key]Record{KeyOf(view): {Digest: Digest(sqlgen.Postgres, view), Rewritten: "15 same"}}
	for shown, want := range map[string]State{"15 same": "", "16 same": "", "15 other": Altered, "16 other": OutOfDate} {
		survey := Survey{Dialect: sqlgen.Postgres, Records: records, Definitions: map[Key]Definition{KeyOf(view): {Rewritten: shown}}}
		if got := survey.judge(view).State; got != want {
			t.Errorf("%s is %q, want %q", shown, got, want)
		}
	}
}
