- relation: occurs_in
  namespaces: [GO]
  primary_root_terms: ["GO:0003674", "GO:0008150"]
  cardinality: 1
