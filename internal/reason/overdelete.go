package reason

import (
	"math"

	"github.com/ontodb/ontodb/compiler"
	"github.com/ontodb/ontodb/internal/catalog"
)

// Facts are taken away by overdeleting and rederiving (Gupta, Mumick
// and Subrahmanian's DRed), with two engines. The first holds the stored facts,
// and finds all that rests on what is withdrawn. The second starts without
// those, and gets back what has other support. A cycle cannot hold itself up.
//
// Two kinds of fact plainly stand, and are not overdeleted. The log is well-founded, so a fact
// stands as long as no instance of its logged rule loses a premise. And a fact stands if a rule gives it from statements that stay.

// Overdeleted are the stored facts that may have lost their support. [Engine.Rederive] gets back those that have not.
type Overdeleted struct {
	Facts []ID
	// Nulls are the NULL rows that one of them asks for.
	Nulls []Triple
	// Saved are the facts that were in doubt, and that a rule gives from statements that stay. Each has the row that it should now have.
	Saved []Row

	work *overdeletion
}

// mark is what an overdeletion has found out about a fact.
type mark uint8

const (
	// withdrawn marks a fact that is no longer asserted.
	withdrawn mark = 1 << iota
	// doubted marks a fact that is overdeleted or saved.
	doubted
	saved
	// covered marks a fact that is in the rectangle of an overdeleted link.
	covered
	// logChecked marks a fact whose logged rule is known to have an instance.
	logChecked
	// spared marks a fact that has lost an instance or its statements, and that was found to stand.
	spared
)

// overdeletion is the work of [Engine.Overdelete].
type overdeletion struct {
	Overdeleted
	engine       *Engine
	marks        sparse[mark]
	removedRules map[int32]bool
	// anyPremises and statedPremises look for one instance, while the join that spreads doubt is under way.
	anyPremises, statedPremises join
	// sparedFacts lists the facts that are marked as [spared].
	sparedFacts []ID
	// sparesNone is set once the overdeletion is done, and [Overdeleted.Dependents] goes on from it.
	sparesNone bool
	// joined counts the lost instances of rules that need a join, and followed the facts whose instances have been gone through.
	joined, followed int
}

// Overdelete finds what rests on facts that are no longer asserted, or on rules that no longer hold.
func (e *Engine) Overdelete(unasserted []ID, rules []int) Overdeleted {
	o := &overdeletion{engine: e, removedRules: map[int32]bool{}}
	o.anyPremises = join{engine: e, found: stopAtFirst}
	o.statedPremises = join{engine: e, found: stopAtFirst, admits: o.staysAsserted}
	for _, rule := range rules {
		o.removedRules[int32(rule)] = true
	}
	for _, id := range unasserted {
		o.set(id, withdrawn)
	}
	for _, id := range unasserted {
		o.doubt(id)
	}
	for _, rule := range rules {
		o.removeRule(rule)
	}
	o.follow(math.MaxInt)
	o.work = o
	return o.Overdeleted
}

// Dependents lists at least the facts that have a derivation from what is withdrawn, those that stand included.
// It gives up after so many more joined instances, and a later call goes on from there.
func (d Overdeleted) Dependents(instances int) (facts []ID, complete bool) {
	o := d.work
	if !o.sparesNone {
		o.sparesNone = true
		for _, id := range o.sparedFacts {
			if o.has(id, saved) {
				o.Facts = append(o.Facts, id)
			}
			o.doubt(id)
		}
	}
	o.follow(instances)
	return o.Facts, o.followed == len(o.Facts)
}

// follow spreads doubt until no fact is left, or it has met so many joined instances.
func (o *overdeletion) follow(instances int) {
	spreading := join{engine: o.engine, found: o.loseInstance}
	for o.joined = 0; o.followed < len(o.Facts) && o.joined < instances; o.followed++ {
		o.spread(o.Facts[o.followed], &spreading)
	}
}

func (o *overdeletion) spare(id ID) {
	if !o.has(id, spared) {
		o.set(id, spared)
		o.sparedFacts = append(o.sparedFacts, id)
	}
}

func (o *overdeletion) has(id ID, m mark) bool { return *o.marks.at(int(id))&m != 0 }

func (o *overdeletion) set(id ID, m mark) { *o.marks.at(int(id)) |= m }

