package mysql

import (
	"cmp"
	"maps"
	"net"
	"net/url"
	"slices"
	"strconv"
	"strings"

	"github.com/ontodb/ontodb/internal/diag"
	"github.com/ontodb/ontodb/internal/engine"
)

// target is a schema, the account that opens it, and the way there.
type target struct {
	schema string
	account
	// hosts are the nodes of one cluster, each as host:port. A socket takes their place.
	hosts []string
	// options are the URL's parameters. Those that name a file hold its absolute path.
	options map[string]string
}

const optionsForm = "it takes socket=PATH, group=NAME, cleartext=true, tls=true, false, preferred, skip-verify or verify-ca, tls-ca=FILE, tls-cert=FILE and tls-key=FILE"

func errMalformedURL() error {
	return diag.New(diag.Usage, "the database's URL is malformed, or names no schema").Fix("%s", engine.TargetRemedy)
}

// parseTarget reads a URL, which need not name a schema. It never repeats that in an error, since it may hold a password.
func parseTarget(text string) (*target, error) {
	_, rest, _ := strings.Cut(text, "://")
	// Package url takes one host, so the list is cut out first.
	end := strings.IndexAny(rest+"/", "/?#")
	start := strings.LastIndex(rest[:end], "@") + 1
	hosts, ok := parseHosts(rest[start:end])
	u, err := url.Parse("mysql://" + rest[:start] + "host" + rest[end:])
	if !ok || err != nil || u.Fragment != "" || strings.Contains(cmp.Or(u.RawPath, u.Path), "@") {
		return nil, errMalformedURL()
	}
	t := &target{schema: strings.Trim(u.Path, "/"), hosts: hosts}
	t.options, err = parseOptions(u.RawQuery)
	if err != nil {
		return nil, err
	}
	if t.options["socket"] != "" && len(hosts) > 1 {
		return nil, diag.New(diag.Usage, "the database's URL has a socket and several hosts").Fix("leave out one or the other")
	}
	t.account, err = findAccount(u.User, t.options["group"])
	return t, err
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
				value = engine.Absolute(value)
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

// String names the database for people, without any password.
func (t *target) String() string {
	if socket := t.options["socket"]; socket != "" {
		return "mysql://" + t.user + "@localhost/" + t.schema + "?socket=" + socket
	}
	return "mysql://" + t.user + "@" + strings.Join(t.hosts, ",") + "/" + t.schema
}

// Address spells all of a target but its password, for parseTarget to read in any directory.
func (t *target) Address() string { return t.url(url.User(t.user)) }

func (t *target) url(user *url.Userinfo) string {
	hosts := strings.ReplaceAll(strings.Join(t.hosts, ","), "%", "%25")
	if t.options["socket"] != "" {
		hosts = "localhost"
	}
	text, separator := "mysql://"+user.String()+"@"+hosts+"/"+strings.ReplaceAll(url.PathEscape(t.schema), "@", "%40"), "?"
	for _, name := range slices.Sorted(maps.Keys(t.options)) {
		// A query may hold slashes, and people write them so.
		text += separator + name + "=" + strings.ReplaceAll(url.QueryEscape(t.options[name]), "%2F", "/")
		separator = "&"
	}
	return text
}

// inSchema returns the same server and account with another schema, or with none.
func (t *target) inSchema(name string) *target {
	other := *t
	other.schema = name
	return &other
}
