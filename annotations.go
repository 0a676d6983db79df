package ontodb

import (
	"errors"

	"github.com/ontodb/ontodb/internal/load"
	"github.com/ontodb/ontodb/internal/store"
	"github.com/ontodb/ontodb/proof"
)

// ErrMalformed says that an annotation file has malformed lines, which the [Result] lists.
var ErrMalformed = errors.New("some lines are malformed")

// AnnotationOptions apply to GAF and GPAD files.
type AnnotationOptions struct {
	// Evidence and ExcludeEvidence filter positive lines, and NotEvidence the NOT lines, by codes or groups of them.
	Evidence, ExcludeEvidence, NotEvidence []string
	// Taxa and AssignedBy filter all lines.
	Taxa, AssignedBy []string
	// Orthologs is a file of two gene ids a row. A database remembers them.
	Orthologs string
	// Rejected, if set, hears of each skipped line, in order of file and line.
	Rejected func(proof.Reject)

	// Genes (ids or symbols), Terms and Verdict narrow the conflicts that are listed.
	Genes, Terms []string
	Verdict      proof.Verdict
	// Baseline is an earlier result as TSV. Its contradictions are excused.
	Baseline string
	// Edges asks for the ontology's suspect edges.
	Edges bool
}

type annotationState struct{}

func (j *job) annotatedTerms() (map[string]bool, error)                         { return nil, nil }
func (j *job) checkAnnotations() (*Result, error)                               { return nil, errors.ErrUnsupported }
func (j *job) addAnnotations(*load.Batch, *store.Snapshot) ([][2]string, error) { return nil, nil }
func storedConflicts(*store.Snapshot, AnnotationOptions) (*proof.AnnotationReport, error) {
	return nil, nil
}
