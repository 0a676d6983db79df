package mysql

import (
	"cmp"
	"context"
	"database/sql/driver"
	"errors"
	"fmt"
	"io/fs"
	"net/url"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/go-sql-driver/mysql"

	"github.com/ontodb/ontodb/internal/diag"
)

// account is who logs in to a server.
type account struct {
	user, password string
	// found says that the password is not the URL's, and so may be meant for another server.
	found bool
	// remedy says what to check if the server refuses it.
	remedy string
}

// clientGroups are the groups of an option file that the stock clients read.
var clientGroups = []string{"client", "client-server", "client-mariadb", "mariadb-client", "mysql"}

// findAccount completes a URL's account. The password is the URL's, else that
// of the group that the URL names, else $MYSQL_PWD, else that of ~/.my.cnf.
func findAccount(given *url.Userinfo, group string) (account, error) {
	a := account{user: given.Username(), remedy: "check the user and the password in --db or $ONTODB_DB"}
	password, complete := given.Password()
	a.password = password
	if complete && a.user != "" {
		return a, nil
	}
	file := optionFile{groups: clientGroups}
	if group != "" {
		file.groups = []string{strings.ToLower(group)}
	}
	home, err := os.UserHomeDir()
	if err == nil {
		err = file.read(filepath.Join(home, ".my.cnf"), 0)
	}
	if group != "" && !file.found {
		return a, diag.New(diag.Usage, "~/.my.cnf cannot be read, or lacks the group that the database's URL names").Wrap(err).Fix("add that group to it, with a user and a password")
	}
	a.user = cmp.Or(a.user, file.user)
	// One account's password is never offered for another.
	usable := file.password != "" && cmp.Or(file.user, a.user) == a.user
	switch variable := os.Getenv("MYSQL_PWD"); {
	case complete:
	case usable && (group != "" || variable == ""):
		a.password, a.remedy = file.password, "check the user and the password in ~/.my.cnf"
	case variable != "":
		a.password, a.remedy = variable, "check the user and the password in $MYSQL_PWD"
	default:
		a.remedy = "check the user, and give the password in $MYSQL_PWD, in ~/.my.cnf or in the URL"
		if file.password != "" {
			a.remedy += "; that in ~/.my.cnf is for the user " + file.user
		} else if err != nil && !errors.Is(err, fs.ErrNotExist) {
			a.remedy += fmt.Sprintf(" (%v)", err)
		}
	}
	a.found = !complete && a.password != ""
	return a, nil
}

// connector logs in as the account.
func (a account) connector(c *mysql.Config) (driver.Connector, error) {
	c.User, c.Passwd = a.user, a.password
	with, err := mysql.NewConnector(c)
	if err != nil || !a.found {
		return with, err
	}
	c.Passwd = ""
	without, err := mysql.NewConnector(c)
	return eitherWay{with, without}, err
}

// eitherWay lets in an account that has no password, which a server refuses if it offers one.
type eitherWay struct {
	driver.Connector
	without driver.Connector
}

func (e eitherWay) Connect(ctx context.Context) (driver.Conn, error) {
	conn, err := e.Connector.Connect(ctx)
	if serverError(err, errDenied) {
		if conn, other := e.without.Connect(ctx); !serverError(other, errDenied) {
			return conn, other
		}
	}
	return conn, err
}

// optionFile is the account in some groups of an option file. A later line overrides an earlier one.
type optionFile struct {
	groups         []string
	found          bool
	user, password string
}

// maxIncludes is how deep the stock clients follow !include.
const maxIncludes = 10

// read passes over the lines that it has no use for, which are other programs' to judge.
func (f *optionFile) read(path string, depth int) error {
	text, err := os.ReadFile(path)
	if err != nil {
		return err
	}
	wanted := false
	for line := range strings.Lines(strings.TrimPrefix(string(text), "\uFEFF")) {
		line = strings.TrimSpace(line)
		if group, ok := strings.CutPrefix(line, "["); ok {
			group, _, _ = strings.Cut(group, "]")
			wanted = slices.Contains(f.groups, strings.ToLower(strings.TrimSpace(group)))
			f.found = f.found || wanted
		} else if strings.HasPrefix(line, "!") && depth < maxIncludes {
			for _, other := range included(line) {
				err = cmp.Or(err, f.read(other, depth+1))
			}
		} else if name, value, ok := strings.Cut(line, "="); ok && wanted {
			switch strings.TrimPrefix(strings.ToLower(strings.TrimSpace(name)), "loose-") {
			case "user":
				f.user = optionValue(value)
			case "password":
				f.password = optionValue(value)
			}
		}
	}
	return err
}

// included returns the files that a directive names.
func included(line string) (paths []string) {
	if dir, ok := strings.CutPrefix(line, "!includedir"); ok {
		dir = strings.TrimSpace(dir)
		entries, _ := os.ReadDir(dir) // A missing directory has no files.
		for _, entry := range entries {
			if filepath.Ext(entry.Name()) == ".cnf" {
				paths = append(paths, filepath.Join(dir, entry.Name()))
			}
		}
	} else if path, ok := strings.CutPrefix(line, "!include"); ok {
		paths = append(paths, strings.TrimSpace(path))
	}
	return paths
}

var optionEscapes = strings.NewReplacer(`\b`, "\b", `\t`, "\t", `\n`, "\n", `\r`, "\r", `\s`, " ", `\\`, `\`, `\"`, `"`, `\'`, `'`)

// optionValue drops a comment that no quotes shield, then the quotes around the whole, and reads the escapes.
func optionValue(text string) string {
	var quote byte
	for i := 0; i < len(text); i++ {
		switch c := text[i]; {
		case c == '\\' && quote != 0:
			i++
		case c == '#' && quote == 0:
			text = text[:i]
		case (c == '"' || c == '\'') && quote == 0:
			quote = c
		case c == quote:
			quote = 0
		}
	}
	text = strings.TrimSpace(text)
	if n := len(text); n > 1 && (text[0] == '"' || text[0] == '\'') && text[n-1] == text[0] {
		text = text[1 : n-1]
	}
	return optionEscapes.Replace(text)
}
