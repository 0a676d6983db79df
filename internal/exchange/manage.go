package exchange

import (
	"context"
	"crypto/rand"
	"errors"
	"regexp"
	"slices"
	"unicode/utf8"

	"github.com/ontodb/ontodb/compiler"
	"github.com/ontodb/ontodb/internal/change"
	"github.com/ontodb/ontodb/internal/diag"
	"github.com/ontodb/ontodb/internal/store"
	"github.com/ontodb/ontodb/sqlgen"
)

// bridgeName leaves the length to maxBridgeName: a counted repeat of these classes
// takes milliseconds to compile, which every command would pay as it starts.
var bridgeName = regexp.MustCompile(`^[\pL\pN][\pL\pN._-]*$`)

const maxBridgeName = 60

// end is one end of a bridge that is being added.
type end struct {
	node
	id, server, schema string
}

func readEnd(ctx context.Context, s *store.Store) (e end, err error) {
	err = s.Read(ctx, func(v *store.Snapshot) error {
		e.node, e.id = node{s, v.Program}, v.ID()
		e.server, e.schema = v.Server()
		return nil
	})
	return e, err
}

// Plan compiles a bridge and checks it, and writes nothing.
func (n *Network) Plan(ctx context.Context, name string, source, target *store.Store, rules *Rules, immediate bool) error {
	_, _, err := n.plan(ctx, name, source, target, rules, immediate)
	return err
}

func (n *Network) plan(ctx context.Context, name string, source, target *store.Store, rules *Rules, immediate bool) (old, next *compiler.Program, err error) {
	if !bridgeName.MatchString(name) || utf8.RuneCountInString(name) > maxBridgeName {
		return nil, nil, diag.New(diag.Usage, "%q cannot name a bridge", name).Fix("use up to %d letters, digits, dots, dashes and underscores", maxBridgeName)
	}
	from, err := readEnd(ctx, source)
	if err != nil {
		return nil, nil, err
	}
	to, err := readEnd(ctx, target)
	if err != nil {
		return nil, nil, err
	}
	switch {
	case slices.ContainsFunc(from.program.Bridges, func(b compiler.Bridge) bool { return b.Name == name }):
		return nil, nil, diag.New(diag.Usage, "%s has a bridge %s already", source, name).Fix("choose another name, or remove that one first; ontodb exchange run delivers its queue")
	case source.Address() == target.Address() || from.id != "" && from.id == to.id:
		return nil, nil, diag.New(diag.Usage, "%s and %s are one database, or copies of one", source, target).Fix("within one database, give the rules to ontodb migrate --rules")
	case immediate && (from.server == "" || from.server != to.server):
		return nil, nil, diag.New(diag.Usage, "an immediate bridge joins two schemas of one MySQL or MariaDB server, or of one PostgreSQL database").Fix("leave out --immediate, and run ontodb exchange run --watch")
	}
	b := compiler.Bridge{Name: name, ID: rand.Text(), Target: target.Address(), TargetID: to.id}
	if immediate {
		b.Schema = to.schema
	}
	axioms, err := rules.resolve(from.program, to.program)
	if err != nil {
		return nil, nil, err
	}
	if next, err = from.program.WithBridge(b, axioms, to.program); err != nil {
		return nil, nil, err
	}
	// Both ends are at hand, with their passwords.
	n.stores[b.Target], n.stores[source.Address()] = target, source
	nodes, err := n.explore(ctx, to.id, to.node)
	if _, closesRing := nodes[from.id]; err != nil || !closesRing || from.id == "" {
		return from.program, next, err
	}
	nodes[from.id] = (node{source, next})
	if immediate {
		return nil, nil, diag.New(diag.Usage, "bridges lead from %s back to %s, and an immediate one cannot be on a ring", target, source).Fix("leave out --immediate")
	}
	programs := map[string]*compiler.Program{}
	for id, at := range nodes {
		programs[id] = at.program
	}
	return from.program, next, compiler.Endless(programs)
}

// Add gives a source a bridge, whose queue starts with what the source holds. Both databases must have the current format.
func (n *Network) Add(ctx context.Context, name string, source, target *store.Store, rules *Rules, immediate bool) error {
	if err := errors.Join(source.Identify(ctx), target.Identify(ctx)); err != nil {
		return err
	}
	old, next, err := n.plan(ctx, name, source, target, rules, immediate)
	if err != nil {
		return err
	}
	// An immediate bridge finds its file in the target from its first fact on.
	l := link{&next.Bridges[len(next.Bridges)-1], source, next}
	_, err = n.arrive(ctx, l, func(a *arrival) error {
		a.also = a.Bridges().Advance(l.ID, 0)
		return nil
	})
	if err != nil {
		return err
	}
	return adopt(ctx, source, old, next, nil)
}

// adopt gives a source a Program that differs from its own in a bridge.
func adopt(ctx context.Context, source *store.Store, old, next *compiler.Program, also []string) error {
	return source.Revise(ctx, false, func(v *store.Snapshot) (*store.Delta, error) {
		if err := v.UseWholeProgram(); err != nil {
			return nil, err
		}
		if v.Program != old {
			return nil, diag.New(diag.Schema, "%s was migrated meanwhile", source).Fix("run the command again")
		}
		p, err := change.Propose(store.Migrate, v, next)
		if err != nil {
			return nil, err
		}
		decision, err := p.Decide(ctx, change.Options{})
		if err != nil {
			return nil, err
		}
		if decision.Delta == nil {
			return nil, diag.New(diag.Schema, "%s: %s", source, decision.Violations[0].Cause).Fix("see ontodb retract --unsupported --dry-run")
		}
		decision.Delta.Also = also
		return decision.Delta, nil
	})
}

