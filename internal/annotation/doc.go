// Package annotation finds the conflicts among annotations to an ontology such
// as the Gene Ontology: a gene is denied a term, and granted that term or one
// below it. It knows no SQL and prints nothing.
//
// [Check] goes from files to a report. A database takes the same steps apart:
//
//	terms := UsedTerms(ctx, inputs) // for compiler.Options.Annotated
//	h := FromProgram(program)
//	account := Read(ctx, h, inputs, o, store)
//	report := Report(h, Evidence{Annotations: stored}, query) // or only Conflicts
//
// Three things always hold. Every line of a file is counted once, as a comment,
// as accepted or as skipped for a reason. Conflicts depend only on the set of
// accepted lines, not on their order or on how they were divided among reads,
// and need only the lines of the genes that have a NOT line and of their
// orthologs. A conflict's id depends only on its two annotations' identities.
//
// [GAFWriter] and [Memberships.WriteGMT] export the propagated annotations.
package annotation
