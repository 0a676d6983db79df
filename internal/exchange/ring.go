package exchange

import (
	"context"
	"maps"
	"slices"

	"github.com/ontodb/ontodb/compiler"
	"github.com/ontodb/ontodb/internal/change"
	"github.com/ontodb/ontodb/internal/diag"
	"github.com/ontodb/ontodb/internal/reason"
	"github.com/ontodb/ontodb/internal/store"
)

// A fact that has come round a ring is a statement in each database, so each
// takes it to be supported. A sweep works out in memory what the ring's other
// statements give, as one merged database would, and makes the ring's own
// statements equal to that.
//
// It reads the databases one after another while they change, and may be wrong.
// But every withdrawal, every message of one, and every write of a sweep asks
// for another, so the last sweep sees them all at rest.

// node is a database that bridges lead to.
type node struct {
	store   *store.Store
	program *compiler.Program
}

// explore returns the databases that can be reached from one, by their ids.
func (n *Network) explore(ctx context.Context, id string, origin node) (map[string]node, error) {
	nodes := map[string]node{id: origin}
	for open := []node{origin}; len(open) > 0; open = open[1:] {
		for _, b := range open[0].program.Bridges {
			if _, known := nodes[b.TargetID]; known {
				continue
			}
			s, err := n.Open(b.Target)
			if err == nil {
				err = s.Read(ctx, func(v *store.Snapshot) error {
					if v.ID() == b.TargetID {
						nodes[b.TargetID], open = node{s, v.Program}, append(open, node{s, v.Program})
					}
					return nil
				})
			}
			if err != nil {
				return nil, diag.New(diag.Database, "cannot look for rings beyond the bridge %s of %s: %s", b.Name, open[0].store, causeOf(err)).Wrap(err).
					Fix("make its target reachable, with any password in $MYSQL_PWD, ~/.my.cnf, $PGPASSWORD or ~/.pgpass, or run ontodb exchange remove %s --keep in that source", b.Name)
			}
		}
	}
	return nodes, nil
}

// ringThrough returns the bridges that lie on a ring with a database from which all the nodes can be reached, by their sources' ids.
func ringThrough(id string, nodes map[string]node) map[string][]link {
	returns := map[string]bool{id: true}
	for known := 0; known < len(returns); {
		known = len(returns)
		for from, at := range nodes {
			if slices.ContainsFunc(at.program.Bridges, func(b compiler.Bridge) bool { return returns[b.TargetID] }) {
				returns[from] = true
			}
		}
	}
	ring := map[string][]link{}
	for from, at := range nodes {
		for i, b := range at.program.Bridges {
			if returns[b.TargetID] {
				ring[from] = append(ring[from], link{&at.program.Bridges[i], at.store, at.program})
			}
		}
	}
	return ring
}

// member is a database on a ring, with the facts that do not depend on the ring.
type member struct {
	*change.Closure
	// brought holds, by bridge, the facts that it states there. Exempt are those that are set aside, or withdrawn
	// and held: a held fact counts as the member's own, and must not be brought again for having come round.
	brought, exempt map[string]map[reason.Triple]bool
}

func readMember(ctx context.Context, v *store.Snapshot, ring []link) (*member, error) {
	m := &member{brought: map[string]map[reason.Triple]bool{}, exempt: map[string]map[reason.Triple]bool{}}
	bridges, held := map[int32]string{}, map[store.Record]bool{}
	for _, l := range ring {
		if l.TargetID != v.ID() {
			continue
		}
		if err := l.check(v); err != nil {
			return nil, err
		}
		bridges[v.Bridges().BridgeFile(l.ID)], m.brought[l.ID], m.exempt[l.ID] = l.ID, map[reason.Triple]bool{}, map[reason.Triple]bool{}
		for _, r := range v.Bridges().Refusals(v.Bridges().BridgeFile(l.ID)) {
			m.exempt[l.ID][v.Terms.Key(r.Triple)] = true
		}
	}
	for _, h := range v.Holds() {
		held[h.Record] = true
	}
	own := slices.DeleteFunc(v.Records(), func(r store.Record) bool {
		id, bridged := bridges[r.File]
		if bridged && held[r] {
			m.exempt[id][v.Terms.Key(r.Triple)] = true
		} else if bridged {
			m.brought[id][v.Terms.Key(r.Triple)] = true
		}
		return bridged && !held[r]
	})
	closure, err := change.Close(ctx, v, own)
	if err != nil {
		return nil, err
	}
	m.Closure = closure
	return m, nil
}

