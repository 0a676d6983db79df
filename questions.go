package ontodb

import (
	"context"

	"github.com/ontodb/ontodb/internal/app"
	"github.com/ontodb/ontodb/internal/enrich"
	"github.com/ontodb/ontodb/internal/geneset"
	"github.com/ontodb/ontodb/proof"
)

// Annotated is what [Genes], [Terms], [Slim] and [Enrich] are asked of: a [*DB], or [AnnotatedFiles]. Both give the same answers.
type Annotated interface{ annotated() app.Annotated }

func (db *DB) annotated() app.Annotated { return db.app }

// AnnotatedFiles are the paths of annotation files and of their ontology.
type AnnotatedFiles struct {
	Ontologies, Data []string
	// SkipInvalid leaves out malformed lines, instead of failing with [ErrMalformed].
	SkipInvalid bool
}

func (f AnnotatedFiles) annotated() app.Annotated {
	return app.AnnotatedFiles{Ontologies: f.Ontologies, Data: f.Data, SkipInvalid: f.SkipInvalid}
}

// AskOptions say which annotation lines count. An empty list admits all.
type AskOptions struct {
	// Evidence and ExcludeEvidence judge positive lines, and NotEvidence the NOT lines, by codes or groups of them.
	Evidence, ExcludeEvidence, NotEvidence []string
	// Relations, ExcludeRelations, Taxa and AssignedBy judge positive lines.
	Relations, ExcludeRelations, Taxa, AssignedBy []string
	// ECO is a file that gives evidence codes to ECO ids.
	ECO string
	// KeepND keeps the lines with the evidence ND, and KeepContradicted those that a NOT line of their gene contradicts.
	KeepND, KeepContradicted bool
	// Follow names the relations along which annotations pass besides is_a, or "none". A database can follow only fewer than it was made with.
	Follow []string
}

func (o AskOptions) asked() app.AskOptions {
	filter := app.LineFilter{
		Evidence: o.Evidence, ExcludeEvidence: o.ExcludeEvidence, NotEvidence: o.NotEvidence,
		Relations: o.Relations, ExcludeRelations: o.ExcludeRelations, Taxa: o.Taxa, AssignedBy: o.AssignedBy, ECO: o.ECO,
	}
	return app.AskOptions{LineFilter: filter, KeepND: o.KeepND, KeepContradicted: o.KeepContradicted, Follow: o.Follow}
}

// Basis is what an answer about annotations rests on.
type Basis struct {
	// Counted, Filtered, ND and Contradicted add up to the positive lines that the question is about.
	Counted, Filtered, ND, Contradicted int
	// Files says what became of the lines of each file. It is empty for a database.
	Files    []proof.LineCounts
	Warnings []string
}

func basisOf(b app.Basis) Basis {
	t := b.Tally
	return Basis{Counted: t.Counted, Filtered: t.Filtered, ND: t.ND, Contradicted: t.Contradicted, Files: b.Account.Files, Warnings: b.Account.Warnings}
}

// Membership says that a gene has a term.
type Membership struct {
	Gene, Symbol string
	Term         proof.Term
	// Lines are those that count, at or below the term. Memberships share them.
	Lines []*proof.Annotation
}

// Memberships are the genes of a term, or the terms of a gene, in order of id.
type Memberships struct {
	Basis
	List []Membership
}

func membershipsOf(b app.Basis, list []geneset.Membership) *Memberships {
	result := &Memberships{Basis: basisOf(b)}
	for _, m := range list {
		result.List = append(result.List, Membership{Gene: m.Gene.ID, Symbol: m.Gene.Symbol, Term: proof.Term{ID: m.Term.ID, Label: m.Term.Label}, Lines: m.Lines})
	}
	return result
}

// Genes returns those at or below a term, which is named by its id, label or synonym.
func Genes(ctx context.Context, from Annotated, term string, o AskOptions) (*Memberships, error) {
	found, err := app.Genes(ctx, from.annotated(), term, app.MembershipOptions{AskOptions: o.asked()})
	if err != nil {
		return nil, err
	}
	return membershipsOf(found.Basis, found.Genes), nil
}

