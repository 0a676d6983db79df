package report

import (
	"path/filepath"
	"slices"
	"strings"

	"github.com/ontodb/ontodb/compiler"
	"github.com/ontodb/ontodb/proof"
)

// BaseName is how a page names a file. It is read on other machines, where the folders mean nothing.
func BaseName(path string) string {
	_, base := filepath.Split(path)
	return base
}

// OriginWithoutFolder names an axiom's file by its [BaseName].
func OriginWithoutFolder(o compiler.Origin) compiler.Origin {
	o.File = BaseName(o.File)
	return o
}

func pageOrigin(o compiler.Origin) string { return originText(OriginWithoutFolder(o)) }

// FolderCutter returns a function that cuts some paths to their base names, wherever a text quotes them.
func FolderCutter(paths []string) func(string) string {
	spellings := slices.Concat(paths, each(paths, filepath.Clean))
	// The longest must match first, since a folder's path begins those of its files.
	slices.SortFunc(spellings, func(a, b string) int { return len(b) - len(a) })
	var pairs []string
	for _, path := range spellings {
		if base := filepath.Base(path); path != base && strings.HasSuffix(path, base) {
			pairs = append(pairs, path, base)
		}
	}
	return strings.NewReplacer(pairs...).Replace
}

// dropFolders cuts some paths to their base names in all the texts of a page with findings.
func (content *page) dropFolders(paths []string) {
	shorten := FolderCutter(paths)
	content.Warnings = each(content.Warnings, shorten)
	content.Data.Listing.Texts = each(content.Data.Listing.Texts, shorten)
	for _, g := range content.Tables {
		for _, row := range g.Rows {
			for i := range row {
				row[i].Text = shorten(row[i].Text)
			}
		}
	}
}

// The functions below change a result in place, for a server that gives it to others in any format.

// DropFoldersOfProofs names the files of some proofs without their folders.
func DropFoldersOfProofs(roots ...*proof.Proof) {
	isDone := map[*proof.Proof]bool{}
	for open := slices.Clone(roots); len(open) > 0; open = open[1:] {
		if step := open[0]; !isDone[step] {
			isDone[step] = true
			step.Places, step.Axioms = each(step.Places, PlaceWithoutFolder), each(step.Axioms, OriginWithoutFolder)
			open = append(open, step.Premises...)
		}
	}
}

// DropFoldersOfEntailment is [DropFoldersOfProofs] for a claim about classes.
func DropFoldersOfEntailment(e *proof.Entailment) {
	for i := range e.Axioms {
		e.Axioms[i].File = BaseName(e.Axioms[i].File)
	}
}

// DropFoldersOfFindings is [DropFoldersOfProofs] for conflicts and violations.
func DropFoldersOfFindings(f Findings) {
	for i := range f.Conflicts {
		c := &f.Conflicts[i]
		c.Statements, c.Axioms = each(c.Statements, statementWithoutFolders), each(c.Axioms, OriginWithoutFolder)
		DropFoldersOfProofs(c.Sides...)
	}
	for i := range f.Violations {
		v := &f.Violations[i]
		v.Statements, v.Axioms = each(v.Statements, statementWithoutFolders), each(v.Axioms, OriginWithoutFolder)
		DropFoldersOfProofs(v.Sides...)
	}
	r := f.Annotations
	if r == nil {
		return
	}
	r.Warnings = each(r.Warnings, FolderCutter(ontologyPaths(r.Ontologies)))
	r.Ontologies = each(r.Ontologies, ontologyWithoutFolder)
	if r.Orthologs != nil {
		r.Orthologs.File = BaseName(r.Orthologs.File)
	}
	for i := range r.Conflicts {
		r.Conflicts[i].Chain = each(r.Conflicts[i].Chain, linkWithoutFolder)
	}
	for i := range r.Edges {
		r.Edges[i].Link = linkWithoutFolder(r.Edges[i].Link)
	}
}

// DropFoldersOfQC is [DropFoldersOfProofs] for the findings of quality control.
func DropFoldersOfQC(r *proof.QCReport) {
	shorten := FolderCutter(slices.Concat(ontologyPaths(r.Ontologies), r.RuleFiles))
	r.Warnings, r.Ontologies = each(r.Warnings, shorten), each(r.Ontologies, ontologyWithoutFolder)
	for i := range r.Checks {
		c := &r.Checks[i]
		c.NotRun, c.Notes = shorten(c.NotRun), each(c.Notes, shorten)
	}
	for i := range r.Findings {
		f := &r.Findings[i]
		f.Message, f.Remedy, f.Suspect = shorten(f.Message), shorten(f.Remedy), shorten(f.Suspect)
		f.Steps, f.Chain = each(f.Steps, shorten), each(f.Chain, linkWithoutFolder)
		if f.Conflict != nil {
			f.Conflict.Chain = each(f.Conflict.Chain, linkWithoutFolder)
		}
	}
}

// PlaceWithoutFolder names a statement's file by its [BaseName].
func PlaceWithoutFolder(p proof.Place) proof.Place {
	p.File = BaseName(p.File)
	return p
}

func statementWithoutFolders(s proof.Statement) proof.Statement {
	s.Places = each(s.Places, PlaceWithoutFolder)
	return s
}

func linkWithoutFolder(l proof.Link) proof.Link {
	l.File = BaseName(l.File)
	return l
}

func ontologyWithoutFolder(o proof.OntologyFile) proof.OntologyFile {
	o.File = BaseName(o.File)
	return o
}
