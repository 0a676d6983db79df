package owl2

import (
	"cmp"
	"io"
	"slices"
	"strings"

	"github.com/ontodb/ontodb/internal/formats/rdf"
)

// ReadManchester reads "OWL 2 Manchester Syntax", with what the OWL API adds to
// it: rules, and frames whose subject is an expression.
func ReadManchester(r io.Reader, o rdf.Options, sink rdf.Sink) error {
	p := &manchesterParser{
		lexer: newLexer(r, o, "(){}[],^>"), mapper: NewMapper(o.File, sink),
		kinds: map[entity]bool{}, mirrored: map[[3]string]bool{},
	}
	p.mapper.Untyped = true
	for p.kind != endToken {
		p.entry()
	}
	if p.err != nil {
		return p.err
	}
	return p.mapper.Close()
}

type manchesterParser struct {
	*lexer
	mapper *Mapper
	// own is the namespace of names without a prefix, if no default one is declared.
	own string
	// kinds holds the entities that have had a frame.
	kinds map[entity]bool
	// mirrored holds the symmetric axioms so far, each with its two names swapped.
	mirrored map[[3]string]bool
}

type entity struct{ kind, iri string }

// section says which axiom each item of a list gives, with the frame's subject.
type section struct {
	op   string
	item argumentKind
	// reversed puts the item first. With whole, the list gives one axiom.
	reversed, whole bool
}

// frames holds the sections of each kind of frame, but for Annotations, which all have.
var frames = map[string]map[string]section{
	"Class:": {
		"SubClassOf:":      {op: "SubClassOf", item: aClass},
		"SuperClassOf:":    {op: "SubClassOf", item: aClass, reversed: true},
		"EquivalentTo:":    {op: "EquivalentClasses", item: aClass},
		"DisjointWith:":    {op: "DisjointClasses", item: aClass},
		"DisjointUnionOf:": {op: "DisjointUnion", item: aClass, whole: true},
		"HasKey:":          {op: "HasKey", item: anObject, whole: true},
		"Individuals:":     {op: "ClassAssertion", item: aMember},
	},
	"ObjectProperty:": {
		"SubPropertyOf:":    {op: "SubObjectPropertyOf", item: anObject},
		"SuperPropertyOf:":  {op: "SubObjectPropertyOf", item: anObject, reversed: true},
		"SubPropertyChain:": {op: "SubObjectPropertyOf", item: aChain, reversed: true},
		"EquivalentTo:":     {op: "EquivalentObjectProperties", item: anObject},
		"DisjointWith:":     {op: "DisjointObjectProperties", item: anObject},
		"InverseOf:":        {op: "InverseObjectProperties", item: anObject},
		"Domain:":           {op: "ObjectPropertyDomain", item: aClass},
		"Range:":            {op: "ObjectPropertyRange", item: aClass},
		"Characteristics:":  {op: "ObjectProperty", item: aTrait},
	},
	"DataProperty:": {
		"SubPropertyOf:":   {op: "SubDataPropertyOf", item: anIRI},
		"EquivalentTo:":    {op: "EquivalentDataProperties", item: anIRI},
		"DisjointWith:":    {op: "DisjointDataProperties", item: anIRI},
		"Domain:":          {op: "DataPropertyDomain", item: aClass},
		"Range:":           {op: "DataPropertyRange", item: aRange},
		"Characteristics:": {op: "DataProperty", item: aTrait},
	},
	"AnnotationProperty:": {
		"SubPropertyOf:": {op: "SubAnnotationPropertyOf", item: anIRI},
		"Domain:":        {op: "AnnotationPropertyDomain", item: anIRI},
		"Range:":         {op: "AnnotationPropertyRange", item: anIRI},
	},
	"Individual:": {
		"Types:":         {op: "ClassAssertion", item: aClass, reversed: true},
		"Facts:":         {item: aFact},
		"SameAs:":        {op: "SameIndividual", item: aMember},
		"DifferentFrom:": {op: "DifferentIndividuals", item: aMember},
	},
	"Datatype:": {
		"EquivalentTo:": {op: "DatatypeDefinition", item: aRange},
	},
}

// The items that only this syntax has.
const (
	aChain argumentKind = "a chain of properties"
	aTrait argumentKind = "a characteristic such as Functional"
	aFact  argumentKind = "a fact"
)

// lists are the axioms that stand outside frames.
var lists = map[string]section{
	"EquivalentClasses:":    {op: "EquivalentClasses", item: aClass},
	"DisjointClasses:":      {op: "DisjointClasses", item: aClass},
	"EquivalentProperties:": {op: "EquivalentObjectProperties", item: anObject},
	"DisjointProperties:":   {op: "DisjointObjectProperties", item: anObject},
	"SameIndividual:":       {op: "SameIndividual", item: aMember},
	"DifferentIndividuals:": {op: "DifferentIndividuals", item: aMember},
}

