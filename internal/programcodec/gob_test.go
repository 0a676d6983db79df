package programcodec

import (
	"bytes"
	"encoding/gob"

	"github.com/ontodb/ontodb/compiler"
)

// encodeGob spells a program as formats 1 and 2 hold it.
func encodeGob(p *compiler.Program) ([]byte, error) {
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

func freezeNames(n compiler.Names) gobNames {
	return gobNames{Namespace: n.Namespace, Prefixes: convertAll(n.Prefixes, freezePrefix)}
}

func freezePrefix(p compiler.Prefix) gobPrefix { return gobPrefix(p) }

func freezeDocument(d compiler.Document) gobDocument {
	return gobDocument{File: d.File, Digest: d.Digest, IRI: d.IRI, Profile: string(d.Profile), Text: d.Text, Rules: d.Rules}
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

func freezeAtom(a compiler.Atom) gobAtom {
	return gobAtom{Relation: int32(a.Relation), Args: convertAll(a.Args, freezeTerm)}
}

func freezeTerm(t compiler.Term) gobTerm {
	return gobTerm{Var: t.Var, Value: convertOptional(t.Value, freezeValue)}
}

func freezeValue(v compiler.Value) gobValue { return gobValue(v) }

func freezeCall(call compiler.Call) gobCall {
	return gobCall{Op: string(call.Op), Args: convertAll(call.Args, freezeTerm)}
}

func freezeTest(t compiler.Test) gobTest {
	return gobTest{Term: freezeTerm(t.Term), Ranges: convertAll(t.Ranges, freezeRange), Outside: t.Outside}
}

func freezeRange(r compiler.Range) gobRange {
	return gobRange{Datatype: r.Datatype, Bounds: convertAll(r.Bounds, freezeBound), Value: convertOptional(r.Value, freezeValue)}
}

func freezeBound(b compiler.Bound) gobBound { return gobBound(b) }

func freezeOrigin(o compiler.Origin) gobOrigin {
	return gobOrigin{Text: o.Text, File: o.File, Line: o.Line}
}

func freezeOmission(o compiler.Omission) gobOmission {
	return gobOmission{Origin: o.Origin, Reason: o.Reason, Partly: o.Partly}
}

func freezeObsolete(o compiler.Obsolete) gobObsolete {
	return gobObsolete{Name: o.Name, ReplacedBy: o.ReplacedBy, AltIDs: o.AltIDs}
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

func freezeOutlet(o compiler.Outlet) gobOutlet {
	return gobOutlet{IRI: o.IRI, Name: o.Name, There: int32(o.There)}
}
