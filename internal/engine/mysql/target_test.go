package mysql

import (
	"os"
	"path/filepath"
	"reflect"
	"strings"
	"testing"
)

// withHome gives a test its own ~/.my.cnf and $MYSQL_PWD.
func withHome(t *testing.T, optionFile, variable string) string {
	t.Helper()
	home := t.TempDir()
	t.Setenv("HOME", home)
	t.Setenv("USERPROFILE", home)
	t.Setenv("MYSQL_PWD", variable)
	if err := os.WriteFile(filepath.Join(home, ".my.cnf"), []byte(strings.ReplaceAll(optionFile, "~", home)), 0o600); err != nil {
		t.Fatal(err)
	}
	return home
}

func TestAddress(t *testing.T) {
	dir := withHome(t, "[far]\nuser=them\n", "")
	t.Chdir(dir)
	for text, want := range map[string]string{
		"mariadb://me:secret@h/db":               "mysql://me@h:3306/db",
		"mysql://me:se,c@ret@a:1,b,[::1]:3/db":   "mysql://me@a:1,b:3306,[::1]:3/db",
		"mysql://m%40e%3A@[fe80::1%25e]/d%3Fb":   "mysql://m%40e%3A@[fe80::1%25e]:3306/d%3Fb",
		"mysql://me:secret@/db?socket=a%26b":     "mysql://me@localhost/db?socket=" + dir + "/a%26b",
		"mysql://h/db?group=far":                 "mysql://them@h:3306/db?group=far",
		"mysql://me@h/db?tls-ca=c&tls=verify-ca": "mysql://me@h:3306/db?tls=verify-ca&tls-ca=" + dir + "/c",
	} {
		first, err := parseTarget(text)
		if err != nil || first.Address() != want {
			t.Fatalf("%s has the address %s (%v), want %s", text, first.Address(), err, want)
		}
		second, err := parseTarget(want)
		if err != nil || second.Address() != want || !reflect.DeepEqual(first.options, second.options) {
			t.Errorf("%s reads back as %s (%v)", want, second.Address(), err)
		}
	}
}

func TestBadTargets(t *testing.T) {
	home := withHome(t, "", "")
	for text, want := range map[string]string{
		"a,/db":                             "malformed",
		"a:99999/db":                        "malformed",
		"a:1:2/db":                          "malformed",
		"a,b":                               "names no schema",
		"a,b/db?socket=s":                   "a socket and several hosts",
		"a/db?tls=true;tls-ca=c":            "malformed parameter",
		"a/db?password=secret":              "unknown parameter",
		"a/db?tls=secret":                   "unknown value",
		"a/db?tls-ca=":                      "names no file",
		"a/db?tls-ca=~/none":                "cannot read tls-ca",
		"a/db?tls-ca=~/.my.cnf":             "no certificate",
		"a/db?tls-cert=~/.my.cnf":           "certificate and key",
		"a/db?tls-ca=c&tls=skip-verify":     "verifies nothing",
		"a/db?tls-key=c&tls=false":          "turns TLS off",
		"a/db?cleartext=secret":             "unknown value",
		"a/db?cleartext=true&tls=false":     "unencrypted",
		"a/db?cleartext=1&tls=0&socket=":    "unencrypted",
		"a/db?cleartext=true&tls=Preferred": "unencrypted",
	} {
		_, err := open("mysql://me:secret@" + strings.ReplaceAll(text, "~", home))
		if err == nil || !strings.Contains(err.Error(), want) || strings.Contains(err.Error(), "secret") {
			t.Errorf("%s: got %v, want %q", text, err, want)
		}
	}
	if _, err := open("mysql://a/db?group=none"); err == nil || !strings.Contains(err.Error(), "lacks the group") {
		t.Errorf("an unknown group: got %v", err)
	}
}

func TestAccount(t *testing.T) {
	for _, c := range []struct{ name, url, file, variable, want string }{
		{"the URL first", "me:url@h/d", "[client]\npassword=file", "variable", "me url"},
		{"an empty password is one", "me:@h/d", "[client]\npassword=file", "variable", "me "},
		{"then the variable", "me@h/d", "[client]\npassword=file", "variable", "me variable"},
		{"then the file", "h/d", "\uFEFF[Client] # all\r\n user = me\r\npassword = a b # c\r\n", "", "me a b"},
		{"another's password", "me@h/d", "[client]\nuser=you\npassword=file", "", "me "},
		{"the last line", "me@h/d", "[mysql]\npassword=a\n[client-mariadb]\npassword=b\n#password=c\n;password=d\npassword\n[mysqldump]\npassword=e", "", "me b"},
		{"quotes", "me@h/d", `[client]` + "\n" + `password="a#=\"b\\ 'c' " # d`, "", `me a#="b\ 'c' `},
		{"escapes", "me@h/d", `[client]` + "\n" + `password='a\sb\x"'`, "", `me a b\x"`},
		{"a group of its own", "h/d?group=Far", "[far]\nuser=them\npassword=far\n[client]\nuser=me\npassword=near", "variable", "them far"},
		{"an included file", "me@h/d", "!include ~/none\n!include ~/.my.cnf\n!includedir ~/more", "", "me included"},
	} {
		t.Run(c.name, func(t *testing.T) {
			more := filepath.Join(withHome(t, c.file, c.variable), "more")
			if err := os.Mkdir(more, 0o700); err != nil {
				t.Fatal(err)
			}
			if err := os.WriteFile(filepath.Join(more, "a.cnf"), []byte("[client]\npassword=included"), 0o600); err != nil {
				t.Fatal(err)
			}
			got, err := parseTarget("mysql://" + c.url)
			if err != nil || got.user+" "+got.password != c.want {
				t.Errorf("got %+v (%v), want %q", got, err, c.want)
			}
		})
	}
}
