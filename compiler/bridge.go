package compiler

import (
	"errors"
	"slices"
	"strconv"
	"strings"

	"github.com/ontodb/ontodb/internal/diag"
	"github.com/ontodb/ontodb/owl"
)

// Bridge carries facts into another database. Its rules are ordinary rules of
// the Program, whose heads are hidden predicates, the outlets. So whatever keeps
// facts right keeps them right too, and an outlet's changes are what must cross.
type Bridge struct {
	Name string `json:"name"`
	// ID is unique among all bridges, and TargetID among all databases.
	ID       string `json:"id"`
	TargetID string `json:"target_id"`
	// Target is an address without a password.
	Target string `json:"target"`
	// Schema is the target's name on this server, if facts cross within the client's transaction.
	Schema string `json:"schema,omitempty"`
	// First is the relation of the first outlet. The others follow it, in the order of Outlets.
	First   Relation `json:"first"`
	Outlets []Outlet `json:"outlets"`
}

// Outlet stands for a relation of a bridge's target.
type Outlet struct {
	IRI  string `json:"iri"`
	Name string `json:"name"`
	// There is the relation in the target, which keeps it through every migration.
	There Relation `json:"there"`
}

// Relation returns that of the outlet with the given index.
func (b *Bridge) Relation(outlet int) Relation { return b.First + Positive(outlet) }

// Outlet returns the one that a relation is, or nil.
func (b *Bridge) Outlet(r Relation) *Outlet {
	if r < b.First || r >= b.Relation(len(b.Outlets)) {
		return nil
	}
	return &b.Outlets[(r-b.First)/2]
}

// BridgeOf returns the bridge that has a relation as an outlet, or nil.
func (p *Program) BridgeOf(r Relation) *Bridge {
	for i := range p.Bridges {
		if p.Bridges[i].Outlet(r) != nil {
			return &p.Bridges[i]
		}
	}
	return nil
}

func (p *Program) copy() *Program {
	next := *p
	next.Predicates, next.Rules, next.Origins, next.Bridges = slices.Clone(p.Predicates), slices.Clone(p.Rules), slices.Clone(p.Origins), slices.Clone(p.Bridges)
	return &next
}

// Entity describes a predicate as an ontology would.
func (q *Predicate) Entity() owl.Entity {
	kind, named := map[Objects]owl.EntityKind{None: owl.Class, Individuals: owl.ObjectProperty, Either: owl.PlainProperty}[q.Objects]
	if !named {
		kind = owl.DataProperty
	}
	return owl.Entity{IRI: q.IRI, Kind: kind, Label: q.Label, Shorthand: q.Shorthand}
}

func (p *Program) terms() map[Declaration]Relation {
	terms := make(map[Declaration]Relation, len(p.Predicates))
	for i := range p.Predicates {
		if q := &p.Predicates[i]; !q.Hidden {
			terms[Declaration{q.IRI, q.IsClass()}] = Positive(i)
		}
	}
	return terms
}

// bridging is a Program that is getting a bridge.
type bridging struct {
	*Program
	bridge      Bridge
	target      *Program
	here, there map[Declaration]Relation
	outlets     map[Relation]Relation
	emitted     map[string]bool
}

// WithBridge returns a copy of p that has a further bridge, and fills in its outlets.
// The axioms are rules whose bodies have terms of p, and whose heads have those of the target.
func (p *Program) WithBridge(b Bridge, axioms []owl.Axiom, target *Program) (*Program, error) {
	b.First, b.Outlets = Positive(len(p.Predicates)), nil
	g := &bridging{p.copy(), b, target, p.terms(), target.terms(), map[Relation]Relation{}, map[string]bool{}}
	var failures []error
	for _, a := range axioms {
		failures = append(failures, g.add(a))
	}
	g.Bridges = append(g.Bridges, g.bridge)
	return g.Program, errors.Join(failures...)
}

func termOf(a owl.Atom) Declaration {
	if a.Property.IRI != "" {
		return Declaration{IRI: a.Property.IRI}
	}
	return Declaration{IRI: a.Class.IRI, Class: true}
}

