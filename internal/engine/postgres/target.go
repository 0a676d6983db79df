package postgres

import (
	"cmp"
	"errors"
	"maps"
	"net"
	"net/url"
	"slices"
	"strconv"
	"strings"
	"sync/atomic"
	"time"

	"github.com/jackc/pgx/v5"

	"github.com/ontodb/ontodb/internal/diag"
	"github.com/ontodb/ontodb/internal/engine"
)

// target is a schema, the role that opens it, and the way there.
type target struct {
	user, database string
	// schema is empty for the connection's current one.
	schema string
	// hosts are a primary and its standbys, in any order.
	hosts []host
	// parameters are those of the URL that the fields above do not replace. One that names a file holds its absolute path.
	parameters map[string]string
	// ways are tried in turn. There is one for each host, unless target_session_attrs leaves the choice to the driver.
	ways []*pgx.ConnConfig
	// current is the way that answered last. Starting with it spares each connection the wait for a dead host.
	current *atomic.Int32
}

// host is a server's name, or the directory of its socket.
type host struct{ name, port string }

func (h host) isSocket() bool { return strings.HasPrefix(h.name, "/") }

// The parameters of a URL, which but for schema are those of libpq.
var (
	placeParameters  = []string{"host", "port", "user", "dbname", "schema"}
	secretParameters = []string{"password", "sslpassword"}
	fileParameters   = []string{"passfile", "servicefile", "sslcert", "sslkey", "sslrootcert"}
	otherParameters  = []string{"application_name", "channel_binding", "connect_timeout", "options", "require_auth",
		"service", "sslcertmode", "sslmode", "sslnegotiation", "sslsni", "target_session_attrs"}
)

const (
	// maxName is how many bytes a name holds. The server cuts a longer one short.
	maxName = 63
	// connectTimeout is how long a host has to accept a connection, unless connect_timeout says otherwise.
	connectTimeout = 10 * time.Second

	urlRemedy = "write postgres://user:password@host:port/database?schema=name, with any of / ? # @ % & in a part percent-encoded"
)

func errMalformedURL() error {
	return diag.New(diag.Usage, "the database's URL is malformed").Fix("%s", urlRemedy)
}

// parseTarget reads a URL, and takes what that leaves out from the PG variables, the service file and the
// password file. It never repeats the URL in an error, since it may hold a password.
func parseTarget(text string) (*target, error) {
	_, rest, _ := strings.Cut(text, "://")
	place, query, _ := strings.Cut(rest, "?")
	authority, path, _ := strings.Cut(place, "/")
	// Each of these is the sign of a password that was not encoded, and whose rest would be shown as a name.
	if strings.Count(authority, "@") > 1 || strings.Contains(path, "@") || strings.Contains(rest, "#") {
		return nil, errMalformedURL()
	}
	parameters, err := parseParameters(query)
	if err != nil {
		return nil, err
	}
	t := &target{schema: parameters["schema"], parameters: parameters, current: &atomic.Int32{}}
	if len(t.schema) > maxName {
		return nil, diag.New(diag.Usage, "the schema's name is longer than the %d bytes that PostgreSQL keeps", maxName).Fix("choose a shorter one")
	}
	delete(parameters, "schema")

	base := "postgres://" + authority + "/" + path
	whole, err := configure(base, parameters)
	if err != nil {
		return nil, err
	}
	t.user, t.database, t.hosts = whole.User, cmp.Or(whole.Database, whole.User), hostsOf(whole)
	parameters["dbname"] = t.database
	t.ways, err = t.findWays(base, whole.ValidateConnect != nil)
	for _, name := range placeParameters {
		delete(parameters, name)
	}
	return t, err
}

func parseParameters(query string) (map[string]string, error) {
	known := slices.Concat(placeParameters, secretParameters, fileParameters, otherParameters)
	parameters := map[string]string{}
	for pair := range strings.SplitSeq(query, "&") {
		name, encoded, _ := strings.Cut(pair, "=")
		// As in libpq, a plus stands for itself.
		value, err := url.PathUnescape(encoded)
		switch {
		case pair == "":
			continue
		case err != nil:
			return nil, errMalformedURL()
		case !slices.Contains(known, name):
			slices.Sort(known)
			return nil, diag.New(diag.Usage, "the database's URL has an unknown parameter").Fix("it takes %s", strings.Join(known, ", "))
		case slices.Contains(fileParameters, name) && value != "" && value != "system":
			value = engine.Absolute(value)
		}
		parameters[name] = value
	}
	return parameters, nil
}

