package obo

import "github.com/ontodb/ontodb/internal/formats/rdf"

// InOwl holds the annotation properties that stand for OBO tags.
const InOwl = "http://www.geneontology.org/formats/oboInOwl#"

// Annotation properties that tell how an entity is written in OBO.
const (
	ID        = InOwl + "id"
	Shorthand = InOwl + "shorthand"
	Namespace = InOwl + "hasOBONamespace"
	AltID     = InOwl + "hasAlternativeId"
)

// Annotation properties for clauses that have a logical meaning which the
// triples do not carry, or carry only in one direction.
const (
	OWLAxioms         = InOwl + "owl-axioms"
	AntiSymmetric     = rdf.OBO + "IAO_0000427"
	DisjointOver      = InOwl + "disjoint_over"
	EquivalentToChain = InOwl + "equivalent_to_chain"
	IntersectionOf    = InOwl + "intersection_of"
	UnionOf           = InOwl + "union_of"
	// TreatXrefsAs begins the IRI of each header macro that gives xrefs a meaning.
	TreatXrefsAs = InOwl + "treat-xrefs-as-"
)

// The other annotation properties that lie outside [InOwl].
const (
	Definition = rdf.OBO + "IAO_0000115"
	ReplacedBy = rdf.OBO + "IAO_0100001"
)

const (
	rdfType       = rdf.RDF + "type"
	label         = rdf.RDFS + "label"
	comment       = rdf.RDFS + "comment"
	subClassOf    = rdf.RDFS + "subClassOf"
	subPropertyOf = rdf.RDFS + "subPropertyOf"
	propertyChain = rdf.OWL + "propertyChainAxiom"
	hasDbXref     = InOwl + "hasDbXref"
)

// shape is the syntax of a tag's value.
type shape uint8

const (
	shapeText          shape = iota // free text
	shapeVerbatim                   // free text in which ! and { are ordinary
	shapeBoolean                    // true or false
	shapeID                         // ID
	shapePair                       // ID ID
	shapeIDOrPair                   // ID [ID]
	shapeChain                      // ID ID {ID}
	shapeDefinition                 // "text" [xrefs]
	shapeSynonym                    // "text" [scope] [type] [xrefs]
	shapeXref                       // xref ["description"]
	shapePropertyValue              // ID (ID | "text" [datatype])
	shapeDeclaration                // ID ["description"] [scope]
	shapeIDSpace                    // prefix IRI ["description"]
)

// role picks the translation of a clause, where it is more than an annotation.
type role uint8

const (
	roleAnnotation role = iota
	roleID
	roleIsA
	roleRelationship
	roleIntersection
	roleUnion
	roleEquivalent
	roleDisjoint
	roleInstanceOf
	roleDomainOrRange
	roleRelationLink
	roleTransitiveOver
	roleChain
	roleCharacteristic
	roleOntology
	roleVersion
	roleImport
	roleIDSpace
	roleSubsetDef
	roleSynonymTypeDef
)

// tag says how to read and translate one kind of clause.
type tag struct {
	shape shape
	role  role
	// iri is the predicate, or for roleCharacteristic the class of the relation.
	iri string
	// frames are those that may hold the tag; zero allows all.
	frames frameKind
}

const (
	isClassLevel  = InOwl + "is_class_level"
	isMetadataTag = InOwl + "is_metadata_tag"
)

