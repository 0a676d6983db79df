package proof

import "strconv"

// Annotation is one line of a GAF or GPAD file: a gene is in a term's class,
// or with Negated, it is not. Lists keep the file's own "|" and ",".
type Annotation struct {
	// Gene is "DB:ID".
	Gene    string `json:"gene"`
	Symbol  string `json:"symbol,omitempty"`
	Name    string `json:"name,omitempty"`
	Negated bool   `json:"negated,omitempty"`
	// Relation is as written, without NOT, and may be empty. EffectiveRelation
	// is the same, or for an empty one the default of the term's aspect.
	Relation          string `json:"relation,omitempty"`
	EffectiveRelation string `json:"effective_relation,omitempty"`
	// Term is the current id. WrittenTerm is set only if the line gives an older one.
	Term        string `json:"term"`
	Label       string `json:"label,omitempty"`
	WrittenTerm string `json:"written_term,omitempty"`
	// Evidence is a code such as IDA, or an ECO id that has no code.
	Evidence  string `json:"evidence,omitempty"`
	Reference string `json:"reference,omitempty"`
	With      string `json:"with,omitempty"`
	// Taxon is as in "taxon:7955", with an interacting one after "|".
	Taxon string `json:"taxon,omitempty"`
	// Date is as in "2019-01-12", or as written if it is no date.
	Date       string `json:"date,omitempty"`
	AssignedBy string `json:"assigned_by,omitempty"`
	Extension  string `json:"extension,omitempty"`
	// Form is the gene product form, such as an isoform.
	Form string `json:"form,omitempty"`
	// File is the file's base name, unless two files of one command share it.
	File string `json:"file"`
	Line int    `json:"line"`
}

// At returns "file:line".
func (a *Annotation) At() string { return a.File + ":" + strconv.Itoa(a.Line) }

// Verdict says how sure a conflict between annotations is.
type Verdict string

// A conflict is a Contradiction unless it has a reason for Review.
const (
	Contradiction Verdict = "contradiction"
	Review        Verdict = "review"
)

// Category says where the two sides of a conflict came from.
type Category string

// Electronic is for an IEA line on either side, and else CrossSpecies for orthologs.
const (
	Electronic   Category = "electronic"
	CrossSpecies Category = "cross-species"
	Manual       Category = "manual"
)

// Dispute says what stands against what in a conflict, which decides how a curator settles it. A transfer is
// a line that was inferred from another gene, a family or a sequence, by a program or by a curator.
type Dispute string

// A conflict has the first of these that fits.
const (
	// TransferAgainstNot has a transfer as its positive line. That line is usually dropped.
	TransferAgainstNot Dispute = "transfer-against-not"
	// TransferredNot has a transfer as its NOT line.
	TransferredNot Dispute = "transferred-not"
	// OrthologsDiffer has lines about two genes.
	OrthologsDiffer Dispute = "orthologs-differ"
	// SamePaper has two lines that cite one study.
	SamePaper Dispute = "same-paper"
	// PapersDisagree has two lines that each cite a study of their own.
	PapersDisagree Dispute = "papers-disagree"
	// OtherDispute has a line that cites no study, or whose evidence has no code.
	OtherDispute Dispute = "other"
)

// Reasons for the verdict [Review]. Where no path of is_a alone joins the
// terms, each other relation of the chain is a reason too, by its name. But
// part_of is none for a positive line with located_in, part_of or involved_in.
const (
	ReasonExtension = "extension"
	ReasonIsoform   = "isoform"
	ReasonOrtholog  = "ortholog"
	ReasonRelation  = "relation"
)

// Term is a class of an ontology that annotations use.
type Term struct {
	ID    string `json:"id"`
	Label string `json:"label,omitempty"`
}

// Link is an edge of the ontology, with the line that states it.
type Link struct {
	Child Term `json:"child"`
	// Relation is "is_a" or a followed relation, such as "part_of".
	Relation string `json:"relation"`
	Parent   Term   `json:"parent"`
	File     string `json:"file"`
	Line     int    `json:"line"`
}

// AnnotationConflict is a NOT line and a positive line at or below its term.
type AnnotationConflict struct {
	// ID depends only on the two annotations' identities, so it survives a
	// release. Repeated lines share it.
	ID       string   `json:"id"`
	Verdict  Verdict  `json:"verdict"`
	Category Category `json:"category"`
	Dispute  Dispute  `json:"dispute"`
	// Reasons are sorted, and empty for a contradiction.
	Reasons  []string   `json:"reasons,omitempty"`
	Positive Annotation `json:"positive"`
	Negative Annotation `json:"negative"`
	// SameReference says that the two lines cite a study in common. A GO_REF, or PAINT's paper, names a method and no study.
	SameReference bool `json:"same_reference"`
	// Chain leads from the positive's term up to the negated one, and is empty
	// if they are the same. It is the shortest of is_a alone, if there is
	// such a one, else of is_a and part_of, else of all. Conflicts may share it.
	Chain []Link `json:"chain,omitempty"`
	// New says that a baseline was given, and that this is a contradiction
	// which it does not list as one, or under FailOn, a conflict for review which it does not list.
	New bool `json:"new,omitempty"`
}

// SuspectEdge is an edge without which some conflicts would go.
type SuspectEdge struct {
	Link
	// Genes counts the negated genes that would lose a conflict, and Conflicts the rows that would go.
	Genes     int `json:"genes"`
	Conflicts int `json:"conflicts"`
	// Losing counts the genes that are in the parent only through this edge.
	Losing int `json:"losing"`
}