// outlet returns the one for a relation of the target.
func (g *bridging) outlet(there Relation) Relation {
	if _, known := g.outlets[there]; !known {
		q, index := g.target.Predicate(there), strconv.Itoa(len(g.Predicates))
		objects := q.Objects
		if objects == Integers || objects == Numbers {
			// The target judges the value.
			objects = Literals
		}
		g.outlets[there] = Positive(len(g.Predicates))
		g.bridge.Outlets = append(g.bridge.Outlets, Outlet{q.IRI, g.target.Name(there), there})
		g.Predicates = append(g.Predicates, Predicate{
			IRI: "urn:ontodb:outlet:" + g.bridge.ID + ":" + index + "#" + q.Name, Name: "(" + g.bridge.Name + ": " + g.target.Name(there) + ")",
			Table: "ontodb_outlet_" + index, Objects: objects, Hidden: true,
		})
	}
	return g.outlets[there]
}

// add compiles one rule as an ontology of its own, and takes the result over.
func (g *bridging) add(a owl.Axiom) error {
	spell := func(iri string) string {
		for _, class := range []bool{true, false} {
			if r, known := g.here[Declaration{iri, class}]; known {
				return g.Name(r)
			} else if r, known := g.there[Declaration{iri, class}]; known {
				return g.target.Name(r)
			}
		}
		return (&compilation{Program: g.Program}).display(iri)
	}
	origin := Origin{Text: a.Format(spell), File: a.At.File, Line: a.At.Line}
	refuse := func(cause string) error {
		return diag.At(diag.Pos{File: origin.File, Line: origin.Line}, diag.Input, "%s, in the rule %s", cause, origin.Text).Fix("a bridge concludes classes and properties of its target from those of its source")
	}
	rule, used := *a.Rule, map[Declaration]Relation{}
	for _, atom := range rule.Body {
		if r, known := g.here[termOf(atom)]; known && atom.Negated && !g.Has(r.Opposite()) {
			return refuse("the source has no negative table for " + g.Name(r))
		} else if known {
			used[termOf(atom)] = r
		}
	}
	rule.Head = slices.Clone(rule.Head)
	for i, atom := range rule.Head {
		there, known := g.there[termOf(atom)]
		if atom.Negated {
			there = there.Opposite()
		}
		if !known || !g.target.Has(there) {
			return refuse("the target has no table for a conclusion")
		}
		r := g.outlet(there)
		rule.Head[i].Negated = false
		if atom.Property.IRI != "" {
			rule.Head[i].Property.IRI = g.Predicate(r).IRI
		} else {
			rule.Head[i].Class.IRI = g.Predicate(r).IRI
		}
		used[termOf(rule.Head[i])] = r
	}
	if len(rule.Head) == 0 {
		return refuse("there is no conclusion")
	}
	a.Rule = &rule
	alone := &owl.Ontology{Documents: []owl.Document{{File: a.At.File, Rules: true}}, Axioms: []owl.Axiom{a}}
	for _, r := range used {
		alone.Entities = append(alone.Entities, g.Predicate(r).Entity())
	}
	slices.SortFunc(alone.Entities, func(a, b owl.Entity) int { return strings.Compare(a.IRI, b.IRI) })
	compiled, _, err := Compile(alone, Options{Equality: g.Options.Equality})
	if err != nil {
		return err
	}
	for _, comparison := range []Declaration{{IRI: owl.SameAs}, {IRI: owl.DifferentFrom}} {
		if r, known := g.here[comparison]; known {
			used[comparison] = r
		}
	}
	isUnlinked := func(a Atom) bool {
		iri := compiled.Predicate(a.Relation).IRI
		_, known := used[Declaration{IRI: iri}]
		return IsEqualityProperty(iri) && !known
	}
	g.Origins = append(g.Origins, origin)
	for _, r := range compiled.Rules {
		// Not-gadgets, contrapositives and laws are no part of a bridge, nor is a rule about links that its source cannot have.
		if r.Kind != Infer || r.Head.Relation.Negated() || isEqualityLaw(compiled.Origins[r.Origin]) || slices.ContainsFunc(r.Body, isUnlinked) {
			continue
		}
		r = r.translated(&compiled.Names, &g.Names, func(r Relation) Relation {
			return used[Declaration{compiled.Predicate(r).IRI, compiled.Predicate(r).IsClass()}] | r&1
		})
		r.Origin = len(g.Origins) - 1
		if !g.emitted[ruleKey(&r)] && g.bridge.Outlet(r.Head.Relation) != nil {
			g.emitted[ruleKey(&r)], g.Rules = true, append(g.Rules, r)
		}
	}
	g.settleOverflowChecks()
	return nil
}

