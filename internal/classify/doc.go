// Package classify works out what an ontology entails through individuals that have no name.
//
// It saturates, as ELK does (Kazakov, Krötzsch and Simančík, "The Incredible ELK"). An element stands for every
// individual that is in some concepts, its root, and collects all that holds of them. "Some r C" links it to the element
// of C, from which consequences pass back up. What passes down, by an inverse or a universal restriction, makes an
// element with a larger root (Kazakov, "Consequence-Driven Reasoning for Horn SHIQ Ontologies").
//
// [Classify] reads the class hierarchy off the elements, and [Derive] turns them into rules about named individuals.
// Where such rules fall short within OWL 2 EL, it adds clauses over stand-ins for the unnamed ones.
//
// Every result is sound, and does not take different names to be different things. It is complete unless it has a
// [Gap]. It does not depend on how the work was shared between processors.
package classify

// Gap is a reason why a result may be incomplete.
type Gap struct {
	// Axiom indexes the axioms that were given. It is -1 if no single one is the cause.
	Axiom  int
	Reason string
}
