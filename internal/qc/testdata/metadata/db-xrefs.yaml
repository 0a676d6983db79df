- database: UniProtKB
  synonyms: [UniProt]
  entity_types:
    - {type_name: protein, id_syntax: 'P\d{5}(-\d+)?', example_id: "UniProtKB:P00001"}
- database: PMID
  entity_types:
    - {type_name: entity, id_syntax: '[0-9]+'}
- database: ZFIN
  entity_types:
    - {type_name: gene, id_syntax: 'ZDB-GENE-[0-9]+'}
- database: GO
- database: GO_REF
- database: PANTHER
- database: ComplexPortal