// Remove takes a bridge from its source, and unless keep is set, what it brought from its target. It returns how many statements that was.
func (n *Network) Remove(ctx context.Context, source *store.Store, name string, keep bool) (int, error) {
	if err := n.Upgrade(ctx, source); err != nil {
		return 0, err
	}
	found, err := links(ctx, source, []string{name})
	if err != nil {
		return 0, err
	}
	l := found[0]
	recall := func() (Tally, error) {
		return n.arrive(ctx, l, func(a *arrival) error {
			if a.Snapshot.ID() != l.TargetID {
				return l.check(a.Snapshot)
			}
			for _, r := range a.RecordsIn(func(f store.File) bool { return f.Digest == sqlgen.BridgeDigest(l.ID) }) {
				a.news = append(a.news, news{Triple: r.Triple, holds: false})
			}
			// No run that is under way delivers anything more.
			a.refusals, a.also = nil, slices.Concat(a.Bridges().Unsettle(), a.Bridges().Advance(l.ID, removed))
			return nil
		})
	}
	var tally Tally
	if !keep {
		if tally, err = recall(); err != nil {
			return 0, diag.New(diag.Database, "%s", causeOf(err)).Wrap(err).Fix("nothing was changed; --keep removes the bridge without its target")
		}
	}
	if err := adopt(ctx, source, l.program, l.program.WithoutBridge(l.Bridge), store.DropQueue(l.Bridge)); err != nil || keep || l.Schema == "" {
		return tally.Removed, err
	}
	// An immediate bridge went on until now.
	more, err := recall()
	return tally.Removed + more.Removed, err
}

// removed is the cursor of a bridge whose statements have been taken back.
const removed = -1

// Delivery is what one run did for one bridge. The bridge of a sweep has no name.
type Delivery struct {
	Bridge, Target string
	Tally
	Err error
}

// maxSweeps bounds the sweeps of one run, on a ring that keeps changing. The next run goes on.
const maxSweeps = 8

// Run delivers the queues of the chosen bridges of a source, or of all, until they are empty or have failed, and then sweeps.
// It passes over those that skip names, if that is set.
func (n *Network) Run(ctx context.Context, source *store.Store, names []string, retry bool, skip func(bridge string) bool) ([]Delivery, error) {
	if err := n.Upgrade(ctx, source); err != nil {
		return nil, err
	}
	all, err := links(ctx, source, names)
	if err != nil {
		return nil, err
	}
	deliveries := make([]Delivery, len(all)+1)
	for round, again := 0, true; again && round < maxSweeps; round, retry = round+1, false {
		tallies := make([]Tally, len(all))
		for i, l := range all {
			d := &deliveries[i]
			d.Bridge, d.Target = l.Name, l.Target
			if d.Err == nil && (skip == nil || !skip(l.Name)) {
				tallies[i], d.Err = n.drain(ctx, l, retry)
			}
		}
		for i, l := range all {
			// What one bridge lacked may have come with a later one into the same target.
			helped := false
			for j := i + 1; j < len(all); j++ {
				helped = helped || all[j].TargetID == l.TargetID && tallies[j].Added+tallies[j].Removed > 0
			}
			d := &deliveries[i]
			if helped && tallies[i].SetAside > 0 && d.Err == nil {
				var again Tally
				const withSetAside = true
				again, d.Err = n.drain(ctx, l, withSetAside)
				if d.Err == nil {
					tallies[i].SetAside = 0
				}
				d.add(again)
			}
			d.add(tallies[i])
		}
		if skip != nil && skip("") {
			break
		}
		var tally Tally
		last := &deliveries[len(all)]
		tally, again, last.Err = n.sweep(ctx, source)
		last.add(tally)
	}
	return deliveries, ctx.Err()
}

// Status is the state of a bridge.
type Status struct {
	Name, Target string
	Immediate    bool
	Queued       int64
	// SetAside holds each refused fact with its reason.
	SetAside [][2]string
	// Err says why it cannot deliver.
	Err error
}

// Statuses describes the chosen bridges of a source, or all.
func (n *Network) Statuses(ctx context.Context, source *store.Store, names []string) ([]Status, error) {
	all, err := links(ctx, source, names)
	if err != nil {
		return nil, err
	}
	statuses := make([]Status, len(all))
	for i, l := range all {
		s, cursor := &statuses[i], int64(0)
		s.Name, s.Target, s.Immediate = l.Name, l.Target, l.Schema != ""
		target, err := n.Open(l.Target)
		s.Err = err
		if err == nil {
			s.Err = target.Read(ctx, func(v *store.Snapshot) error {
				if v.ID() == l.TargetID {
					cursor = v.Bridges().Cursor(l.ID)
					for _, r := range v.Bridges().Refusals(v.Bridges().BridgeFile(l.ID)) {
						s.SetAside = append(s.SetAside, [2]string{spell(v.Program, v.Terms, r.Triple), r.Reason})
					}
				}
				return l.check(v)
			})
		}
		err = source.Read(ctx, func(v *store.Snapshot) error {
			s.Queued = v.Bridges().Queued(l.Bridge, cursor)
			return nil
		})
		if err != nil {
			return nil, err
		}
	}
	return statuses, nil
}
