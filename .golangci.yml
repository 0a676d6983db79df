version: "2"

run:
  tests: true
  # Wait for another run on the same machine, and do not fail.
  allow-serial-runners: true

linters:
  default: standard
  enable:
    - bidichk
    - depguard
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
    depguard:
      # Imports point down. Each rule is a floor, the highest first: "deny" lists its packages, and "files" exempts
      # them and those above. A package that no rule names is on the lowest floor, with the readers of files.
      rules:
        ways-in:
          list-mode: lax
          deny:
            - {pkg: github.com/ontodb/ontodb/internal/cli, desc: &ways-in "it is on a higher floor (the ways in)"}
            - {pkg: github.com/ontodb/ontodb/internal/serve, desc: *ways-in}
            - {pkg: github.com/ontodb/ontodb/internal/dist, desc: *ways-in}
          files:
            - &not-tests "!$test"
            - &not-test-support "!${config-path}/{internal/dbtest,internal/casetest}/**"
            - &not-ways-in "!${config-path}/{internal/cli,internal/serve,internal/dist,cmd}/**"
        library:
          list-mode: lax
          deny:
            - {pkg: github.com/ontodb/ontodb$, desc: &library "it is on a higher floor (the library)"}
            - {pkg: github.com/ontodb/ontodb/graph, desc: *library}
            - {pkg: github.com/ontodb/ontodb/bench, desc: *library}
          files: [
            *not-tests, *not-test-support, *not-ways-in,
            &not-root "!${config-path}/*.go",
            &not-library "!${config-path}/{graph,bench}/**",
          ]
        use-cases:
          list-mode: lax
          deny:
            - {pkg: github.com/ontodb/ontodb/internal/app, desc: &use-cases "it is on a higher floor (the use cases)"}
          files: [
            *not-tests, *not-test-support, *not-ways-in, *not-root, *not-library,
            &not-use-cases "!${config-path}/internal/app/**",
          ]
        deciding:
          list-mode: lax
          deny:
            - {pkg: github.com/ontodb/ontodb/internal/ingest, desc: &deciding "it is on a higher floor (deciding)"}
            - {pkg: github.com/ontodb/ontodb/internal/change, desc: *deciding}
            - {pkg: github.com/ontodb/ontodb/internal/annotation, desc: *deciding}
            - {pkg: github.com/ontodb/ontodb/internal/exchange, desc: *deciding}
            - {pkg: github.com/ontodb/ontodb/internal/qc, desc: *deciding}
            - {pkg: github.com/ontodb/ontodb/internal/paths, desc: *deciding}
            - {pkg: github.com/ontodb/ontodb/internal/entrez, desc: *deciding}
            - {pkg: github.com/ontodb/ontodb/internal/geneset, desc: *deciding}
            - {pkg: github.com/ontodb/ontodb/internal/enrich, desc: *deciding}
            - {pkg: github.com/ontodb/ontodb/internal/draw, desc: *deciding}
            - {pkg: github.com/ontodb/ontodb/internal/r2rml, desc: *deciding}
            - {pkg: github.com/ontodb/ontodb/internal/bootstrap, desc: *deciding}
          files: [
            *not-tests, *not-test-support, *not-ways-in, *not-root, *not-library, *not-use-cases,
            &not-deciding "!${config-path}/{internal/ingest,internal/change,internal/annotation,internal/qc,internal/exchange,internal/paths,internal/entrez,internal/geneset,internal/enrich,internal/draw,internal/r2rml,internal/bootstrap}/**",
          ]
        storing:
          list-mode: lax
          deny:
            - {pkg: github.com/ontodb/ontodb/internal/store, desc: &storing "it is on a higher floor (storing)"}
            - {pkg: github.com/ontodb/ontodb/internal/graphstore, desc: *storing}
            - {pkg: github.com/ontodb/ontodb/internal/scratch, desc: *storing}
          files: [
            *not-tests, *not-test-support, *not-ways-in, *not-root, *not-library, *not-use-cases, *not-deciding,
            &not-storing "!${config-path}/{internal/store,internal/graphstore,internal/scratch}/**",
          ]
        engines:
          list-mode: lax
          deny:
            - {pkg: github.com/ontodb/ontodb/internal/engine, desc: &engines "it is on a higher floor (the engines)"}
          files: [
            *not-tests, *not-test-support, *not-ways-in, *not-root, *not-library, *not-use-cases, *not-deciding, *not-storing,
            &not-engines "!${config-path}/internal/engine/**",
          ]
        sql:
          list-mode: lax
          deny:
            - {pkg: github.com/ontodb/ontodb/sqlgen, desc: &sql "it is on a higher floor (SQL)"}
            - {pkg: github.com/ontodb/ontodb/internal/dialect, desc: *sql}
            - {pkg: github.com/ontodb/ontodb/internal/dictsql, desc: *sql}
            - {pkg: github.com/ontodb/ontodb/internal/drift, desc: *sql}
            - {pkg: github.com/ontodb/ontodb/internal/sparqlsql, desc: *sql}
            - {pkg: github.com/ontodb/ontodb/internal/graphsql, desc: *sql}
            - {pkg: github.com/ontodb/ontodb/internal/usersql, desc: *sql}
          files: [
            *not-tests, *not-test-support, *not-ways-in, *not-root, *not-library, *not-use-cases, *not-deciding, *not-storing, *not-engines,
            &not-sql "!${config-path}/{sqlgen,internal/dialect,internal/dictsql,internal/drift,internal/sparqlsql,internal/graphsql,internal/usersql}/**",
          ]
        reasoning:
          list-mode: lax
          deny:
            - {pkg: github.com/ontodb/ontodb/internal/reason, desc: &reasoning "it is on a higher floor (reasoning)"}
            - {pkg: github.com/ontodb/ontodb/internal/why, desc: *reasoning}
            - {pkg: github.com/ontodb/ontodb/internal/justify, desc: *reasoning}
            - {pkg: github.com/ontodb/ontodb/internal/ancestry, desc: *reasoning}
          files: [
            *not-tests, *not-test-support, *not-ways-in, *not-root, *not-library, *not-use-cases, *not-deciding, *not-storing, *not-engines, *not-sql,
            &not-reasoning "!${config-path}/{internal/reason,internal/why,internal/justify,internal/ancestry}/**",
          ]
        meaning:
          list-mode: lax
          deny:
            - {pkg: github.com/ontodb/ontodb/compiler, desc: &meaning "it is on a higher floor (meaning)"}
            - {pkg: github.com/ontodb/ontodb/proof, desc: *meaning}
            - {pkg: github.com/ontodb/ontodb/owl, desc: *meaning}
            - {pkg: github.com/ontodb/ontodb/internal/classify, desc: *meaning}
            - {pkg: github.com/ontodb/ontodb/internal/notation, desc: *meaning}
            - {pkg: github.com/ontodb/ontodb/internal/entity, desc: *meaning}
            - {pkg: github.com/ontodb/ontodb/internal/glossary, desc: *meaning}
            - {pkg: github.com/ontodb/ontodb/internal/taxon, desc: *meaning}
            - {pkg: github.com/ontodb/ontodb/internal/query, desc: *meaning}
            - {pkg: github.com/ontodb/ontodb/internal/programcodec, desc: *meaning}
            - {pkg: github.com/ontodb/ontodb/internal/catalog, desc: *meaning}
            - {pkg: github.com/ontodb/ontodb/internal/axiomcodec, desc: *meaning}
            - {pkg: github.com/ontodb/ontodb/internal/report, desc: *meaning}
            - {pkg: github.com/ontodb/ontodb/internal/formats/swrl, desc: *meaning}
          files: [
            *not-tests, *not-test-support, *not-ways-in, *not-root, *not-library, *not-use-cases, *not-deciding, *not-storing, *not-engines, *not-sql, *not-reasoning,
            &not-meaning "!${config-path}/{compiler,proof,owl,internal/classify,internal/notation,internal/entity,internal/glossary,internal/taxon,internal/query,internal/catalog,internal/programcodec,internal/axiomcodec,internal/report,internal/formats/swrl}/**",
          ]
        drivers:
          list-mode: lax
          deny:
            - {pkg: github.com/go-sql-driver, desc: &drivers "only a package below internal/engine imports a driver"}
            - {pkg: github.com/jackc, desc: *drivers}
            - {pkg: modernc.org, desc: *drivers}
          files: [*not-tests, *not-test-support, "!${config-path}/internal/engine/*/**"]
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
