package qc

import (
	"cmp"
	"context"
	"fmt"
	"hash/maphash"
	"strings"

	"github.com/ontodb/ontodb/internal/annotation"
	"github.com/ontodb/ontodb/internal/formats/gaf"
	"github.com/ontodb/ontodb/internal/formats/gometa"
	"github.com/ontodb/ontodb/proof"
)

func init() {
	register(Check{
		Rule: "GORULE:0000027", Title: "Each id has a known database and its syntax, and each assigner is a known group", Severity: proof.SeverityWarning,
		OnlyGO: true, Unplaced: true, Malformed: true, Start: startIdentifiers,
	})
}

// passedTexts remembers texts that passed, by their hashes and in fixed memory. It may forget some.
type passedTexts struct {
	seed  maphash.Seed
	slots [1 << 18]uint64
}

// slot returns where a text is remembered, and the value there that says so.
func (p *passedTexts) slot(text string) (slot *uint64, mark uint64) {
	mark = maphash.String(p.seed, text)
	return &p.slots[mark%uint64(len(p.slots))], mark
}

// identifiers spares most matches of a pattern, which cost more than all other rules together, by remembering ids and lists that passed.
type identifiers struct {
	databases map[string]*gometa.Database
	groups    map[string]bool
	terms     *annotation.Index
	ontology  *annotation.Hierarchy
	obsolete  map[string]*annotation.ObsoleteTerm

	ids, citations, lists passedTexts
}

func startIdentifiers(_ context.Context, s *Setting) (Pass, error) {
	databases, err := s.Metadata.Databases()
	if err != nil {
		return Pass{}, err
	}
	groups, err := s.Metadata.Groups()
	if err != nil {
		return Pass{}, err
	}
	c := &identifiers{databases: databases, groups: groups, terms: s.NewIndex(), ontology: s.Ontology.Hierarchy, obsolete: s.remarks().Obsolete}
	c.ids.seed, c.citations.seed, c.lists.seed = maphash.MakeSeed(), maphash.MakeSeed(), maphash.MakeSeed()
	return Pass{Line: c.check}, nil
}

func (c *identifiers) check(l *Line, out *Findings) {
	if l.Format != "" && l.layout() == &noLayout {
		return
	}
	if f := c.checkID(l, out, "the gene", l.Gene); f != nil {
		f.Repair = c.prefixRepair(l)
	}
	if l.Fault != "" {
		return
	}
	if l.WrittenTerm != "" {
		c.checkID(l, out, "the term", l.WrittenTerm)
	}
	for id := range references(l) {
		c.checkID(l, out, inReference, id)
	}
	c.checkWith(l, out)
	for item := range items(l.Extension) {
		if _, id, ok := splitExtension(item); ok {
			c.checkID(l, out, "the extension", id)
		}
	}
	c.checkID(l, out, "the gene product form", l.Form)
	if l.AssignedBy != "" && !c.groups[l.AssignedBy] {
		out.AddAbout(l, "assigner", fmt.Sprintf("the assigner %q is not among GO's groups", l.AssignedBy), "write a shorthand that groups.yaml lists")
	}
}

func (c *identifiers) checkWith(l *Line, out *Findings) {
	slot, mark := c.lists.slot(l.With)
	if *slot == mark {
		return
	}
	before := len(out.List)
	for id := range items(l.With) {
		c.checkID(l, out, "with/from", id)
	}
	if len(out.List) == before {
		*slot = mark
	}
}

const inReference = "the reference"

// checkID returns the finding that it has made, if any. What is no id at all is left to the rule of syntax.
func (c *identifiers) checkID(l *Line, out *Findings, column, id string) *proof.Finding {
	if id == "" {
		return nil
	}
	passed, syntax := &c.ids, func(d *gometa.Database) gometa.Syntax { return d.Things() }
	if column == inReference {
		passed, syntax = &c.citations, func(d *gometa.Database) gometa.Syntax { return d.Citations() }
	}
	slot, mark := passed.slot(id)
	if *slot == mark {
		return nil
	}
	prefix, local, hasPrefix := strings.Cut(id, ":")
	d := c.databases[prefix]
	var message, remedy, suspect string
	switch {
	case !hasPrefix:
	case d == nil:
		message, remedy = fmt.Sprintf("%s, in %s, is not among GO's databases", prefix, column), "write a prefix that db-xrefs.yaml lists"
	case d.Prefix != prefix:
		message, remedy = fmt.Sprintf("%s, in %s, is another name for the database %s", prefix, column, d.Prefix), "write the prefix "+d.Prefix
	case !syntax(d).Admits(local):
		message = fmt.Sprintf("%s, in %s, does not have the syntax of an id of %s", id, column, prefix)
		remedy = "correct it; db-xrefs.yaml has the syntax, as in " + cmp.Or(syntax(d).Example, "its id_syntax")
		suspect = fmt.Sprintf("ids of %s in %s do not have the syntax that db-xrefs.yaml gives", prefix, column)
	case prefix == "GO":
		message, remedy = c.termFault(column, id)
	}
	if message == "" {
		*slot = mark
		return nil
	}
	f := out.AddAbout(l, column+" "+id, message, remedy)
	f.Suspect = suspect
	return f
}

// termFault leaves an obsolete term to the rule about those.
func (c *identifiers) termFault(column, id string) (message, remedy string) {
	switch t := c.terms.Find(id); {
	case c.ontology.IsUnknown(id):
		return fmt.Sprintf("%s, in %s, is not in the ontology", id, column), "correct it, or give a newer ontology"
	case t != annotation.NoTerm && c.terms.Term(t).ID != id && c.obsolete[id] == nil:
		return fmt.Sprintf("%s, in %s, is a secondary id of %s", id, column, named(c.terms.Term(t))), "write " + c.terms.Term(t).ID
	}
	return "", ""
}

// prefixRepair gives the gene its database's own prefix, if the line uses a synonym. The first column has the prefix, or the whole id.
func (c *identifiers) prefixRepair(l *Line) *proof.Repair {
	cell := l.cell(1)
	prefix := prefixOf(cell)
	d := c.databases[prefix]
	if d == nil || d.Prefix == prefix || l.Format == gaf.GAF && cell != prefix {
		return nil
	}
	return repair(1, strings.Clone(cell), d.Prefix+cell[len(prefix):])
}