func (p *manchesterParser) add(line int, op string, annotations []Node, args ...Node) {
	if p.err != nil {
		return
	}
	if err := p.mapper.Add(Node{Op: op, Args: slices.Concat(annotations, args), Line: line}); err != nil {
		p.stop(err)
	}
}

// atKeyword reports whether the token begins a frame or a section. No name ends in a colon.
func (p *manchesterParser) atKeyword() bool {
	return p.kind == wordToken && strings.HasSuffix(p.text, ":")
}

func (p *manchesterParser) entry() {
	line, keyword := p.line, p.text
	switch {
	case p.accept("Prefix:"):
		name := p.text
		p.next()
		p.declare(name, "write: Prefix: name: <IRI>")
	case p.accept("Ontology:"):
		p.header(line)
	case p.kind == wordToken && frames[keyword] != nil:
		p.next()
		p.frame(keyword, line)
	case p.kind == wordToken && lists[keyword].op != "":
		p.next()
		p.add(line, lists[keyword].op, p.annotations(), p.items(lists[keyword].item)...)
	case p.accept("Rule:"):
		annotations, body := p.annotations(), p.atoms()
		p.expect("->", "write a rule as: Person(?x), age(?x, ?a) -> Known(?x)")
		p.add(line, "DLSafeRule", annotations, New("Body", body...), New("Head", p.atoms()...))
	default:
		p.expected("a frame such as Class:, or a section of the frame above", "part the items of a section with commas, and check the spelling of its keywords")
	}
}

func (p *manchesterParser) header(line int) {
	var iris []Node
	for len(iris) < 2 && p.atName() {
		iris = append(iris, p.name())
	}
	if p.err != nil {
		return
	}
	p.mapper.Header(line, iris...)
	if len(iris) > 0 {
		p.own = iris[0].Term.Value
		if !strings.HasSuffix(p.own, "/") {
			p.own = strings.TrimSuffix(p.own, "#") + "#"
		}
	}
	for p.is("Import:") || p.is("Annotations:") {
		if line := p.line; p.accept("Import:") {
			p.add(line, "Import", nil, p.name())
		}
		for _, a := range p.annotations() {
			p.add(a.Line, a.Op, nil, a.Args...)
		}
	}
}

func (p *manchesterParser) frame(keyword string, line int) {
	kind, item := strings.TrimSuffix(keyword, ":"), anIRI
	switch kind {
	case "Class":
		item = aClass
	case "ObjectProperty":
		item = anObject
	case "Datatype":
		item = aRange
	case "Individual":
		kind = "NamedIndividual"
	}
	annotations, subject := p.annotations(), p.item(item)
	// The OWL API writes a frame for each built-in term that it uses, too.
	if iri := subject.Term.Value; subject.Op == "" && subject.Term.Kind == rdf.IRI && !isBuiltIn(iri) {
		p.kinds[entity{kind, iri}] = true
		p.add(line, "Declaration", annotations, New(kind, subject))
	}
	for p.kind == wordToken {
		s, known := frames[keyword][p.text]
		switch {
		case p.is("Annotations:"):
			for _, a := range p.annotations() {
				inner, a := splitAnnotations(a)
				p.add(a.Line, "AnnotationAssertion", inner, a.Args[0], subject, a.Args[1])
			}
		case !known:
			return
		default:
			p.next()
			p.section(s, subject)
		}
	}
}

func (p *manchesterParser) section(s section, subject Node) {
	for more := !p.atKeyword() && p.kind != endToken || p.is("Annotations:"); more; more = p.accept(",") {
		annotations, line := p.annotations(), p.line
		switch {
		case s.whole:
			p.add(line, s.op, annotations, append([]Node{subject}, p.items(s.item)...)...)
		case s.item == aFact:
			p.fact(subject, annotations)
		case s.item == aTrait:
			op := p.text + s.op
			if characteristics[op] == "" {
				p.expected(string(aTrait), "a data property can only be Functional")
			}
			p.next()
			p.add(line, op, annotations, subject)
		case s.reversed:
			p.add(line, s.op, annotations, p.item(s.item), subject)
		default:
			if item := p.item(s.item); !p.isMirror(s.op, subject, item) {
				p.add(line, s.op, annotations, subject, item)
			}
		}
	}
}

// isMirror recognises the second copy of a symmetric axiom, which the OWL API writes into the frames of both its names.
func (p *manchesterParser) isMirror(op string, subject, item Node) bool {
	if takes := pairs[op].takes; subject.Op != "" || item.Op != "" || op != "InverseObjectProperties" && !slices.Contains(takes, andSoOn) {
		return false
	}
	if p.mirrored[[3]string{op, subject.Term.Value, item.Term.Value}] {
		return true
	}
	p.mirrored[[3]string{op, item.Term.Value, subject.Term.Value}] = true
	return false
}

