GO ?= go

# A source archive has no git history to describe.
VERSION ?= $(shell git describe --tags --always --dirty 2>/dev/null || echo devel)

# Extra flags for go test, as in: make test TESTFLAGS='-run /sqlite'
TESTFLAGS ?=
# Which benchmarks to run, as a regular expression.
BENCH ?= .
# The systems that make dist builds for, and where it writes.
TARGETS ?= linux/amd64 linux/arm64 darwin/amd64 darwin/arm64 windows/amd64
DIST ?= dist

.PHONY: build test test-all api lint bench demo dist cluster cluster-stop test-cluster clean

build:
	CGO_ENABLED=0 $(GO) build -ldflags '-X main.version=$(VERSION)' -o bin/ontodb ./cmd/ontodb

# The quick tests: SQLite throughout, and a few scripts on each server. Vetting is left to make lint.
test:
	$(GO) test -short -vet=off $(TESTFLAGS) ./...

# Every test, on every engine and in both layouts. A package can pass the default 10 minutes.
test-all:
	$(GO) test -timeout 45m -vet=off $(TESTFLAGS) ./...

# Fails if a program written against the last release would no longer compile.
api:
	GO='$(GO)' .ci/api

lint:
	@files=$$(gofmt -l .) || exit; \
	if [ -n "$$files" ]; then echo "gofmt would change:"; echo "$$files"; exit 1; fi
	golangci-lint run ./...

# One package at a time, so that they do not compete for cores.
bench:
	$(GO) test -p 1 -timeout 0 -run '^$$' -bench '$(BENCH)' -benchmem $(TESTFLAGS) ./...

demo: build
	sh docs/demo.sh

dist:
	GO='$(GO)' $(GO) run ./internal/dist -version '$(VERSION)' -o '$(DIST)' $(TARGETS)

# Three Galera nodes on loopback, whose data lasts until cluster-stop.
cluster:
	$(GO) build -o bin/cluster ./internal/dbtest/cluster
	@bin/cluster start

cluster-stop:
	@$(GO) run ./internal/dbtest/cluster stop

# These tests start a cluster of their own, and kill its nodes.
test-cluster:
	$(GO) test -timeout 30m $(TESTFLAGS) ./internal/clustertest -cluster

clean:
	rm -rf bin dist