func (o *overdeletion) staysAsserted(id ID) bool {
	return o.engine.at(id).Asserted && !o.has(id, withdrawn)
}

func (o *overdeletion) removeRule(index int) {
	e := o.engine
	switch r := e.Program.Rule(index); {
	case catalog.IsTransitivity(r):
		for _, id := range e.Match(Triple{Relation: r.Head.Relation}) {
			o.set(id, covered)
			o.loseDerivation(id, int32(index))
		}
	case r.Kind == compiler.Infer:
		e.instances(index, o.loseInstance)
	}
}

// spread goes through the instances that have an overdeleted fact as a premise.
func (o *overdeletion) spread(id ID, j *join) {
	e := o.engine
	t := e.at(id).Triple
	uses := e.rules.inBodies(t.Relation)
	for _, u := range uses.inferring {
		switch {
		case u.parent >= 0:
			o.loseConclusion(u.copy(t), u.rule)
		case !e.isEmpty(u.needs) && e.Program.Rule(int(u.rule)).Kind == compiler.Infer:
			j.from(u, id)
		}
	}
	for _, u := range uses.checking {
		if !e.isEmpty(u.needs) && e.Program.Rule(int(u.rule)).Kind == compiler.Exist {
			j.from(u, id)
		}
	}
	if uses.transitive && !o.has(id, covered) {
		o.cover(t, uses.transitivity)
	}
}

// cover goes through the facts that can run through a link. Their own rectangles lie within the link's.
func (o *overdeletion) cover(link Triple, transitivity int32) {
	e := o.engine
	subjects, objects := e.rectangle(link, func(t Triple) bool {
		id, holds := e.Find(t)
		return holds && o.has(id, covered)
	})
	o.joined += len(subjects) * len(objects)
	for _, subject := range subjects {
		if e.Stopped() {
			return
		}
		for _, object := range objects {
			if id, holds := e.Find(Triple{link.Relation, subject, object}); holds {
				o.set(id, covered)
				o.loseDerivation(id, transitivity)
			}
		}
	}
}

func (o *overdeletion) loseInstance(j *join) bool {
	head := j.instantiate(j.rule.head)
	if j.rule.Kind == compiler.Exist {
		o.Nulls = append(o.Nulls, head)
	} else {
		o.joined++
		o.loseConclusion(head, j.rule.index)
	}
	return true
}

func (o *overdeletion) loseConclusion(t Triple, rule int32) {
	if id, holds := o.engine.Find(t); holds {
		o.loseDerivation(id, rule)
	}
}

// loseDerivation doubts a fact that has lost an instance of a rule, unless it does not rest on that rule.
func (o *overdeletion) loseDerivation(id ID, rule int32) {
	switch {
	case o.has(id, doubted) || o.engine.at(id).Asserted:
	case !o.sparesNone && o.restsOnAnother(id, rule):
		o.spare(id)
	default:
		o.doubt(id)
	}
}

// restsOnAnother reports whether the log gives a fact by another rule than the given one.
// A client's DELETE leaves entries whose instance is gone, and those do not count.
func (o *overdeletion) restsOnAnother(id ID, rule int32) bool {
	e := o.engine
	f := e.Fact(id)
	if f.Rule == rule || f.Rule == noRule || o.removedRules[f.Rule] {
		return false
	}
	if !o.has(id, logChecked) {
		if !e.rules.hasHead(f.Rule, f.Relation) || !o.anyPremises.infers(f.Rule, f.Triple) {
			return false
		}
		o.set(id, logChecked)
	}
	// A relation that is said twice to be transitive has two rules, and one rectangle for both.
	return !e.rules.get(rule).transitive || !e.rules.get(f.Rule).transitive
}

// doubt overdeletes a fact, or saves it.
func (o *overdeletion) doubt(id ID) {
	if o.has(id, doubted) {
		return
	}
	o.set(id, doubted)
	t := o.engine.at(id).Triple
	// A rectangle is too large to search fact by fact, and rederiving its links brings it back.
	if !o.sparesNone && !o.has(id, covered) {
		for rule := range o.engine.Concluding(t) {
			if !o.removedRules[rule] && o.statedPremises.infers(rule, t) {
				o.Saved = append(o.Saved, Row{Triple: t, Rule: rule})
				o.set(id, saved)
				o.spare(id)
				return
			}
		}
	}
	o.Facts = append(o.Facts, id)
}
