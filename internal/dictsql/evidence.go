package dictsql

// Part is a dictionary of some columns of annotation lines, which many lines agree in.
// Its table has an id, a checksum by which ontodb finds a row again, and the texts.
type Part struct {
	// Column is the one of ontodb_evidence that holds the id of a row of Table.
	Column, Table, Comment string
	Texts                  []string
}

// Parts hold between them all the texts of a line but its gene.
var Parts = [...]Part{
	{
		Column: "product", Table: "ontodb_product", Comment: "What annotation lines say of their gene products.",
		Texts: []string{"symbol", "gene_name", "taxon", "type", "synonyms"},
	},
	{
		Column: "method", Table: "ontodb_method", Comment: "How, when and by whom annotations were made. Aspect is set only where the ontology does not give it.",
		Texts: []string{"relation", "evidence", "date", "assigned_by", "aspect"},
	},
	{
		Column: "citation", Table: "ontodb_citation", Comment: "The references of annotation lines.",
		Texts: []string{"reference"},
	},
	{
		Column: "detail", Table: "ontodb_detail", Comment: "The remaining columns of annotation lines.",
		Texts: []string{"with_from", "extension", "form", "written_term"},
	},
}
