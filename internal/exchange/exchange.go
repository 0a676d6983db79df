// Package exchange carries facts along bridges, from one database into another.
//
// A bridge's rules run in its source, and each change to what they conclude is
// queued there in the same transaction. Delivery keeps three invariants:
//
//   - A message takes effect once. The target stores the step of the last one
//     that it took, in the transaction that takes it, and the source deletes
//     messages only afterwards.
//   - A fact that the target refuses is set aside there, and blocks no other.
//   - Facts that support only each other around a ring are found by a sweep,
//     which follows every withdrawal in a database on that ring.
package exchange

import (
	"cmp"
	"context"
	"errors"
	"strings"

	"github.com/ontodb/ontodb/compiler"
	"github.com/ontodb/ontodb/internal/diag"
	"github.com/ontodb/ontodb/internal/store"
)

// Network is the databases that one command reaches. One goroutine may use it at a time.
type Network struct {
	// Upgrade brings a database to the current format. It must be set before anything is written.
	Upgrade func(context.Context, *store.Store) error
	// given are the targets that the user named, with any password.
	given  []string
	stores map[string]*store.Store
}

// NewNetwork returns one that has opened nothing. A password in one of the given targets serves the same account elsewhere on its server.
func NewNetwork(given ...string) *Network {
	return &Network{given: given, stores: map[string]*store.Store{}}
}

// Close ends the connections.
func (n *Network) Close() error {
	var failures []error
	for _, s := range n.stores {
		failures = append(failures, s.Close())
	}
	return errors.Join(failures...)
}

// Open returns the store at a target or a stored address.
func (n *Network) Open(target string) (s *store.Store, err error) {
	if n.stores[target] == nil {
		if s, err = store.Open(n.withPassword(target)); err != nil {
			return nil, err
		}
		n.stores[target] = s
	}
	return n.stores[target], nil
}

// login splits a server's URL into its account, its password as a URL spells that, and what names the server.
func login(target string) (user, password, server string) {
	scheme, rest, _ := strings.Cut(target, "://")
	place, query, _ := strings.Cut(rest, "?")
	hosts, _, _ := strings.Cut(place, "/")
	at := strings.LastIndex(hosts, "@")
	user, password, _ = strings.Cut(hosts[:max(at, 0)], ":")
	options := map[string]string{}
	for option := range strings.SplitSeq(query, "&") {
		name, value, _ := strings.Cut(option, "=")
		options[name] = value
	}

	hosts = strings.ReplaceAll(cmp.Or(options["socket"], options["host"], hosts[at+1:]), "%2F", "/")
	if options["port"] != "" {
		hosts += ":" + options["port"]
	}
	usualPort := usualPorts[strings.ToLower(scheme)]
	server = usualPort + " " + strings.ReplaceAll(hosts+",", ":"+usualPort+",", ",")
	return cmp.Or(options["user"], user), cmp.Or(passwordEscapes.Replace(options["password"]), password), server
}

// usualPorts also tell apart two kinds of server on one host.
var usualPorts = map[string]string{"mysql": "3306", "mariadb": "3306", "postgres": "5432", "postgresql": "5432"}

// passwordEscapes encodes what may stand in a parameter, but not before a URL's host.
var passwordEscapes = strings.NewReplacer("@", "%40", "/", "%2F", "?", "%3F")

func (n *Network) withPassword(target string) string {
	user, password, server := login(target)
	for _, given := range n.given {
		if u, p, s := login(given); password == "" && p != "" && u == user && s == server {
			return strings.Replace(target, "@", ":"+p+"@", 1)
		}
	}
	return target
}

// causeOf returns an error's text without its remedy.
func causeOf(err error) string {
	cause, _, _ := strings.Cut(err.Error(), "\n")
	return cause
}

// link is a bridge together with what its source says of itself.
type link struct {
	*compiler.Bridge
	source  *store.Store
	program *compiler.Program
}

func (l link) errorf(format string, args ...any) *diag.Diagnostic {
	return diag.New(diag.Schema, "the bridge %s is stopped: "+format, append([]any{l.Name}, args...)...)
}

// check fails unless a snapshot is of the bridge's target, and has its terms.
func (l link) check(v *store.Snapshot) error {
	if v.ID() != l.TargetID {
		return l.errorf("%s is not the database that it was added to", l.Target).Fix("put that one back, or run ontodb exchange remove %s --keep and add it again", l.Name)
	}
	for _, o := range l.Outlets {
		if !v.Program.Has(o.There) || v.Program.Predicate(o.There).IRI != o.IRI {
			return l.errorf("%s no longer has %s", l.Target, o.Name).Fix("its queue is kept; migrate the target back, or remove the bridge and add it with new rules")
		}
	}
	return nil
}

// links returns the bridges of a source that have the given names, or all.
func links(ctx context.Context, source *store.Store, names []string) (all []link, err error) {
	err = source.Read(ctx, func(v *store.Snapshot) error {
		known := map[string]link{}
		var listed []string
		for i := range v.Program.Bridges {
			l := link{&v.Program.Bridges[i], source, v.Program}
			known[l.Name], listed = l, append(listed, l.Name)
			if len(names) == 0 {
				all = append(all, l)
			}
		}
		for _, name := range names {
			l, found := known[name]
			if !found && len(listed) == 0 {
				return diag.New(diag.UnknownName, "%s has no bridge", source).Fix("give --db the bridge's source")
			} else if !found {
				return diag.New(diag.UnknownName, "%s has no bridge %s", source, name).Fix("name one of: %s", strings.Join(listed, ", "))
			}
			all = append(all, l)
		}
		return nil
	})
	return all, err
}
