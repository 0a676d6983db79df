package gaf

import (
	"cmp"
	"slices"
	"strings"
)

// evidenceCodes follows gaf-eco-mapping.txt of the Evidence and Conclusion
// Ontology (CC0). Where that gives an id to two codes, the default one is here.
var evidenceCodes = map[string]string{
	"ECO:0000269": "EXP", "ECO:0000314": "IDA", "ECO:0000353": "IPI",
	"ECO:0000315": "IMP", "ECO:0000316": "IGI", "ECO:0000270": "IEP",

	"ECO:0006056": "HTP", "ECO:0007005": "HDA", "ECO:0007001": "HMP",
	"ECO:0007003": "HGI", "ECO:0007007": "HEP",

	"ECO:0000318": "IBA", "ECO:0000319": "IBD", "ECO:0000320": "IKR", "ECO:0000321": "IRD",

	"ECO:0000250": "ISS", "ECO:0000031": "ISS", "ECO:0000266": "ISO", "ECO:0000247": "ISA",
	"ECO:0000255": "ISM", "ECO:0000317": "IGC", "ECO:0000354": "IGC", "ECO:0000245": "RCA",

	"ECO:0000304": "TAS", "ECO:0000303": "NAS", "ECO:0000305": "IC", "ECO:0000307": "ND",

	"ECO:0000501": "IEA", "ECO:0000256": "IEA", "ECO:0007322": "IEA", "ECO:0000265": "IEA",
	"ECO:0000249": "IEA", "ECO:0000363": "IEA",
	// Other editions of the mapping use these for automatic assertions.
	"ECO:0000322": "IEA", "ECO:0000323": "IEA", "ECO:0000366": "IEA", "ECO:0007669": "IEA",
}

// relationNames gives the names that GAF uses to the ids that GPAD 2.0 uses.
var relationNames = map[string]string{
	// From a gene to a term.
	"RO:0002327":  "enables",
	"RO:0002326":  "contributes_to",
	"RO:0002331":  "involved_in",
	"RO:0002263":  "acts_upstream_of",
	"RO:0004034":  "acts_upstream_of_positive_effect",
	"RO:0004035":  "acts_upstream_of_negative_effect",
	"RO:0002264":  "acts_upstream_of_or_within",
	"RO:0004032":  "acts_upstream_of_or_within_positive_effect",
	"RO:0004033":  "acts_upstream_of_or_within_negative_effect",
	"RO:0001025":  "located_in",
	"RO:0002432":  "is_active_in",
	"RO:0002325":  "colocalizes_with",
	"BFO:0000050": "part_of",

	// In extensions.
	"BFO:0000051": "has_part",
	"BFO:0000066": "occurs_in",
	"RO:0000057":  "has_participant",
	"RO:0002092":  "happens_during",
	"RO:0002211":  "regulates",
	"RO:0002212":  "negatively_regulates",
	"RO:0002213":  "positively_regulates",
	"RO:0002233":  "has_input",
	"RO:0002234":  "has_output",
	"RO:0002296":  "results_in_development_of",
	"RO:0002297":  "results_in_formation_of",
	"RO:0002298":  "results_in_morphogenesis_of",
	"RO:0002315":  "results_in_acquisition_of_features_of",
	"RO:0002400":  "has_direct_input",
	"RO:0002491":  "existence_starts_and_ends_during",
	"RO:0002565":  "results_in_movement_of",
}

// geneRelations are those that GAF 2.2 allows between a gene and a term of the Gene Ontology.
var geneRelations = []string{
	"enables", "contributes_to", "involved_in", "located_in", "is_active_in", "colocalizes_with", "part_of",
	"acts_upstream_of", "acts_upstream_of_positive_effect", "acts_upstream_of_negative_effect",
	"acts_upstream_of_or_within", "acts_upstream_of_or_within_positive_effect", "acts_upstream_of_or_within_negative_effect",
}

// IsGeneRelation reports whether a name is one of the relations that GAF allows between a gene and a term.
func IsGeneRelation(name string) bool { return slices.Contains(geneRelations, name) }

// GeneRelations lists the names that [IsGeneRelation] knows.
func GeneRelations() []string { return slices.Clone(geneRelations) }

// Relation returns the name by which lines call a relation that is given by its id, label or name.
func Relation(given string) string {
	if IsID(given) {
		return cmp.Or(relationNames[strings.ToUpper(given)], given)
	}
	return strings.ReplaceAll(strings.ToLower(given), " ", "_")
}

// typeNames gives the names that GAF uses to the ids of the types that GPI 2.0 uses.
var typeNames = map[string]string{
	"PR:000000001": "protein", "CHEBI:36080": "protein", "GO:0032991": "protein_complex",
	"SO:0000704": "gene", "SO:0001217": "protein_coding_gene", "SO:0001263": "ncRNA_gene", "SO:0000336": "pseudogene",
	"SO:0000673": "transcript", "SO:0000234": "mRNA", "SO:0000655": "ncRNA", "SO:0001877": "lnc_RNA",
	"SO:0000252": "rRNA", "SO:0000253": "tRNA", "SO:0000274": "snRNA", "SO:0000275": "snoRNA", "SO:0000276": "miRNA",
}
