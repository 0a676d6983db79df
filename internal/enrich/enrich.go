// Package enrich tests which terms a study of genes has more or less often than its population, and plots the result.
//
// Each term gets Fisher's exact test, summed in logarithms so that no p-value is rounded to 0.
// The correction for multiple tests counts every term that was tested, whether it is listed or not.
package enrich

import (
	"cmp"
	"slices"
	"strings"

	"github.com/ontodb/ontodb/internal/diag"
	"github.com/ontodb/ontodb/internal/geneset"
)

// Correction is a way to allow for testing many terms.
type Correction string

// BenjaminiHochberg bounds the expected share of false findings, and Bonferroni the chance of any.
const (
	BenjaminiHochberg Correction = "bh"
	Bonferroni        Correction = "bonferroni"
)

// DefaultAlpha is the greatest q of a significant term, unless [Options] say otherwise.
const DefaultAlpha = 0.05

// Options adjust [Run]. The zero value is the two-sided test of the study's terms, with Benjamini and Hochberg's correction.
type Options struct {
	// Over tests only whether the study has more of a term.
	Over       bool
	Correction Correction
	// Absent also tests the terms of the population that no gene of the study has.
	Absent bool
	Alpha  float64
}

// Validate finds a mistake in the options.
func (o Options) Validate() error {
	switch {
	case o.Correction != "" && o.Correction != BenjaminiHochberg && o.Correction != Bonferroni:
		return diag.New(diag.Usage, "%q is not a correction", o.Correction).Fix("give %s or %s", BenjaminiHochberg, Bonferroni)
	case !(o.Alpha >= 0 && o.Alpha <= 1):
		return diag.New(diag.Usage, "--alpha cannot be %v", o.Alpha).Fix("give a number above 0 and at most 1, such as 0.05")
	}
	return nil
}

// Result is the tests of a study.
type Result struct {
	// Options have their defaults filled in.
	Options
	StudySize, PopulationSize int
	// Tests are in order of p and then of term. The first Significant ones have a q of at most Alpha.
	Tests       []Test
	Significant int
}

// Test is that of one term.
type Test struct {
	geneset.StudyTerm
	// Fold is the term's share of the study over its share of the population.
	Fold float64
	// Q is P, corrected.
	P, Q Probability
}

// Run tests the terms of a study.
func Run(study *geneset.Study, o Options) *Result {
	o.Correction, o.Alpha = cmp.Or(o.Correction, BenjaminiHochberg), cmp.Or(o.Alpha, DefaultAlpha)
	r := &Result{Options: o, StudySize: study.Size, PopulationSize: study.PopulationSize}
	test := sampling.twoSided
	if o.Over {
		test = sampling.over
	}
	for _, term := range study.Terms {
		count := len(term.Genes)
		if count > 0 || o.Absent {
			p := test(sampling{population: study.PopulationSize, marked: term.PopulationCount, drawn: study.Size}, count)
			fold := float64(count*study.PopulationSize) / float64(study.Size*term.PopulationCount)
			r.Tests = append(r.Tests, Test{StudyTerm: term, Fold: fold, P: p})
		}
	}
	slices.SortFunc(r.Tests, func(a, b Test) int {
		return cmp.Or(cmp.Compare(a.P.log, b.P.log), strings.Compare(a.Term.ID, b.Term.ID))
	})
	correct(r.Tests, o.Correction)
	for r.Significant < len(r.Tests) && r.Tests[r.Significant].Q.Float() <= o.Alpha*(1+rounding) {
		r.Significant++
	}
	return r
}

// rounding lets a q that is exactly alpha count as significant, though it went through logarithms.
const rounding = 1e-9

// correct gives a Q to tests that are in order of P.
func correct(tests []Test, correction Correction) {
	all := float64(len(tests))
	least := certain
	for i := range slices.Backward(tests) {
		factor := all
		if correction == BenjaminiHochberg {
			factor = all / float64(i+1)
		}
		least.log = min(least.log, tests[i].P.times(factor).log)
		tests[i].Q = least
	}
}
