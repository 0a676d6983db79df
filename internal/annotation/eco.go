package annotation

import (
	"context"
	"fmt"
	"io"
	"maps"
	"slices"
	"strings"

	"github.com/ontodb/ontodb/internal/diag"
	"github.com/ontodb/ontodb/internal/formats"
	"github.com/ontodb/ontodb/internal/formats/gaf"
	"github.com/ontodb/ontodb/internal/formats/rdf"
)

const (
	ecoNamespace = rdf.OBO + "ECO_"
	// hasGOEvidenceCode is the annotation from which ECO derives its mapping.
	hasGOEvidenceCode = ecoNamespace + "9000002"
	giveECO           = "gaf-eco-mapping-derived.txt or eco.obo, from the Evidence and Conclusion Ontology"
)

// ReadECO reads the evidence codes of ECO ids from ECO's mapping, or from its ontology in any syntax.
func ReadECO(ctx context.Context, path string, stdin io.Reader) (gaf.ECO, error) {
	// Under a named format a text of no known format opens too, as the mapping is.
	in, err := formats.Open(ctx, path, formats.Options{Format: formats.TSV, Remedy: "give --eco " + giveECO, Stdin: stdin})
	if err != nil {
		return nil, err
	}
	defer in.Close()
	var text strings.Builder
	_, err = in.Text(func(r io.Reader) error {
		_, err := io.Copy(&text, r)
		return err
	})
	if err != nil {
		return nil, err
	}
	codes := gaf.ParseECO(text.String())
	if strings.Contains(text.String(), "/obo/") && len(codes) == 0 || strings.Contains(text.String(), "[Term]") {
		if codes, err = codesInOntology(ctx, path, strings.NewReader(text.String())); err != nil {
			return nil, err
		}
	}
	if len(codes) == 0 {
		return nil, diag.At(diag.Pos{File: in.Name()}, diag.Input, "this file gives no ECO id an evidence code").Fix("give --eco %s", giveECO)
	}
	return codes, nil
}

// codesInOntology gives each class its stated code. One without takes that of its nearest
// ancestor, since the older releases state none.
func codesInOntology(ctx context.Context, path string, stdin io.Reader) (gaf.ECO, error) {
	stated, parents := gaf.ECO{}, map[string][]string{}
	idOf := func(t rdf.Term) (string, bool) {
		number, found := strings.CutPrefix(t.Value, ecoNamespace)
		return "ECO:" + number, found
	}
	_, err := formats.Read(ctx, path, formats.Options{Stdin: stdin}, func(t rdf.Triple) error {
		id, isECO := idOf(t.Subject)
		parent, belowECO := idOf(t.Object)
		switch {
		case isECO && t.Predicate == hasGOEvidenceCode && stated[id] == "":
			stated[id] = strings.Clone(t.Object.Value)
		case isECO && belowECO && t.Predicate == rdf.RDFS+"subClassOf":
			parents[id] = append(parents[id], parent)
		}
		return nil
	})
	if err != nil {
		return nil, err
	}
	codes := maps.Clone(stated)
	maps.Copy(stated, gaf.BuiltInECO())
	for id := range parents {
		if code := nearestCode(id, parents, stated); code != "" {
			codes[id] = code
		}
	}
	return codes, nil
}

func nearestCode(id string, parents map[string][]string, codes gaf.ECO) string {
	queue := []string{id}
	for i := 0; i < len(queue); i++ {
		if code := codes[queue[i]]; code != "" {
			return code
		}
		for _, parent := range slices.Sorted(slices.Values(parents[queue[i]])) {
			if !slices.Contains(queue, parent) {
				queue = append(queue, parent)
			}
		}
	}
	return ""
}

// withCodes returns the filter with codes in place of the ECO ids that have one, as the lines will be.
func (f Filter) withCodes(eco gaf.ECO) Filter {
	for _, list := range []*[]string{&f.Evidence, &f.ExcludeEvidence, &f.NotEvidence} {
		*list = items(*list)
		for i, name := range *list {
			if id := strings.ToUpper(name); eco[id] != "" && gaf.Evidence(id) == id {
				(*list)[i] = eco[id]
			}
		}
	}
	return f
}

// cannotJudge reports whether the filter asks for the code of a line that has only an ECO id.
func (s *resolvedFilter) cannotJudge(r *gaf.Record) bool {
	names := s.notEvidence
	if !r.Negated {
		names = slices.Concat(s.evidence, s.excluded)
	}
	isCode := func(name string) bool { return !strings.HasPrefix(name, "ECO:") }
	return !slices.Contains(names, r.Evidence) && slices.ContainsFunc(names, isCode)
}

// encode gives a line the code of its ECO id. It notes an id that has none, if a filter needs one.
func (f *fileReading) encode(l *gaf.Line) {
	if !l.UnmappedECO {
		return
	}
	if code := f.eco[l.Evidence]; code != "" {
		l.Evidence, l.UnmappedECO = code, false
	} else if f.resolved.cannotJudge(&l.Record) && !slices.Contains(f.unjudged, l.Evidence) {
		f.unjudged = append(f.unjudged, strings.Clone(l.Evidence))
	}
}

// reportUnjudged refuses a filter by evidence that met ids without a code. Given ECO's own codes, it only warns.
func (f *fileReading) reportUnjudged() error {
	if len(f.unjudged) == 0 {
		return nil
	}
	slices.Sort(f.unjudged)
	if f.eco == nil {
		return diag.At(diag.Pos{File: f.in.Name()}, diag.Usage, "the filter by evidence needs the codes of %s", someOf(f.unjudged)).
			Fix("add --eco FILE, with %s", giveECO)
	}
	f.warn(fmt.Sprintf("%s: --eco has no code for %s, so the filter took those lines to be in no group", f.File, someOf(f.unjudged)))
	return nil
}

// someOf lists the first few names, and counts the rest.
func someOf(names []string) string {
	const most = 10
	if len(names) <= most {
		return strings.Join(names, ", ")
	}
	return fmt.Sprintf("%s and %d more", strings.Join(names[:most], ", "), len(names)-most)
}
