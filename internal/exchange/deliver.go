package exchange

import (
	"context"
	"slices"

	"github.com/ontodb/ontodb/compiler"
	"github.com/ontodb/ontodb/internal/change"
	"github.com/ontodb/ontodb/internal/reason"
	"github.com/ontodb/ontodb/internal/store"
	"github.com/ontodb/ontodb/proof"
	"github.com/ontodb/ontodb/sqlgen"
)

// Tally counts the statements that a target gained and lost, and the facts that it set aside.
type Tally struct{ Added, Removed, SetAside int }

func (t *Tally) add(other Tally) {
	t.Added, t.Removed, t.SetAside = t.Added+other.Added, t.Removed+other.Removed, t.SetAside+other.SetAside
}

// news is a fact in a target's terms, and whether its bridge gives it.
type news struct {
	reason.Triple
	holds bool
}

// arrival is one transaction of a target.
type arrival struct {
	link
	*store.Snapshot
	ctx  context.Context
	file int32
	// news are in order, and the last word on a fact counts. Refusals are as they stand so far.
	news     []news
	refusals []store.Refusal
	// also are further statements for the transaction.
	also []string
}

// crossing returns a function that spells a source's facts as a target does, whose terms it interns.
func (l link) crossing(p *compiler.Program, terms *reason.Terms) func(r compiler.Relation, subject string, object compiler.Value) reason.Triple {
	known := map[string]reason.Term{}
	individual := func(name string) reason.Term {
		t, found := known[name]
		if !found {
			t = terms.Individual(p.Names.Shorten(l.program.Names.Expand(name)))
			known[name] = t
		}
		return t
	}
	return func(r compiler.Relation, subject string, object compiler.Value) reason.Triple {
		t := reason.Triple{Relation: l.Outlet(r).There, Subject: individual(subject)}
		if object.Datatype != "" {
			t.Object = terms.Intern(object)
		} else if object.Text != "" {
			t.Object = individual(object.Text)
		}
		return t
	}
}

// arrive runs a transaction of a bridge's target, whose news a function gives.
func (n *Network) arrive(ctx context.Context, l link, gather func(*arrival) error) (tally Tally, err error) {
	target, err := n.Open(l.Target)
	if err != nil {
		return tally, err
	}
	if err := n.Upgrade(ctx, target); err != nil {
		return tally, err
	}
	err = target.Revise(ctx, false, func(v *store.Snapshot) (delta *store.Delta, err error) {
		if v.Interrupted {
			return nil, target.ErrMigrating()
		}
		if err := v.UseWholeProgram(); err != nil {
			return nil, err
		}
		a := &arrival{link: l, Snapshot: v, ctx: ctx, file: v.Bridges().BridgeFile(l.ID)}
		stored := v.Bridges().Refusals(a.file)
		a.refusals = slices.Clone(stored)
		if err := gather(a); err != nil {
			return nil, err
		}
		delta, tally, err = a.decide()
		if err != nil {
			return nil, err
		}
		delta.Also = append(a.also, v.Bridges().SetAside(a.file, stored, a.refusals)...)
		return delta, nil
	})
	return tally, err
}

// retry puts what was set aside before the news.
func (a *arrival) retry() {
	again := make([]news, 0, len(a.refusals)+len(a.news))
	for _, r := range a.refusals {
		again = append(again, news{Triple: r.Triple, holds: true})
	}
	a.news = append(again, a.news...)
}

// settle returns the facts that the news leave standing, and the bridge's statements of all that they name.
func (a *arrival) settle() (wanted []reason.Triple, have []store.Record) {
	seen, named := make(map[reason.Triple]bool, len(a.news)), make([]reason.Triple, 0, len(a.news))
	for _, item := range slices.Backward(a.news) {
		if key := a.Terms.Key(item.Triple); !seen[key] {
			seen[key], named = true, append(named, key)
			if item.holds {
				wanted = append(wanted, item.Triple)
			}
		}
	}
	slices.Reverse(wanted)
	a.refusals = slices.DeleteFunc(a.refusals, func(r store.Refusal) bool { return seen[a.Terms.Key(r.Triple)] })
	if a.Schema == "" && !a.Bridges().Unsettled() && len(wanted) == len(a.news) && len(a.Holds()) == 0 {
		// While nothing has been taken back, and the queue is the only way in, each fact comes just once.
		return wanted, nil
	}
	for _, records := range a.RecordsOf(named) {
		have = append(have, slices.DeleteFunc(records, func(r store.Record) bool { return r.File != a.file })...)
	}
	return wanted, have
}

// decide turns the news into a delta. As for a SQL client, a fact that makes a violation or a new clash is refused.
func (a *arrival) decide() (*store.Delta, Tally, error) {
	wanted, have := a.settle()
	earlier := len(a.refusals)
	for {
		p, err := change.Propose(store.Exchange, a.Snapshot, a.Program)
		if err != nil {
			return nil, Tally{}, err
		}
		if a.Bridges().BridgeFile(a.Bridge.ID) < 0 {
			a.file = p.AddFile(store.File{Source: "bridge " + a.Name + " from " + a.source.String(), Digest: sqlgen.BridgeDigest(a.Bridge.ID), Kind: store.Data, Mapping: a.source.Address()})
		}
		added, _ := p.Replace(have, p.Gather(func(p *change.Proposal) {
			for _, t := range wanted {
				p.Add(store.Statement{Triple: t, File: a.file})
			}
		}))
		decision, err := p.Decide(a.ctx, change.Options{SkipInvalid: true})
		if err != nil {
			return nil, Tally{}, err
		}
		if decision.Delta == nil {
			return nil, Tally{}, a.errorf("%s cannot take its changes: %s", a.Target, decision.Violations[0].Cause).Fix("its queue is kept; see ontodb retract --unsupported --dry-run there")
		}
		reasons := a.blame(decision, wanted, added)
		if len(reasons) == 0 {
			return decision.Delta, Tally{len(decision.Delta.Statements), len(decision.Delta.Withdrawn), len(a.refusals) - earlier}, nil
		}
		wanted = slices.DeleteFunc(wanted, func(t reason.Triple) bool {
			why, refused := reasons[t]
			if refused {
				a.refusals = append(a.refusals, store.Refusal{Triple: t, Reason: why})
			}
			return refused
		})
	}
}

