package programcodec

import (
	"bytes"
	"encoding/base64"
	"encoding/gob"

	"github.com/klauspost/compress/zstd"

	"github.com/ontodb/ontodb/compiler"
)

func decodeGob(stored []byte) (*compiler.Program, error) {
	// Releases wrote a stream that does not say its size, so reading it whole would copy it many times.
	content, err := zstd.NewReader(base64.NewDecoder(base64.StdEncoding, bytes.NewReader(stored)), zstd.WithDecoderConcurrency(1))
	if err != nil {
		return nil, err
	}
	defer content.Close()
	var frozen gobProgram
	if err := gob.NewDecoder(content).Decode(&frozen); err != nil {
		return nil, err
	}
	p := thawProgram(frozen)
	return &p, nil
}

func convertAll[From, To any](items []From, convert func(From) To) []To {
	if len(items) == 0 {
		return nil
	}
	converted := make([]To, len(items))
	for i, item := range items {
		converted[i] = convert(item)
	}
	return converted
}

func convertOptional[From, To any](item *From, convert func(From) To) *To {
	if item == nil {
		return nil
	}
	converted := convert(*item)
	return &converted
}

func thawProgram(p gobProgram) compiler.Program {
	return compiler.Program{
		RoughValues: true,
		Options:     thawOptions(p.Options),
		Names:       thawNames(p.Names),
		Documents:   convertAll(p.Documents, thawDocument),
		Predicates:  convertAll(p.Predicates, thawPredicate),
		Rules:       convertAll(p.Rules, thawRule),
		Origins:     convertAll(p.Origins, thawOrigin),
		Omissions:   convertAll(p.Omissions, thawOmission),
		Obsolete:    convertAll(p.Obsolete, thawObsolete),
		Followed:    p.Followed,
		Bridges:     convertAll(p.Bridges, thawBridge),
		Axioms:      p.Axioms,
	}
}

func thawOptions(o gobOptions) compiler.Options {
	return compiler.Options{
		Layout:     compiler.Layout(o.Layout),
		Profile:    compiler.Profile(o.Profile),
		Follow:     o.Follow,
		InferTypes: o.InferTypes,
		NoNegation: o.NoNegation,
		NoLog:      o.NoLog,
		Defer:      o.Defer,
	}
}

func thawNames(n gobNames) compiler.Names {
	return compiler.Names{Namespace: n.Namespace, Prefixes: convertAll(n.Prefixes, thawPrefix)}
}

func thawPrefix(p gobPrefix) compiler.Prefix { return compiler.Prefix(p) }

func thawDocument(d gobDocument) compiler.Document {
	return compiler.Document{File: d.File, Digest: d.Digest, IRI: d.IRI, Profile: compiler.Profile(d.Profile), Text: d.Text, Rules: d.Rules}
}

func thawPredicate(p gobPredicate) compiler.Predicate {
	return compiler.Predicate{
		IRI:        p.IRI,
		Name:       p.Name,
		Label:      p.Label,
		Shorthand:  p.Shorthand,
		Table:      p.Table,
		Objects:    compiler.Objects(p.Objects),
		Datatype:   p.Datatype,
		Namespace:  p.Namespace,
		AltIDs:     p.AltIDs,
		Negatable:  p.Negatable,
		Annotation: p.Annotation,
		Hidden:     p.Hidden,
		Retired:    p.Retired,
		Declared:   p.Declared,
		Term:       p.Term,
		Viewed:     p.Viewed,
		Renamed:    p.Renamed,
	}
}

func thawRule(r gobRule) compiler.Rule {
	return compiler.Rule{
		Kind:     compiler.RuleKind(r.Kind),
		Body:     convertAll(r.Body, thawAtom),
		Calls:    convertAll(r.Calls, thawCall),
		Distinct: convertAll(r.Distinct, thawTerm),
		Tests:    convertAll(r.Tests, thawTest),
		Head:     convertOptional(r.Head, thawAtom),
		Origin:   r.Origin,
		Via:      r.Via,
		Also:     r.Also,
		Deferred: r.Deferred,
	}
}

func thawAtom(a gobAtom) compiler.Atom {
	return compiler.Atom{Relation: compiler.Relation(a.Relation), Args: convertAll(a.Args, thawTerm)}
}

func thawTerm(t gobTerm) compiler.Term {
	return compiler.Term{Var: t.Var, Value: convertOptional(t.Value, thawValue)}
}

func thawValue(v gobValue) compiler.Value { return compiler.Value(v) }

func thawCall(call gobCall) compiler.Call {
	return compiler.Call{Op: compiler.Op(call.Op), Args: convertAll(call.Args, thawTerm)}
}

func thawTest(t gobTest) compiler.Test {
	return compiler.Test{Term: thawTerm(t.Term), Ranges: convertAll(t.Ranges, thawRange), Outside: t.Outside}
}

func thawRange(r gobRange) compiler.Range {
	return compiler.Range{Datatype: r.Datatype, Bounds: convertAll(r.Bounds, thawBound), Value: convertOptional(r.Value, thawValue)}
}

func thawBound(b gobBound) compiler.Bound { return compiler.Bound(b) }

func thawOrigin(o gobOrigin) compiler.Origin {
	return compiler.Origin{Text: o.Text, File: o.File, Line: o.Line}
}

func thawOmission(o gobOmission) compiler.Omission {
	return compiler.Omission{Origin: o.Origin, Reason: o.Reason, Partly: o.Partly}
}

func thawObsolete(o gobObsolete) compiler.Obsolete {
	return compiler.Obsolete{Name: o.Name, ReplacedBy: o.ReplacedBy, AltIDs: o.AltIDs}
}

func thawBridge(b gobBridge) compiler.Bridge {
	return compiler.Bridge{
		Name:     b.Name,
		ID:       b.ID,
		TargetID: b.TargetID,
		Target:   b.Target,
		Schema:   b.Schema,
		First:    compiler.Relation(b.First),
		Outlets:  convertAll(b.Outlets, thawOutlet),
	}
}

func thawOutlet(o gobOutlet) compiler.Outlet {
	return compiler.Outlet{IRI: o.IRI, Name: o.Name, There: compiler.Relation(o.There)}
}