// translated returns a copy of r with other relations, and its individuals as other names spell them.
func (r Rule) translated(from, to *Names, relation func(Relation) Relation) Rule {
	terms := func(in []Term) []Term {
		out := slices.Clone(in)
		for i, t := range in {
			if t.Value != nil && t.Value.Datatype == "" {
				out[i].Value = &Value{Text: to.Shorten(from.Expand(t.Value.Text))}
			}
		}
		return out
	}
	r.Body, r.Calls, r.Distinct = slices.Clone(r.Body), slices.Clone(r.Calls), terms(r.Distinct)
	for i, a := range r.Body {
		r.Body[i] = Atom{relation(a.Relation), terms(a.Args)}
	}
	for i, call := range r.Calls {
		r.Calls[i].Args = terms(call.Args)
	}
	if r.Head != nil {
		r.Head = &Atom{relation(r.Head.Relation), terms(r.Head.Args)}
	}
	return r
}

// WithoutBridge returns a copy of p that lacks one of its bridges.
func (p *Program) WithoutBridge(b *Bridge) *Program {
	next := p.copy()
	next.Bridges = slices.DeleteFunc(next.Bridges, func(other Bridge) bool { return other.ID == b.ID })
	for i := range b.Outlets {
		next.Predicate(b.Relation(i)).retire()
	}
	next.Rules = slices.DeleteFunc(next.Rules, func(r Rule) bool { return r.Head != nil && b.Outlet(r.Head.Relation) != nil })
	next.settleOverflowChecks()
	next.Rules = rearranged(next.Rules, places(p.Rules, next.Rules, (*Rule).meaning, (*Rule).Same))
	return next
}

// inheritBridges gives p, whose predicates are in their places, the bridges of an earlier Program.
func (p *Program) inheritBridges(earlier *Program) error {
	p.Bridges = earlier.Bridges
	origins := map[int]int{}
	for i := 0; len(p.Bridges) > 0 && i < len(earlier.Rules); i++ {
		r := earlier.Rules[i]
		if r.Head == nil || p.BridgeOf(r.Head.Relation) == nil {
			continue
		}
		for _, a := range r.Body {
			if !p.Has(a.Relation) || p.Predicate(a.Relation).Entity().Kind != earlier.Predicate(a.Relation).Entity().Kind {
				name := p.BridgeOf(r.Head.Relation).Name
				return diag.New(diag.Schema, "the bridge %s uses %s, which would be gone or of another kind", name, earlier.Name(a.Relation)).
					Fix("run ontodb exchange remove %s first, and add it again with new rules", name)
			}
		}
		if _, known := origins[r.Origin]; !known {
			origins[r.Origin], p.Origins = len(p.Origins), append(p.Origins, earlier.Origins[r.Origin])
		}
		r = r.translated(&earlier.Names, &p.Names, func(r Relation) Relation { return r })
		r.Origin = origins[r.Origin]
		p.Rules = append(p.Rules, r)
	}
	if len(p.Bridges) > 0 {
		p.settleOverflowChecks()
	}
	return nil
}

// Endless fails if some programs, joined by their bridges, would make new values for ever. They are given by their databases' ids.
func Endless(network map[string]*Program) error {
	merged, offsets := &Program{Origins: []Origin{{}}}, map[string]Relation{}
	for id, p := range network {
		offsets[id], merged.Predicates = Positive(len(merged.Predicates)), append(merged.Predicates, p.Predicates...)
	}
	for id, p := range network {
		for _, r := range p.Rules {
			if r.Head != nil {
				r = r.translated(&p.Names, &p.Names, func(r Relation) Relation { return offsets[id] + r })
				r.Origin += len(merged.Origins)
				merged.Rules = append(merged.Rules, r)
			}
		}
		merged.Origins = append(merged.Origins, p.Origins...)
		for _, b := range p.Bridges {
			for i, o := range b.Outlets {
				if target := network[b.TargetID]; target != nil && target.Has(o.There) {
					args := []Term{{}, {Var: 1}}[:map[bool]int{true: 1, false: 2}[target.Predicate(o.There).IsClass()]]
					merged.Rules = append(merged.Rules, Rule{Kind: Infer, Body: []Atom{{offsets[id] + b.Relation(i), args}}, Head: &Atom{offsets[b.TargetID] + o.There, args}})
				}
			}
		}
	}
	return errors.Join((&compilation{Program: merged}).endlessRules()...)
}