var tags = map[string]*tag{
	"format-version": {iri: InOwl + "hasOBOFormatVersion"},
	"remark":         {iri: comment},
	"owl-axioms":     {shape: shapeVerbatim, iri: OWLAxioms},
	"ontology":       {role: roleOntology, frames: headerFrame},
	"data-version":   {role: roleVersion, frames: headerFrame},
	"import":         {role: roleImport, frames: headerFrame},
	"idspace":        {shape: shapeIDSpace, role: roleIDSpace, frames: headerFrame},
	"subsetdef":      {shape: shapeDeclaration, role: roleSubsetDef, frames: headerFrame},
	"synonymtypedef": {shape: shapeDeclaration, role: roleSynonymTypeDef, frames: headerFrame},

	"id":             {shape: shapeID, role: roleID, iri: ID, frames: entityFrames},
	"name":           {iri: label},
	"comment":        {iri: comment},
	"namespace":      {iri: Namespace},
	"alt_id":         {iri: AltID},
	"created_by":     {iri: InOwl + "created_by"},
	"creation_date":  {iri: InOwl + "creation_date"},
	"def":            {shape: shapeDefinition, iri: Definition},
	"synonym":        {shape: shapeSynonym, iri: InOwl + "hasRelatedSynonym"},
	"xref":           {shape: shapeXref, iri: hasDbXref},
	"subset":         {shape: shapeID, iri: InOwl + "inSubset"},
	"replaced_by":    {shape: shapeID, iri: ReplacedBy},
	"consider":       {shape: shapeID, iri: InOwl + "consider"},
	"is_obsolete":    {shape: shapeBoolean, iri: rdf.OWL + "deprecated"},
	"is_anonymous":   {shape: shapeBoolean, iri: InOwl + "is_anonymous"},
	"builtin":        {shape: shapeBoolean, iri: InOwl + "builtin"},
	"property_value": {shape: shapePropertyValue},

	// OBO 1.2 asks readers to accept these tags of version 1.0.
	"exact_synonym":   {shape: shapeSynonym, iri: InOwl + "hasExactSynonym"},
	"narrow_synonym":  {shape: shapeSynonym, iri: InOwl + "hasNarrowSynonym"},
	"broad_synonym":   {shape: shapeSynonym, iri: InOwl + "hasBroadSynonym"},
	"related_synonym": {shape: shapeSynonym, iri: InOwl + "hasRelatedSynonym"},
	"xref_analog":     {shape: shapeXref, iri: hasDbXref},
	"xref_unk":        {shape: shapeXref, iri: hasDbXref},
	"xref_unknown":    {shape: shapeXref, iri: hasDbXref},
	"use_term":        {shape: shapeID, iri: InOwl + "consider"},
	"typeref":         {role: roleImport, frames: headerFrame},

	"relationship":    {shape: shapePair, role: roleRelationship, frames: entityFrames},
	"is_a":            {shape: shapeID, role: roleIsA, frames: termFrame | typedefFrame},
	"intersection_of": {shape: shapeIDOrPair, role: roleIntersection, frames: termFrame | typedefFrame},
	"union_of":        {shape: shapeID, role: roleUnion, frames: termFrame | typedefFrame},
	"equivalent_to":   {shape: shapeID, role: roleEquivalent, frames: termFrame | typedefFrame},
	"disjoint_from":   {shape: shapeID, role: roleDisjoint, frames: termFrame | typedefFrame},
	"instance_of":     {shape: shapeID, role: roleInstanceOf, frames: instanceFrame},

	"domain":                {shapeID, roleDomainOrRange, rdf.RDFS + "domain", typedefFrame},
	"range":                 {shapeID, roleDomainOrRange, rdf.RDFS + "range", typedefFrame},
	"inverse_of":            {shapeID, roleRelationLink, rdf.OWL + "inverseOf", typedefFrame},
	"disjoint_over":         {shapeID, roleRelationLink, DisjointOver, typedefFrame},
	"transitive_over":       {shapeID, roleTransitiveOver, "", typedefFrame},
	"holds_over_chain":      {shapeChain, roleChain, "", typedefFrame},
	"equivalent_to_chain":   {shapeChain, roleChain, EquivalentToChain, typedefFrame},
	"is_transitive":         {shapeBoolean, roleCharacteristic, rdf.OWL + "TransitiveProperty", typedefFrame},
	"is_symmetric":          {shapeBoolean, roleCharacteristic, rdf.OWL + "SymmetricProperty", typedefFrame},
	"is_asymmetric":         {shapeBoolean, roleCharacteristic, rdf.OWL + "AsymmetricProperty", typedefFrame},
	"is_reflexive":          {shapeBoolean, roleCharacteristic, rdf.OWL + "ReflexiveProperty", typedefFrame},
	"is_irreflexive":        {shapeBoolean, roleCharacteristic, rdf.OWL + "IrreflexiveProperty", typedefFrame},
	"is_functional":         {shapeBoolean, roleCharacteristic, rdf.OWL + "FunctionalProperty", typedefFrame},
	"is_inverse_functional": {shapeBoolean, roleCharacteristic, rdf.OWL + "InverseFunctionalProperty", typedefFrame},
	"is_anti_symmetric":     {shapeBoolean, roleAnnotation, AntiSymmetric, typedefFrame},
	"is_cyclic":             {shapeBoolean, roleAnnotation, InOwl + "is_cyclic", typedefFrame},
	"is_class_level":        {shapeBoolean, roleAnnotation, isClassLevel, typedefFrame},
	"is_metadata_tag":       {shapeBoolean, roleAnnotation, isMetadataTag, typedefFrame},
	"expand_expression_to":  {shapeDefinition, roleAnnotation, rdf.OBO + "IAO_0000424", typedefFrame},
	"expand_assertion_to":   {shapeDefinition, roleAnnotation, rdf.OBO + "IAO_0000425", typedefFrame},
}

var synonymScopes = map[string]string{
	"EXACT":   InOwl + "hasExactSynonym",
	"NARROW":  InOwl + "hasNarrowSynonym",
	"BROAD":   InOwl + "hasBroadSynonym",
	"RELATED": InOwl + "hasRelatedSynonym",
}
