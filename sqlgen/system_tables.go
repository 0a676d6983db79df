package sqlgen

import (
	"slices"
	"strings"

	"github.com/ontodb/ontodb/internal/dialect/plan"
	"github.com/ontodb/ontodb/internal/dictsql"
)

// EvidenceColumns are the columns of ontodb_annotation that hold the text of an annotation's line.
var EvidenceColumns = []string{"symbol", "gene_name", "relation", "evidence", "reference", "with_from", "taxon", "date", "assigned_by", "extension", "form", "written_term"}

// EntailedTable tells the inferred parents from the stated ones.
const EntailedTable = "ontodb_entailed"

// spelledColumns hold a fact of any relation as text. A class fact has the empty object.
var spelledColumns = slices.Concat(plan.Columns(plan.IntColumn, "relation"), plan.Columns(plan.TextColumn, "subject", "object", "datatype", "lang"))

var statementKey = dictsql.StatementKey

// planSystemTables adds the tables in which ontodb keeps its own records, and the views of them that users read.
func (s *Schema) planSystemTables() {
	add := func(name, comment string, primary []string, indexes []plan.Index, columns ...[]plan.Column) {
		s.addTable(plan.Table{Name: name, Stem: name, Comment: comment, Primary: primary, Indexes: indexes, Columns: slices.Concat(columns...)})
		s.systemTables = append(s.systemTables, name)
	}
	id := []string{"id"}
	add("ontodb_meta", "The format and layout of this database, and whether it is whole.", []string{"name"}, nil,
		plan.Columns(plan.NameColumn, "name"), plan.Columns(plan.TextColumn, "value"))
	add("ontodb_lock", "One row, which every writer updates first. It counts changes and steps of inference.", id, nil,
		plan.Columns(plan.IntColumn, "id"), plan.Columns(plan.BigColumn, "change_no", "step"), plan.Columns(plan.IntColumn, "program", "mode", "told"))
	add("ontodb_program", "Every version of the compiled ontology, encoded and in parts.", []string{"version", "part"}, nil,
		plan.Columns(plan.IntColumn, "version", "part"), plan.Columns(plan.TextColumn, "content"))
	add("ontodb_object", "A digest of each object that ontodb installed. Rewritten is that of the definition as a server keeps it, where that is not as given.", []string{"kind", "name"}, nil,
		plan.Columns(plan.NameColumn, "kind", "name", "digest"), plan.Optional(plan.NameColumn, "rewritten"))
	add("ontodb_predicate", "Classes and properties. A relation is a predicate's id, plus one if negated. Term is its IRI, stored as an individual's is.", id,
		[]plan.Index{{Columns: []string{"name"}}, {Columns: []string{"term"}}, {Columns: []string{"objects"}, Late: true}},
		plan.Columns(plan.IntColumn, "id"), plan.Columns(plan.TextColumn, "name", "iri", "term"), plan.Optional(plan.TextColumn, "label"), plan.Columns(plan.NameColumn, "objects", "datatype", "table_name"),
		plan.Columns(plan.FlagColumn, "direct", "negatable", "nullable", "hidden"))
	add("ontodb_parent", "The stated superclasses and superproperties of each predicate, and the direct ones that are inferred.", []string{"child", "parent"}, []plan.Index{{Columns: []string{"parent"}}},
		plan.Columns(plan.IntColumn, "child", "parent"))
	add(EntailedTable, "The rows of ontodb_parent that are inferred, and not stated.", []string{"child", "parent"}, nil, plan.Columns(plan.IntColumn, "child", "parent"))
	add("ontodb_alias", "What ontodb_tell takes for a predicate, but for the spellings that follow from a name such as GO:0005634.", []string{"alias", "class"}, nil,
		plan.Columns(plan.AliasColumn, "alias"), plan.Columns(plan.FlagColumn, "class"), plan.Columns(plan.IntColumn, "predicate"))
	add("ontodb_prefix", "The namespaces whose names are stored short. The empty prefix is the ontology's own.", id, nil,
		plan.Columns(plan.IntColumn, "id"), plan.Columns(plan.TextColumn, "prefix", "iri"))
	add("ontodb_axiom", "The axioms that ontodb_log shows, but for those that only say A SubClassOf B.", id, nil,
		plan.Columns(plan.IntColumn, "id"), plan.Columns(plan.TextColumn, "text", "file"), plan.Columns(plan.IntColumn, "line"))
	add("ontodb_rule", "The rules that have a conclusion.", id, []plan.Index{{Columns: []string{"conclusion"}, Late: true}},
		plan.Columns(plan.IntColumn, "id", "axiom"), plan.Optional(plan.IntColumn, "conclusion"), probeColumns)
	add("ontodb_premise", "The premises of each rule. Shape says which statement runs it, and the probe is a lookup that may spare that.\nOthers lists the relations of the other premises.", []string{"rule", "place"},
		[]plan.Index{{Columns: []string{"relation", "shape"}}},
		plan.Columns(plan.IntColumn, "rule", "place", "relation", "shape"), probeColumns, plan.Columns(plan.TextColumn, "others"))
	add(closureTable, "The classes and NULL rows that each class implies by itself, and a rule that concludes each. A large ontology has none.\n"+
		"A class lists itself if nothing else can follow for a new individual.", []string{"relation", "implied"}, nil,
		plan.Columns(plan.IntColumn, "relation", "implied", "object"), plan.Optional(plan.IntColumn, "rule"))
	add(depthTable, "The relations that have a table. Each is deeper than those at which its foreign keys point.", []string{"relation"}, nil,
		plan.Columns(plan.IntColumn, "relation", "depth"))
	s.planDictionary()
	add("ontodb_change", "Each command that wrote, and each row that a SQL client wrote. Times are UTC.", []string{"change_no"}, nil,
		plan.Columns(plan.BigColumn, "change_no"), plan.Columns(plan.NameColumn, "kind"), plan.Columns(plan.TimeColumn, "made_at"), plan.Columns(plan.IntColumn, "program"))
	add("ontodb_file", "The files that statements came from. File 0 stands for SQL clients.", id, nil,
		plan.Columns(plan.IntColumn, "id"), plan.Columns(plan.TextColumn, "source", "name", "digest", "kind", "mapping"), plan.Columns(plan.BigColumn, "change_no"))
	add("ontodb_row", "The row that a statement's line stands for, where its file is another database.", []string{"file", "line"}, nil,
		plan.Columns(plan.IntColumn, "file", "line"), plan.Columns(plan.TextColumn, "table_name", "row_key"))
	add("ontodb_assertion", "Every statement ever made, with the change that removed it, if one did.", statementKey, nil,
		factColumns, plan.Columns(plan.BigColumn, "change_no"), plan.Columns(plan.IntColumn, "seq", "file", "line"), plan.Optional(plan.BigColumn, "removed"))
	add(dictsql.QuadTable, "The named graph of each statement that has one. The statement itself says whether it still stands.", slices.Concat([]string{"graph"}, statementKey),
		[]plan.Index{{Columns: []string{"subject", "relation", "object", "change_no", "seq"}}, {Columns: []string{"relation", "object"}}},
		plan.Columns(plan.IntColumn, "graph"), factColumns, plan.Columns(plan.BigColumn, "change_no"), plan.Columns(plan.IntColumn, "seq"))
	var parts []string
	for _, part := range dictsql.Parts {
		parts = append(parts, part.Column)
		add(part.Table, part.Comment, id, []plan.Index{{Columns: []string{"checksum"}, Late: true}},
			plan.Columns(plan.RowColumn, "id"), plan.Columns(plan.IntColumn, "checksum"), plan.Columns(plan.TextColumn, part.Texts...))
	}
	add("ontodb_evidence", "Each line of an annotation file. Term is the class, as a relation, or -1 if the ontology lacks it.", []string{"negated", "gene", "change_no", "seq"}, nil,
		plan.Columns(plan.FlagColumn, "negated"), plan.Columns(plan.IntColumn, "gene"), plan.Columns(plan.BigColumn, "change_no"), plan.Columns(plan.IntColumn, "seq", "term", "file", "line"),
		plan.Columns(plan.IntColumn, parts...), plan.Optional(plan.BigColumn, "removed"))
	add("ontodb_ortholog", "Pairs of genes whose annotations are compared.", []string{"gene", "ortholog"}, nil, plan.Columns(plan.NameColumn, "gene", "ortholog"))
	add("ontodb_release", "The labels of changes.", []string{"label", "change_no"}, nil, plan.Columns(plan.NameColumn, "label"), plan.Columns(plan.BigColumn, "change_no"))
	add("ontodb_derived", "The files of derived sources, whose statements hold nothing alive.", []string{"file"}, nil, plan.Columns(plan.IntColumn, "file"))
	add(heldTable, "Statements that are withdrawn, and stand while a foreign key needs a class of the individual. A companion is the rest of what was said of one that was withdrawn whole.", statementKey, nil,
		factColumns, plan.Columns(plan.BigColumn, "change_no"), plan.Columns(plan.IntColumn, "seq", "individual"), plan.Columns(plan.FlagColumn, "companion", "retry"))
	add("ontodb_implied", "The types that foreign keys infer from the statements of ontology files.", []string{"relation", "subject"}, nil,
		factColumns[:2], plan.Columns(plan.IntColumn, "rule"))
	add("ontodb_queue", "The facts of outlets that have come and gone, until their bridges' targets have taken them.", []string{"bridge", "step"}, nil,
		plan.Columns(plan.IntColumn, "bridge"), plan.Columns(plan.BigColumn, "step", "change_no"), factColumns, plan.Columns(plan.FlagColumn, "holds"))
	add("ontodb_refusal", "The facts that bridges brought and this database has set aside.", []string{"file", "seq"}, nil,
		plan.Columns(plan.IntColumn, "file", "seq", "relation"), plan.Columns(plan.TextColumn, "subject", "object", "datatype", "lang", "reason"))

	s.addView("ontodb_term", "The classes and properties, and where each is stored.",
		// The empty column gives kind its collation; that of a constant would clash with some clients' own.
		"SELECT name, iri, label, CASE objects WHEN '' THEN "+s.dialect.Concat("objects", "'class'")+" ELSE 'property' END AS kind, table_name, direct\nFROM ontodb_predicate WHERE hidden = 0")
	s.addView("ontodb_annotation", "The annotations, with their evidence.", annotationQuery())
	s.addView("ontodb_statement", "Every statement ever made, in the ontology's words.",
		"SELECT s.text AS subject, p.name AS predicate, CASE WHEN p.objects <> '' THEN o.text END AS object, a.relation % 2 AS negated, o.datatype, o.lang,\n"+
			"  f.source, NULLIF(f.name, '') AS file, NULLIF(a.line, 0) AS line, a.change_no, a.removed\n"+
			"FROM ontodb_assertion a JOIN ontodb_predicate p ON p.id = a.relation - a.relation % 2 JOIN ontodb_file f ON f.id = a.file\n"+
			"  JOIN ontodb_node s ON s.id = a.subject JOIN ontodb_node o ON o.id = a.spelling")
}

// annotationQuery spells the standing lines. Each has all its parts, but outer joins keep a planner from starting at one.
func annotationQuery() string {
	texts := slices.Clone(EvidenceColumns)
	var joins string
	for _, part := range dictsql.Parts {
		joins += "\n  LEFT JOIN " + part.Table + " " + part.Column + " ON " + part.Column + ".id = e." + part.Column
		for i, name := range EvidenceColumns {
			if slices.Contains(part.Texts, name) {
				texts[i] = part.Column + "." + name
			}
		}
	}
	return "SELECT g.text AS gene, p.name AS term, e.negated,\n  " + strings.Join(texts, ", ") + ",\n  f.source, f.name AS file, e.line\n" +
		"FROM ontodb_evidence e JOIN ontodb_node g ON g.id = e.gene JOIN ontodb_predicate p ON p.id = e.term JOIN ontodb_file f ON f.id = e.file" + joins +
		"\nWHERE e.negated IN (0, 1) AND e.removed IS NULL"
}
