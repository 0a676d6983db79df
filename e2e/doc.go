// Package e2e tests the library from outside, on every engine and in both layouts:
// worked examples, published data, the W3C's suites, and properties held against naive oracles.
//
// The command line has end-to-end tests of its own, the scripts in cmd/ontodb/testdata.
package e2e