func (p *manchesterParser) fact(subject Node, annotations []Node) {
	line, op := p.line, ""
	if p.accept("not") {
		op = "Negative"
	}
	property, value := p.property(), p.value()
	if value.Term.Kind == rdf.Literal {
		op += "DataPropertyAssertion"
	} else {
		op += "ObjectPropertyAssertion"
	}
	p.add(line, op, annotations, property, subject, value)
}

// annotations reads a list of them, if its keyword comes next.
func (p *manchesterParser) annotations() (list []Node) {
	p.descend()
	defer p.ascend()
	for more := p.accept("Annotations:"); more; more = p.accept(",") {
		inner, line := p.annotations(), p.line
		list = append(list, Node{Op: "Annotation", Args: append(inner, p.name(), p.value()), Line: line})
	}
	return list
}

// items reads one or more. The properties of a key need no commas.
func (p *manchesterParser) items(item argumentKind) []Node {
	list := []Node{p.item(item)}
	for p.accept(",") || item == anObject && p.atName() {
		list = append(list, p.item(item))
	}
	return list
}

func (p *manchesterParser) item(item argumentKind) Node {
	switch item {
	case aClass:
		return p.description(asClass)
	case aRange:
		return asRange(p.description(asDataRange))
	case anObject:
		return p.property()
	case aChain:
		chain := New("ObjectPropertyChain", p.property())
		for p.accept("o") {
			chain.Args = append(chain.Args, p.property())
		}
		return chain
	default:
		return p.name()
	}
}

func (p *manchesterParser) atoms() (list []Node) {
	for more := p.atName() || p.is("("); more; more = p.accept(",") || p.accept("^") {
		list = append(list, p.atom())
	}
	return list
}

// variables is where the OWL API puts those that are written without an IRI.
const variables = "urn:swrl:var#"

// bareBuiltIns are those of SWRL's built-ins on values that a rule may name without a prefix, as the OWL API allows.
var bareBuiltIns = strings.Fields(`equal notEqual lessThan lessThanOrEqual greaterThan greaterThanOrEqual
	add subtract multiply divide integerDivide mod pow unaryPlus unaryMinus abs ceiling floor round roundHalfToEven sin cos tan
	booleanNot stringEqualIgnoreCase stringConcat substring stringLength normalizeSpace upperCase lowerCase translate
	contains containsIgnoreCase startsWith endsWith substringBefore substringAfter matches replace tokenize`)

// isBareBuiltIn reports whether the token is such a name, and no frame so far has taken it for a term.
func (p *manchesterParser) isBareBuiltIn() bool {
	iri := cmp.Or(p.prefixes[""], p.own) + p.text
	return p.kind == wordToken && slices.Contains(bareBuiltIns, p.text) &&
		!p.kinds[entity{"ObjectProperty", iri}] && !p.kinds[entity{"DataProperty", iri}] && !p.kinds[entity{"Class", iri}]
}

func (p *manchesterParser) atom() Node {
	const remedy = "write an atom as Person(?x) or age(?x, 17)"
	var predicate Node
	op := map[string]string{"sameas": "SameIndividualAtom", "differentfrom": "DifferentIndividualsAtom"}[strings.ToLower(p.text)]
	switch _, declared := p.prefixes["swrlb"]; {
	case op != "":
		p.next()
	case !declared && strings.HasPrefix(p.text, "swrlb:"):
		predicate = Name(swrlb + strings.TrimPrefix(p.text, "swrlb:"))
		p.next()
	case p.isBareBuiltIn():
		predicate = Name(swrlb + p.text)
		p.next()
	default:
		predicate = p.primary(asClass)
	}
	p.expect("(", remedy)
	var args []Node
	for more := true; more; more = p.accept(",") {
		switch name, isVariable := strings.CutPrefix(p.text, "?"); {
		case !isVariable || p.kind != wordToken:
			args = append(args, p.value())
		case name == "":
			p.next()
			args = append(args, New("Variable", p.name()))
		default:
			p.next()
			args = append(args, New("Variable", Name(variables+strings.TrimPrefix(name, ":"))))
		}
	}
	p.expect(")", remedy)
	switch iri := predicate.Term.Value; {
	case op != "":
		return New(op, args...)
	case strings.HasPrefix(iri, swrlb), strings.Contains(iri, "/built-ins/"), len(args) > 2:
		op = "BuiltInAtom"
	case len(args) == 1 && p.isRange(predicate):
		op, predicate = "DataRangeAtom", asRange(predicate)
	case len(args) == 1:
		op = "ClassAtom"
	case p.kinds[entity{"DataProperty", iri}] || args[1].Term.Kind == rdf.Literal:
		op = "DataPropertyAtom"
	default:
		op = "ObjectPropertyAtom"
	}
	return New(op, append([]Node{predicate}, args...)...)
}
