version: "2"

run:
  tests: true
  # Wait for another run on the same machine, and do not fail.
  allow-serial-runners: true

linters:
  default: standard
  enable:
    - bidichk
    - durationcheck
    - errorlint
    - gocheckcompilerdirectives
    - makezero
    - nilnesserr
    - nolintlint
    - reassign
    - rowserrcheck
    - wastedassign
  settings:
    errcheck:
      exclude-functions:
        # It is deferred, and fails by design after a commit.
        - (*database/sql.Tx).Rollback
    errorlint:
      # %v is the way to keep a cause out of an error's API.
      errorf: false
    nolintlint:
      require-explanation: true
      require-specific: true
    staticcheck:
      # The defaults, less the QF group, which only offers other ways to write the same.
      checks: [all, -QF*, -ST1000, -ST1003, -ST1016, -ST1020, -ST1021, -ST1022]
  exclusions:
    presets:
      - std-error-handling

formatters:
  enable:
    - gofmt

issues:
  max-issues-per-linter: 0
  max-same-issues: 0
