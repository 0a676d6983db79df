package proof

import "github.com/ontodb/ontodb/compiler"

// Entailment proves a claim about classes, such as "Margherita SubClassOf CheeseyPizza".
type Entailment struct {
	Claim string `json:"claim"`
	// Terms are the claim's classes that have a label.
	Terms []Term `json:"terms,omitempty"`
	// Axioms give the claim together, and no longer do if one is left out. There are none if it holds in every ontology.
	Axioms []Axiom `json:"axioms"`
}

// Axiom is one of the user's axioms, with its place.
type Axiom struct {
	compiler.Origin
	// Terms are its classes and properties that have a label.
	Terms []Term `json:"terms,omitempty"`
}
