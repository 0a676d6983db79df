- id: GO_REF:0000001
  is_obsolete: true
- id: GO_REF:0000002
  alt_id: ["GO_REF:0000007"]
  external_accession: ["ZFIN:ZDB-PUB-2"]
- id: GO_REF:0000033
- id: GO_REF:0000118
