package programcodec

import (
	"bytes"
	"encoding/base64"
	"encoding/gob"

	"github.com/klauspost/compress/zstd"

	"github.com/ontodb/ontodb/compiler"
)

// EncodeGob spells a program for a database of format 1 or 2, which the releases that wrote those can still open.
// A program that uses a field added since then needs a later format.
func EncodeGob(p *compiler.Program) ([]byte, error) {
	var content bytes.Buffer
	if err := gob.NewEncoder(&content).Encode(freezeProgram(*p)); err != nil {
		return nil, err
	}
	compressor, err := newCompressor()
	if err != nil {
		return nil, err
	}
	return compressor.appendPacked(nil, content.Bytes()), compressor.Close()
}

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

func freezeProgram(p compiler.Program) gobProgram {
	return gobProgram{
		Options:    freezeOptions(p.Options),
		Names:      freezeNames(p.Names),
		Documents:  convertAll(p.Documents, freezeDocument),
		Predicates: convertAll(p.Predicates, freezePredicate),
		Rules:      convertAll(p.Rules, freezeRule),
		Origins:    convertAll(p.Origins, freezeOrigin),
		Omissions:  convertAll(p.Omissions, freezeOmission),
		Obsolete:   convertAll(p.Obsolete, freezeObsolete),
		Followed:   p.Followed,
		Bridges:    convertAll(p.Bridges, freezeBridge),
		Axioms:     p.Axioms,
	}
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

func freezeOptions(o compiler.Options) gobOptions {
	return gobOptions{
		Layout:     string(o.Layout),
		Profile:    string(o.Profile),
		Follow:     o.Follow,
		InferTypes: o.InferTypes,
		NoNegation: o.NoNegation,
		NoLog:      o.NoLog,
		Defer:      o.Defer,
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

func freezeNames(n compiler.Names) gobNames {
	return gobNames{Namespace: n.Namespace, Prefixes: convertAll(n.Prefixes, freezePrefix)}
}

func thawNames(n gobNames) compiler.Names {
	return compiler.Names{Namespace: n.Namespace, Prefixes: convertAll(n.Prefixes, thawPrefix)}
}

func freezePrefix(p compiler.Prefix) gobPrefix { return gobPrefix(p) }

func thawPrefix(p gobPrefix) compiler.Prefix { return compiler.Prefix(p) }

func freezeDocument(d compiler.Document) gobDocument {
	return gobDocument{File: d.File, Digest: d.Digest, IRI: d.IRI, Profile: string(d.Profile), Text: d.Text, Rules: d.Rules}
}

func thawDocument(d gobDocument) compiler.Document {
	return compiler.Document{File: d.File, Digest: d.Digest, IRI: d.IRI, Profile: compiler.Profile(d.Profile), Text: d.Text, Rules: d.Rules}
}

func freezePredicate(p compiler.Predicate) gobPredicate {
	return gobPredicate{
		IRI:        p.IRI,
		Name:       p.Name,
		Label:      p.Label,
		Shorthand:  p.Shorthand,
		Table:      p.Table,
		Objects:    string(p.Objects),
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

func freezeRule(r compiler.Rule) gobRule {
	return gobRule{
		Kind:     string(r.Kind),
		Body:     convertAll(r.Body, freezeAtom),
		Calls:    convertAll(r.Calls, freezeCall),
		Distinct: convertAll(r.Distinct, freezeTerm),
		Tests:    convertAll(r.Tests, freezeTest),
		Head:     convertOptional(r.Head, freezeAtom),
		Origin:   r.Origin,
		Via:      r.Via,
		Also:     r.Also,
		Deferred: r.Deferred,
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

func freezeAtom(a compiler.Atom) gobAtom {
	return gobAtom{Relation: int32(a.Relation), Args: convertAll(a.Args, freezeTerm)}
}

func thawAtom(a gobAtom) compiler.Atom {
	return compiler.Atom{Relation: compiler.Relation(a.Relation), Args: convertAll(a.Args, thawTerm)}
}

func freezeTerm(t compiler.Term) gobTerm {
	return gobTerm{Var: t.Var, Value: convertOptional(t.Value, freezeValue)}
}

func thawTerm(t gobTerm) compiler.Term {
	return compiler.Term{Var: t.Var, Value: convertOptional(t.Value, thawValue)}
}

func freezeValue(v compiler.Value) gobValue { return gobValue(v) }

func thawValue(v gobValue) compiler.Value { return compiler.Value(v) }

func freezeCall(call compiler.Call) gobCall {
	return gobCall{Op: string(call.Op), Args: convertAll(call.Args, freezeTerm)}
}

func thawCall(call gobCall) compiler.Call {
	return compiler.Call{Op: compiler.Op(call.Op), Args: convertAll(call.Args, thawTerm)}
}

func freezeTest(t compiler.Test) gobTest {
	return gobTest{Term: freezeTerm(t.Term), Ranges: convertAll(t.Ranges, freezeRange), Outside: t.Outside}
}

func thawTest(t gobTest) compiler.Test {
	return compiler.Test{Term: thawTerm(t.Term), Ranges: convertAll(t.Ranges, thawRange), Outside: t.Outside}
}

func freezeRange(r compiler.Range) gobRange {
	return gobRange{Datatype: r.Datatype, Bounds: convertAll(r.Bounds, freezeBound), Value: convertOptional(r.Value, freezeValue)}
}

func thawRange(r gobRange) compiler.Range {
	return compiler.Range{Datatype: r.Datatype, Bounds: convertAll(r.Bounds, thawBound), Value: convertOptional(r.Value, thawValue)}
}

func freezeBound(b compiler.Bound) gobBound { return gobBound(b) }

func thawBound(b gobBound) compiler.Bound { return compiler.Bound(b) }

func freezeOrigin(o compiler.Origin) gobOrigin {
	return gobOrigin{Text: o.Text, File: o.File, Line: o.Line}
}

func thawOrigin(o gobOrigin) compiler.Origin {
	return compiler.Origin{Text: o.Text, File: o.File, Line: o.Line}
}

func freezeOmission(o compiler.Omission) gobOmission {
	return gobOmission{Origin: o.Origin, Reason: o.Reason, Partly: o.Partly}
}

func thawOmission(o gobOmission) compiler.Omission {
	return compiler.Omission{Origin: o.Origin, Reason: o.Reason, Partly: o.Partly}
}

func freezeObsolete(o compiler.Obsolete) gobObsolete {
	return gobObsolete{Name: o.Name, ReplacedBy: o.ReplacedBy, AltIDs: o.AltIDs}
}

func thawObsolete(o gobObsolete) compiler.Obsolete {
	return compiler.Obsolete{Name: o.Name, ReplacedBy: o.ReplacedBy, AltIDs: o.AltIDs}
}

func freezeBridge(b compiler.Bridge) gobBridge {
	return gobBridge{
		Name:     b.Name,
		ID:       b.ID,
		TargetID: b.TargetID,
		Target:   b.Target,
		Schema:   b.Schema,
		First:    int32(b.First),
		Outlets:  convertAll(b.Outlets, freezeOutlet),
	}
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

func freezeOutlet(o compiler.Outlet) gobOutlet {
	return gobOutlet{IRI: o.IRI, Name: o.Name, There: int32(o.There)}
}

func thawOutlet(o gobOutlet) compiler.Outlet {
	return compiler.Outlet{IRI: o.IRI, Name: o.Name, There: compiler.Relation(o.There)}
}