// spell writes a fact of the target without labels.
func spell(p *compiler.Program, terms *reason.Terms, t reason.Triple) string {
	f := proof.Fact{Predicate: p.Predicate(t.Relation).Name, Negated: t.Relation.Negated(), Subject: terms.Value(t.Subject).Text}
	if object := terms.Value(t.Object); t.Object != reason.None {
		f.Object = &object
	}
	return f.String()
}

// blame gives the reason for each wanted fact that must be refused. Of a conflict's new statements, that is the last to come.
func (a *arrival) blame(decision *change.Decision, wanted []reason.Triple, added []store.Statement) map[reason.Triple]string {
	conflicts, reasons := decision.NewClashes(), map[reason.Triple]string{}
	if len(decision.Violations)+len(conflicts) == 0 {
		return nil
	}
	order, isNew := make(map[string]int, len(wanted)), map[reason.Triple]bool{}
	for i, t := range wanted {
		order[spell(a.Program, a.Terms, t)] = i + 1
	}
	for _, s := range added {
		isNew[s.Triple] = true
	}
	for _, v := range decision.Violations {
		for _, s := range v.Statements {
			if i := order[s.Fact.String()]; i > 0 {
				reasons[wanted[i-1]] = v.Cause
			}
		}
	}
	for _, c := range conflicts {
		last := 0
		for _, s := range c.Statements {
			if i := order[s.Fact.String()]; i > last && isNew[wanted[i-1]] {
				last = i
			}
		}
		if last == 0 {
			continue
		}
		why := "it contradicts the ontology"
		for i, s := range slices.DeleteFunc(slices.Clone(c.Statements), func(s proof.Statement) bool { return order[s.Fact.String()] == last }) {
			if i == 0 {
				why = "it contradicts " + s.Fact.String()
			} else {
				why += " and " + s.Fact.String()
			}
		}
		reasons[wanted[last-1]] = why
	}
	return reasons
}

// batchSize bounds the messages of one transaction, and so the memory that it takes.
const batchSize = 100_000

// drain delivers a bridge's queue. With retry, it first tries again what was set aside.
func (n *Network) drain(ctx context.Context, l link, retry bool) (total Tally, err error) {
	for parts := 0; ; parts++ {
		var messages []store.Message
		var latest int64
		err := l.source.Read(ctx, func(v *store.Snapshot) error {
			l.program, messages, latest = v.Program, v.Bridges().Queue(l.Bridge, batchSize), v.Step()
			return nil
		})
		// What one part lacked may have come with a later one.
		again := retry && parts == 0 || len(messages) == 0 && parts > 1 && total.SetAside > 0
		if err != nil || len(messages) == 0 && !again {
			return total, err
		}
		tally, err := n.arrive(ctx, l, func(a *arrival) error { return a.take(messages, latest, again) })
		if err != nil {
			return total, err
		}
		if again {
			total.SetAside = 0
		}
		total.add(tally)
		if len(messages) == 0 {
			return total, nil
		}
		if err := l.source.Acknowledge(ctx, l.Bridge, messages[len(messages)-1].Step); err != nil {
			return total, err
		}
	}
}

// take makes news of the messages that the target has not taken yet. Latest is the source's step when they were read.
func (a *arrival) take(messages []store.Message, latest int64, retry bool) error {
	if err := a.check(a.Snapshot); err != nil {
		return err
	}
	cursor := a.Bridges().Cursor(a.Bridge.ID)
	if cursor == removed {
		return a.errorf("it is half removed").Fix("run ontodb exchange remove %s again", a.Name)
	}
	if cursor > latest {
		// Another run may have gone ahead since.
		err := a.source.Read(a.ctx, func(v *store.Snapshot) error {
			if v.Step() < cursor {
				return a.errorf("its target has taken more than %s has sent, as after a restore from a backup", a.source).Fix("remove the bridge, and add it again")
			}
			return nil
		})
		if err != nil {
			return err
		}
	}
	cross, recalled := a.crossing(a.Program, a.Terms), false
	for _, m := range messages {
		if m.Step > cursor {
			a.news, recalled = append(a.news, news{cross(m.Relation, m.Subject, m.Object), m.Holds}), recalled || !m.Holds
		}
	}
	if len(a.news) > 0 {
		a.also = a.Bridges().Advance(a.Bridge.ID, messages[len(messages)-1].Step)
	}
	if recalled {
		// Even a removal that the next message undoes may be the last trace of a ring's cause.
		a.also = append(a.also, a.Bridges().Unsettle()...)
	}
	if retry {
		a.retry()
	}
	return nil
}