// Terms returns those of a gene, and all above them. The gene is named by its id, symbol or synonym.
func Terms(ctx context.Context, from Annotated, gene string, o AskOptions) (*Memberships, error) {
	found, err := app.Terms(ctx, from.annotated(), gene, app.MembershipOptions{AskOptions: o.asked()})
	if err != nil {
		return nil, err
	}
	return membershipsOf(found.Basis, found.Terms), nil
}

// SlimCounts are those of each term of a slim, in order of id.
type SlimCounts struct {
	Basis
	Terms []SlimCount
	// UnmappedGenes counts those that have lines, and no slim term.
	UnmappedGenes int
}

// SlimCount counts what is at or below a term. NearestGenes are those with a line that is below no narrower term of the slim.
type SlimCount struct {
	Term                       proof.Term
	Genes, NearestGenes, Lines int
}

// Slim counts the genes of each term of a subset: one of the ontology's own, or the path of an ontology or of a list of terms.
func Slim(ctx context.Context, from Annotated, subset string, o AskOptions) (*SlimCounts, error) {
	found, err := app.Slim(ctx, from.annotated(), subset, app.SlimOptions{AskOptions: o.asked()})
	if err != nil {
		return nil, err
	}
	result := &SlimCounts{Basis: basisOf(found.Basis), UnmappedGenes: found.UnmappedGenes}
	for _, t := range found.Terms {
		result.Terms = append(result.Terms, SlimCount{Term: proof.Term{ID: t.Term.ID, Label: t.Term.Label}, Genes: t.Genes, NearestGenes: t.NearestGenes, Lines: t.Lines})
	}
	return result, nil
}

// EnrichOptions adjust [Enrich].
type EnrichOptions struct {
	AskOptions
	// Population counts whole, annotated or not. If it is empty, it is the genes that have a line which counts.
	Population []string
	// Over tests only whether the study has more of a term. Bonferroni corrects in that way, and not in Benjamini and Hochberg's.
	Over, Bonferroni bool
	// TestAbsent also tests, and corrects for, the terms of the population that no gene of the study has.
	TestAbsent bool
}

// Enrichment is the tests of a study.
type Enrichment struct {
	Basis
	StudySize, PopulationSize int
	// Terms are all that were tested, in order of p.
	Terms []EnrichedTerm
	// Unknown and Ambiguous are the names of either list that no gene has, or several. Outside are those of the study that the population lacks.
	Unknown, Ambiguous, Outside []string
	// Synonyms are the names of either list that were found only as a gene's synonym, and count as that gene.
	Synonyms []string
}

// EnrichedTerm is the test of one term.
type EnrichedTerm struct {
	Term proof.Term
	// Genes are the ids of the study's that have it.
	Genes           []string
	PopulationCount int
	// Q is P, corrected. Log10P and Log10Q stay accurate where those are too small for a float64.
	P, Q, Log10P, Log10Q float64
}

// Enrich tests which terms some genes have more or less often than their population, by Fisher's exact test. Genes are named by id, symbol or synonym.
func Enrich(ctx context.Context, from Annotated, study []string, o EnrichOptions) (*Enrichment, error) {
	options := app.EnrichOptions{AskOptions: o.asked(), Options: enrich.Options{Over: o.Over, Absent: o.TestAbsent}}
	if o.Bonferroni {
		options.Correction = enrich.Bonferroni
	}
	if len(o.Population) > 0 {
		options.Population = geneset.NewList(o.Population)
	}
	found, err := app.Enrich(ctx, from.annotated(), geneset.NewList(study), options)
	if err != nil {
		return nil, err
	}
	result := &Enrichment{Basis: basisOf(found.Basis), StudySize: found.StudySize, PopulationSize: found.PopulationSize}
	for _, t := range found.Tests {
		term := EnrichedTerm{
			Term: proof.Term{ID: t.Term.ID, Label: t.Term.Label}, PopulationCount: t.PopulationCount,
			P: t.P.Float(), Q: t.Q.Float(), Log10P: t.P.Log10(), Log10Q: t.Q.Log10(),
		}
		for _, gene := range t.Genes {
			term.Genes = append(term.Genes, gene.ID)
		}
		result.Terms = append(result.Terms, term)
	}
	result.Unknown, result.Ambiguous, result.Outside = found.Study.Names(geneset.Unknown), found.Study.Names(geneset.Ambiguous), found.Study.Names(geneset.Outside)
	result.Synonyms = found.Study.Names(geneset.Synonym)
	return result, nil
}