// configure has the driver read a URL.
func configure(base string, parameters map[string]string) (*pgx.ConnConfig, error) {
	config, err := pgx.ParseConfig(base + spellParameters(parameters))
	if err != nil {
		return nil, errSettings(err)
	}
	config.ConnectTimeout = cmp.Or(config.ConnectTimeout, connectTimeout)
	config.RuntimeParams["application_name"] = cmp.Or(config.RuntimeParams["application_name"], "ontodb")
	config.RuntimeParams["client_encoding"] = "UTF8"
	// A query then takes one round trip, and holds one statement.
	config.DefaultQueryExecMode = pgx.QueryExecModeExec
	config.BuildContextWatcherHandler = cancelOnServer
	return config, nil
}

// errSettings keeps the driver's reason, and drops its copy of the URL.
func errSettings(err error) error {
	text := err.Error()
	end := strings.LastIndex(text, "`: ")
	if end < 0 || strings.Contains(text, "failed to parse as URL") || errors.Unwrap(err) == nil && strings.Contains(text[end:], "port") {
		return errMalformedURL()
	}
	return diag.New(diag.Usage, "the database's settings cannot be used: %s", text[end+len("`: "):]).
		Fix("check the parameters of the URL, and the variables whose names begin with PG")
}

func hostsOf(config *pgx.ConnConfig) []host {
	hosts := []host{{config.Host, strconv.Itoa(int(config.Port))}}
	for _, other := range config.Fallbacks {
		hosts = append(hosts, host{other.Host, strconv.Itoa(int(other.Port))})
	}
	// The driver lists a host once with TLS and once without.
	return slices.Compact(hosts)
}

// findWays configures each host apart, so that each gets its own line of the password file.
func (t *target) findWays(base string, driverChooses bool) (ways []*pgx.ConnConfig, err error) {
	if driverChooses {
		way, err := configure(base, t.parameters)
		return []*pgx.ConnConfig{way}, err
	}
	for _, h := range t.hosts {
		parameters := maps.Clone(t.parameters)
		parameters["host"], parameters["port"] = h.name, h.port
		way, err := configure(base, parameters)
		if err != nil {
			return nil, err
		}
		ways = append(ways, way)
	}
	return ways, nil
}

// escape encodes a part of a URL.
func escape(text string) string { return strings.ReplaceAll(url.QueryEscape(text), "+", "%20") }

func spellParameters(parameters map[string]string) string {
	// A query may hold slashes and commas, and people write them so.
	plain := strings.NewReplacer("%2F", "/", "%2C", ",")
	text, separator := "", "?"
	for _, name := range slices.Sorted(maps.Keys(parameters)) {
		text += separator + name + "=" + plain.Replace(escape(parameters[name]))
		separator = "&"
	}
	return text
}

// String names the database for people, without any password.
func (t *target) String() string { return t.url(map[string]string{}) }

// Address spells all of a target but its passwords, for parseTarget to read in any directory.
func (t *target) Address() string {
	parameters := maps.Clone(t.parameters)
	for _, name := range secretParameters {
		delete(parameters, name)
	}
	return t.url(parameters)
}

// url adds the target's place to some parameters, and spells them.
func (t *target) url(parameters map[string]string) string {
	var addresses, names, ports []string
	for _, h := range t.hosts {
		addresses = append(addresses, strings.ReplaceAll(net.JoinHostPort(h.name, h.port), "%", "%25"))
		names, ports = append(names, h.name), append(ports, h.port)
	}
	if slices.ContainsFunc(t.hosts, host.isSocket) {
		addresses = nil
		parameters["host"], parameters["port"] = strings.Join(names, ","), strings.Join(ports, ",")
	}
	if t.schema != "" {
		parameters["schema"] = t.schema
	}
	return "postgres://" + escape(t.user) + "@" + strings.Join(addresses, ",") + "/" + escape(t.database) + spellParameters(parameters)
}

// inSchema returns the same database and role with another schema.
func (t *target) inSchema(name string) *target {
	other := *t
	other.schema = name
	return &other
}

// inDatabase returns the same server, role and password with another database.
func (t *target) inDatabase(name string) *target {
	other := *t
	other.database, other.ways = name, nil
	for _, way := range t.ways {
		way = way.Copy()
		way.Database = name
		other.ways = append(other.ways, way)
	}
	return &other
}