// founded runs a ring to its fixpoint, and returns what each of its bridges then gives.
func founded(ring map[string][]link, members map[string]*member) map[string]map[reason.Triple]bool {
	given, crossed := map[string]map[reason.Triple]bool{}, map[string]int{}
	for more := true; more; {
		more = false
		for from, links := range ring {
			source := members[from]
			fresh := source.Fresh()[crossed[from]:]
			crossed[from], more = len(source.Fresh()), more || len(fresh) > 0
			for _, l := range links {
				target := members[l.TargetID]
				cross := l.crossing(target.Program, target.Terms)
				if given[l.ID] == nil {
					given[l.ID] = map[reason.Triple]bool{}
				}
				for _, id := range fresh {
					f := source.Fact(id)
					if l.Outlet(f.Relation) == nil {
						continue
					}
					t := cross(f.Relation, source.Terms.Value(f.Subject).Text, source.Terms.Value(f.Object))
					if key := target.Terms.Key(t); !target.exempt[l.ID][key] {
						given[l.ID][key] = true
						target.Tell(t)
					}
				}
				target.Complete()
			}
		}
	}
	return given
}

// sweep mends the rings through a source, if something was withdrawn there. It reports whether it wrote anything.
func (n *Network) sweep(ctx context.Context, source *store.Store) (total Tally, wrote bool, err error) {
	var id string
	var origin node
	var latest int64
	err = source.Read(ctx, func(v *store.Snapshot) error {
		if len(v.Program.Bridges) > 0 && v.Bridges().NeedsSweep() {
			id, origin, latest = v.ID(), node{source, v.Program}, v.Latest()
		}
		return nil
	})
	if err != nil || id == "" {
		return total, false, err
	}
	nodes, err := n.explore(ctx, id, origin)
	if err != nil {
		return total, false, err
	}
	ring, members := ringThrough(id, nodes), map[string]*member{}
	all := slices.Concat(slices.Collect(maps.Values(ring))...)
	for from := range ring {
		err := nodes[from].store.Read(ctx, func(v *store.Snapshot) (err error) {
			members[from], err = readMember(ctx, v, all)
			return err
		})
		if err != nil {
			return total, false, err
		}
	}
	given := founded(ring, members)
	for _, l := range all {
		tally, differs, err := n.mend(ctx, l, members[l.TargetID], given[l.ID])
		total.add(tally)
		if err != nil {
			return total, false, err
		}
		wrote = wrote || differs
	}
	if wrote {
		return total, true, nil
	}
	return total, false, source.Swept(ctx, latest)
}

// mend makes a bridge's statements in its target those that it gives.
func (n *Network) mend(ctx context.Context, l link, target *member, given map[reason.Triple]bool) (tally Tally, differs bool, err error) {
	var changes []news
	brought := target.brought[l.ID]
	for t := range given {
		if !brought[t] {
			changes = append(changes, news{Triple: t, holds: true})
		}
	}
	for t := range brought {
		if !given[t] {
			changes = append(changes, news{Triple: t, holds: false})
		}
	}
	if len(changes) == 0 {
		return tally, false, nil
	}
	tally, err = n.arrive(ctx, l, func(a *arrival) error {
		for _, c := range changes {
			c.Subject = a.Terms.Intern(target.Terms.Value(c.Subject))
			if c.Object != reason.None {
				c.Object = a.Terms.Intern(target.Terms.Value(c.Object))
			}
			a.news = append(a.news, c)
		}
		a.also = a.Bridges().Unsettle()
		return l.check(a.Snapshot)
	})
	return tally, true, err
}
