// Package entailment holds the classifier and the compiled rules against independent oracles, with no database:
// a bounded chase, Konclude, and the hierarchies that are published with real ontologies.
package entailment
