eco_usage_constraints:
  - {go_evidence: IDA, allowed_reference: 'PMID:[0-9]+', with_presence: disallowed}
  - {go_evidence: IGI, allowed_reference: 'PMID:[0-9]+', with_presence: mandatory}
  - {go_evidence: IEA, with_presence: mandatory}
