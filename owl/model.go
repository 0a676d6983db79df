// Package owl is the class and property model of an ontology, read from any
// syntax that ontodb knows.
//
// Reading loses nothing silently: whatever has logical meaning and no form in
// this model becomes an axiom of kind [Other], with its position.
package owl

// IRIs that have a fixed meaning.
const (
	Thing   = "http://www.w3.org/2002/07/owl#Thing"
	Nothing = "http://www.w3.org/2002/07/owl#Nothing"
	Label   = "http://www.w3.org/2000/01/rdf-schema#label"
	Comment = "http://www.w3.org/2000/01/rdf-schema#comment"
)

// Ontology is what a set of files says together.
type Ontology struct {
	// Documents are the files in the order given, then those that they import.
	Documents []Document
	// Entities are the declared or used classes and properties, sorted by IRI
	// and kind. A punned IRI appears once as a class and once as a property.
	// The built-in vocabulary (owl:Thing, rdfs:label, …) is not among them.
	Entities []Entity
	// Axioms are in order of file and line.
	Axioms []Axiom
	// Individuals are the IRIs that are declared as named individuals, sorted.
	Individuals []string
	// Replacements are in the order of the files.
	Replacements []Replacement
	// Warnings say what reading has guessed at or left out, each with its position.
	Warnings []string
	// Descriptions are all that is said of the terms and of the ontologies, as triples, if [Options.Describe] asked for them.
	Descriptions []Description
}

// Document describes one file.
type Document struct {
	File string
	// Digest is the SHA-256 of the uncompressed content, in hexadecimal.
	Digest string
	// IRI and VersionIRI come from the ontology header, and may be empty.
	IRI, VersionIRI string
	// Version is for people: an OBO file's data-version, or else owl:versionInfo and the version IRI.
	Version string
	// Prefixes maps each declared prefix to its namespace; "" is the default one.
	Prefixes map[string]string
	Imports  []Import
	// Rules says that it is a file of rules in text form.
	Rules bool
}

// Import is an owl:imports statement.
type Import struct {
	IRI  string
	Line int
	// Missing says that it was looked for, and not found.
	Missing bool
}

// Position is a line of a file.
type Position struct {
	File string
	Line int
}

// EntityKind says what an IRI names.
type EntityKind string

// The kinds of entity. A PlainProperty is an rdf:Property of which nothing
// tells whether its values are individuals or literals.
const (
	Class              EntityKind = "class"
	ObjectProperty     EntityKind = "object property"
	DataProperty       EntityKind = "data property"
	AnnotationProperty EntityKind = "annotation property"
	PlainProperty      EntityKind = "property"
)

// Entity is a named class or property.
type Entity struct {
	IRI  string
	Kind EntityKind
	// Label is the rdfs:label, English or untagged by preference.
	Label string
	// Shorthand is the OBO name of a relation, such as part_of.
	Shorthand  string
	Deprecated bool
	// Namespace is the OBO namespace, such as cellular_component.
	Namespace string
	// AltIDs are the OBO identifiers merged into it, as written ("GO:0000004").
	AltIDs []string
	// ReplacedBy holds the IRIs of what replaces a deprecated term.
	ReplacedBy []string
	At         Position
}

// Value is an individual or a literal.
type Value struct {
	// Text is an IRI, "_:" and a blank node's label, or a lexical form.
	Text string
	// Datatype is empty for an individual, and an IRI for every literal.
	Datatype string
	Lang     string
}

// Property is a named property or its inverse.
type Property struct {
	IRI     string
	Inverse bool
}

// Operator says how an [Expression] is built.
type Operator string

// The operators, each with the fields that it uses.
const (
	Named      Operator = "class"    // IRI
	Datatype   Operator = "datatype" // IRI, Facets
	And        Operator = "and"      // Operands
	Or         Operator = "or"       // Operands
	Not        Operator = "not"      // Operands[0]
	OneOf      Operator = "one of"   // Values
	Some       Operator = "some"     // Property, Operands[0]
	Only       Operator = "only"     // Property, Operands[0]
	HasValue   Operator = "value"    // Property, Values[0]
	HasSelf    Operator = "self"     // Property
	AtLeast    Operator = "min"      // Property, Count, Operands[0] if qualified
	AtMost     Operator = "max"      // as AtLeast
	Exactly    Operator = "exactly"  // as AtLeast
	Unreadable Operator = "unreadable"
)

// Expression is a class expression or a data range. A malformed one has the
// operator Unreadable, so that the rest of its axiom can still be used.
type Expression struct {
	Op       Operator
	IRI      string
	Property Property
	Count    int
	Operands []Expression
	Values   []Value
	Facets   []Facet
}

// Facet restricts a datatype, as xsd:minInclusive does.
type Facet struct {
	IRI   string
	Value Value
}

// AxiomKind names an axiom as OWL's functional syntax does, without telling
// object properties from data properties.
type AxiomKind string

// The kinds of axiom, each with the fields that it uses.
const (
	SubClassOf           AxiomKind = "SubClassOf"           // Classes: sub, super
	EquivalentClasses    AxiomKind = "EquivalentClasses"    // Classes: two
	DisjointClasses      AxiomKind = "DisjointClasses"      // Classes: two or more
	DisjointUnion        AxiomKind = "DisjointUnion"        // Classes: the whole, then its parts
	SubPropertyOf        AxiomKind = "SubPropertyOf"        // Properties: sub, super
	PropertyChain        AxiomKind = "PropertyChain"        // Properties: the links, then super
	EquivalentProperties AxiomKind = "EquivalentProperties" // Properties: two
	DisjointProperties   AxiomKind = "DisjointProperties"   // Properties: two or more
	InverseProperties    AxiomKind = "InverseProperties"    // Properties: two
	Domain               AxiomKind = "Domain"               // Properties[0], Classes[0]
	Range                AxiomKind = "Range"                // Properties[0], Classes[0]
	Functional           AxiomKind = "Functional"           // Properties[0], as the next six
	InverseFunctional    AxiomKind = "InverseFunctional"
	Transitive           AxiomKind = "Transitive"
	Symmetric            AxiomKind = "Symmetric"
	Asymmetric           AxiomKind = "Asymmetric"
	Reflexive            AxiomKind = "Reflexive"
	Irreflexive          AxiomKind = "Irreflexive"
	HasKey               AxiomKind = "HasKey"                    // Classes[0], Properties
	ClassAssertion       AxiomKind = "ClassAssertion"            // Classes[0], Values[0]
	PropertyAssertion    AxiomKind = "PropertyAssertion"         // Properties[0], Values: subject, object
	NegativeAssertion    AxiomKind = "NegativePropertyAssertion" // as PropertyAssertion
	SameIndividual       AxiomKind = "SameIndividual"            // Values
	DifferentIndividuals AxiomKind = "DifferentIndividuals"      // Values
	Implication          AxiomKind = "Implication"               // Rule
	Other                AxiomKind = "Other"                     // Text, Reason
)

// Axiom is one logical statement of an ontology.
type Axiom struct {
	Kind       AxiomKind
	Classes    []Expression
	Properties []Property
	Values     []Value
	Rule       *Rule
	// Text shows an axiom of kind Other, and Reason says why it has no form here.
	Text, Reason string
	At           Position
}