// LineCounts accounts for a file. Lines is the sum of Comments, Loaded, Moved,
// Filtered, Obsolete, Unknown and Malformed.
type LineCounts struct {
	File string `json:"file"`
	// Format is "gaf", "gpad", "gpi", "hpoa" or "association". A GPI file's genes count as Loaded.
	// In an association, each term of a line counts as a line.
	Format string `json:"format"`
	// Digest is the SHA-256 of the uncompressed content, in hexadecimal, where it was asked for.
	Digest string `json:"digest,omitempty"`
	Lines  int    `json:"lines"`
	// Comments counts header, comment and blank lines.
	Comments int `json:"comments"`
	// Loaded lines were taken as written, and Moved lines under their term's current id.
	Loaded    int `json:"loaded"`
	Moved     int `json:"moved"`
	Filtered  int `json:"filtered"`
	Obsolete  int `json:"obsolete"`
	Unknown   int `json:"unknown"`
	Malformed int `json:"malformed"`
	// Not counts the NOT lines among Loaded and Moved.
	Not int `json:"not"`
	// UnmappedECO counts the lines among Loaded and Moved whose ECO id has no evidence code.
	UnmappedECO int `json:"unmapped_eco"`
}

// RejectReason says why a line was skipped.
type RejectReason string

// The reasons, each with its count in [LineCounts].
const (
	RejectFiltered  RejectReason = "filtered"
	RejectObsolete  RejectReason = "obsolete"
	RejectUnknown   RejectReason = "unknown"
	RejectMalformed RejectReason = "malformed"
)

// Reject is a line that was skipped.
type Reject struct {
	File   string       `json:"file"`
	Line   int          `json:"line"`
	Reason RejectReason `json:"reason"`
	// Cause gives the particulars, as in "GO:0000005 is obsolete".
	Cause   string `json:"cause"`
	Text    string `json:"text"`
	Negated bool   `json:"negated,omitempty"`
}

// OntologyFile describes a file that terms were taken from.
type OntologyFile struct {
	File    string `json:"file"`
	Profile string `json:"profile"`
	// Version is the ontology's, as its header gives it, or empty.
	Version string `json:"version,omitempty"`
}

// OrthologCounts accounts for a file of orthologs.
type OrthologCounts struct {
	File string `json:"file,omitempty"`
	// Given counts the distinct pairs, and Matched those whose genes both have an accepted line.
	Given   int `json:"given"`
	Matched int `json:"matched"`
}

// BaselineRow is a conflict as an earlier result listed it.
type BaselineRow struct {
	ID       string `json:"id"`
	Gene     string `json:"gene"`
	Symbol   string `json:"symbol,omitempty"`
	Positive string `json:"positive"`
	Negative string `json:"negative"`
}

// Baseline compares the contradictions with those of an earlier result, by id.
type Baseline struct {
	File string `json:"file"`
	// Known counts the contradictions that both have.
	Known int `json:"known"`
	// New holds those that it does not list as contradictions, and Gone those
	// that it does and that are no longer such. Each id comes once.
	New  []BaselineRow `json:"new"`
	Gone []BaselineRow `json:"gone"`
	// Decisions has every row of the file, in order, so that a report can show the notes and save them again.
	Decisions []Decision `json:"-"`
}

// Decision is a finding that a baseline accepts. Only ID, and Verdict or Severity, are sure to be set.
type Decision struct {
	// ID is that of the finding which the row matches, if it does.
	ID string
	// Verdict is set for a conflict, and Rule and Severity for a finding of quality control.
	Verdict        Verdict
	Rule, Severity string
	Gene, Symbol   string
	// Term is the annotated term, and Negative that of a conflict's NOT line.
	Term, Negative string
	// With and AssignedBy are those of a conflict's positive line and of its NOT line.
	With, AssignedBy [2]string
	Note             string
}

// AnnotationReport is the result of checking annotation files.
type AnnotationReport struct {
	Ontologies []OntologyFile `json:"ontologies"`
	// Followed names the relations besides is_a along which annotations pass.
	Followed []string     `json:"followed"`
	Terms    int          `json:"terms"`
	Files    []LineCounts `json:"files"`
	// NotLines counts the NOT lines that were checked.
	NotLines int `json:"not_lines"`
	// Orthologs and Baseline are nil unless such a file was given.
	Orthologs *OrthologCounts `json:"orthologs,omitempty"`
	Baseline  *Baseline       `json:"baseline,omitempty"`
	// Conflicts are in order of verdict (contradictions first), negated gene and negated term.
	Conflicts []AnnotationConflict `json:"conflicts"`
	// Known counts, after a load, the conflicts that the database had already. They are not in Conflicts.
	Known int `json:"known,omitempty"`
	// LogicalConflicts counts the conflicts that rules, axioms or other statements bring about. They are not in Conflicts.
	LogicalConflicts int `json:"logical_conflicts,omitempty"`
	// FailOn is [Review] if conflicts for review count as contradictions do, for Fails and for the Baseline.
	FailOn Verdict `json:"fail_on,omitempty"`
	// Edges, if asked for, has the most suspect first.
	Edges []SuspectEdge `json:"edges,omitempty"`
	// Malformed lists every malformed line.
	Malformed []Reject `json:"malformed,omitempty"`
	Warnings  []string `json:"warnings,omitempty"`
}

// Count returns how many conflicts have the verdict.
func (r *AnnotationReport) Count(v Verdict) int {
	n := 0
	for i := range r.Conflicts {
		if r.Conflicts[i].Verdict == v {
			n++
		}
	}
	return n
}

// Fails reports whether there is a contradiction that no baseline excuses, or under FailOn, any such conflict.
func (r *AnnotationReport) Fails() bool {
	if r.Baseline != nil {
		return len(r.Baseline.New) > 0
	}
	return r.Count(Contradiction) > 0 || r.FailOn == Review && len(r.Conflicts) > 0
}
