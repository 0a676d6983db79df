package store

import (
	"cmp"
	"maps"
	"net"
	"net/url"
	"path/filepath"
	"slices"
	"strconv"
	"strings"

	"github.com/ontodb/ontodb/internal/diag"
	"github.com/ontodb/ontodb/sqlgen"
)

// target is where a database is: a SQLite file, or a schema on a server.
type target struct {
	path   string
	server *server
}

// server is a schema, the account that opens it, and the way there.
type server struct {
	DBName string
	account
	// hosts are the nodes of one cluster, each as host:port. A socket takes their place.
	hosts []string
	// options are the URL's parameters. Those that name a file hold its absolute path.
	options map[string]string
}

const (
	targetForm  = "write a file's path, or mysql://user:password@host:port/name with any of / ? # @ % in the password percent-encoded"
	optionsForm = "it takes socket=PATH, group=NAME, cleartext=true, tls=true, false, preferred, skip-verify or verify-ca, tls-ca=FILE, tls-cert=FILE and tls-key=FILE"
)

// parseTarget never repeats its input in an error, since that may hold a password.
func parseTarget(text string) (target, error) {
	t, err := parsePlace(text)
	if err == nil && t.server != nil && t.server.DBName == "" {
		return target{}, errMalformedURL()
	}
	return t, err
}

func errMalformedURL() error {
	return diag.New(diag.Usage, "the database's URL is malformed, or names no schema").Fix("%s", targetForm)
}

// parsePlace is parseTarget for a URL that need not name a schema.
func parsePlace(text string) (target, error) {
	scheme, rest, isURL := strings.Cut(text, "://")
	switch {
	case text == "":
		return target{}, diag.New(diag.Usage, "the database has no name").Fix("%s", targetForm)
	case !isURL && (strings.HasPrefix(text, "mysql:") || strings.Contains(text, "@tcp(") || strings.Contains(text, "@unix(")),
		isURL && !strings.EqualFold(scheme, "mysql") && !strings.EqualFold(scheme, "mariadb"):
		return target{}, diag.New(diag.Usage, "the database is neither a file nor a mysql:// URL").Fix("%s", targetForm)
	case !isURL:
		return target{path: text}, nil
	}
	// Package url takes one host, so the list is cut out first.
	end := strings.IndexAny(rest+"/", "/?#")
	start := strings.LastIndex(rest[:end], "@") + 1
	hosts, ok := parseHosts(rest[start:end])
	u, err := url.Parse("mysql://" + rest[:start] + "host" + rest[end:])
	if !ok || err != nil || u.Fragment != "" || strings.Contains(cmp.Or(u.RawPath, u.Path), "@") {
		return target{}, errMalformedURL()
	}
	s := &server{DBName: strings.Trim(u.Path, "/"), hosts: hosts}
	if s.options, err = parseOptions(u.RawQuery); err != nil {
		return target{}, err
	}
	if s.options["socket"] != "" && len(hosts) > 1 {
		return target{}, diag.New(diag.Usage, "the database's URL has a socket and several hosts").Fix("leave out one or the other")
	}
	s.account, err = findAccount(u.User, s.options["group"])
	return target{server: s}, err
}

func parseHosts(list string) (hosts []string, ok bool) {
	for item := range strings.SplitSeq(list, ",") {
		u, err := url.Parse("mysql://" + item)
		if err != nil || item == "" && list != "" || item != "" && item[0] != '[' && strings.Count(item, ":") > 1 {
			return nil, false
		}
		port := cmp.Or(u.Port(), "3306")
		if _, err := strconv.ParseUint(port, 10, 16); err != nil {
			return nil, false
		}
		hosts = append(hosts, net.JoinHostPort(cmp.Or(u.Hostname(), "localhost"), port))
	}
	return hosts, true
}

func parseOptions(query string) (map[string]string, error) {
	values, err := url.ParseQuery(query)
	if err != nil {
		return nil, diag.New(diag.Usage, "the database's URL has a malformed parameter").Fix("join parameters with &, and percent-encode any of & ; + %% in a value")
	}
	options := map[string]string{}
	for name := range values {
		value := values.Get(name)
		switch name {
		case "tls", "group":
		case "cleartext":
			if _, err := strconv.ParseBool(value); err != nil {
				return nil, diag.New(diag.Usage, "the database's URL has an unknown value for cleartext").Fix("write cleartext=true, or leave it out")
			}
		case "socket", "tls-ca", "tls-cert", "tls-key":
			if value != "" {
				value = absolute(value)
			} else if name != "socket" {
				return nil, diag.New(diag.Usage, "the database's URL names no file for %s", name).Fix("%s", optionsForm)
			}
		default:
			return nil, diag.New(diag.Usage, "the database's URL has an unknown parameter").Fix("%s", optionsForm)
		}
		options[name] = value
	}
	return options, nil
}

// absolute leaves a path as it is if the working directory is gone, and then opening it fails.
func absolute(path string) string {
	whole, _ := filepath.Abs(path)
	return cmp.Or(whole, path)
}

// String names the database for people, without any password.
func (t target) String() string {
	switch s := t.server; {
	case s == nil:
		return t.path
	case s.options["socket"] != "":
		return "mysql://" + s.user + "@localhost/" + s.DBName + "?socket=" + s.options["socket"]
	default:
		return "mysql://" + s.user + "@" + strings.Join(s.hosts, ",") + "/" + s.DBName
	}
}

// address spells all of a target but its password, for parseTarget to read in any directory.
func (t target) address() string {
	if t.server == nil {
		return absolute(t.path)
	}
	return t.server.url(url.User(t.server.user))
}

func (s *server) url(user *url.Userinfo) string {
	hosts := strings.ReplaceAll(strings.Join(s.hosts, ","), "%", "%25")
	if s.options["socket"] != "" {
		hosts = "localhost"
	}
	text, separator := "mysql://"+user.String()+"@"+hosts+"/"+strings.ReplaceAll(url.PathEscape(s.DBName), "@", "%40"), "?"
	for _, name := range slices.Sorted(maps.Keys(s.options)) {
		// A query may hold slashes, and people write them so.
		text += separator + name + "=" + strings.ReplaceAll(url.QueryEscape(s.options[name]), "%2F", "/")
		separator = "&"
	}
	return text
}

// inSchema returns the same server and account with another schema, or with none.
func (t target) inSchema(name string) target {
	other := *t.server
	other.DBName = name
	return target{server: &other}
}

func (t target) dialect() sqlgen.Dialect {
	if t.server == nil {
		return sqlgen.SQLite
	}
	return sqlgen.MySQL
}
