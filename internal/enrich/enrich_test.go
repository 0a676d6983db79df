package enrich

import (
	"bytes"
	"fmt"
	"math"
	"math/big"
	"strings"
	"testing"

	"github.com/ontodb/ontodb/internal/geneset"
)

// exactly gives both tests by their definitions, in integers, as natural logarithms.
func exactly(s sampling, count int) (twoSided, over float64) {
	choose := func(n, k int) *big.Int { return new(big.Int).Binomial(int64(n), int64(k)) }
	ways := func(k int) *big.Int {
		return new(big.Int).Mul(choose(s.marked, k), choose(s.population-s.marked, s.drawn-k))
	}
	observed, unlikely, greater := ways(count), new(big.Int), new(big.Int)
	for k := s.least(); k <= s.most(); k++ {
		n := ways(k)
		if n.Cmp(observed) <= 0 {
			unlikely.Add(unlikely, n)
		}
		if k >= count {
			greater.Add(greater, n)
		}
	}
	log := func(n *big.Int) float64 {
		mantissa := new(big.Float)
		exponent := new(big.Float).SetInt(n).MantExp(mantissa)
		fraction, _ := mantissa.Float64()
		return math.Log(fraction) + float64(exponent)*math.Ln2
	}
	all := log(choose(s.population, s.drawn))
	return log(unlikely) - all, log(greater) - all
}

func checkBothTests(t *testing.T, s sampling, count int) {
	t.Helper()
	twoSided, over := exactly(s, count)
	// A difference of logarithms is a relative error.
	const tolerance = 1e-8
	if got := s.twoSided(count).log; !(math.Abs(got-twoSided) < tolerance) {
		t.Errorf("%d of %+v: the two-sided logarithm is %v, and should be %v", count, s, got, twoSided)
	}
	if got := s.over(count).log; !(math.Abs(got-over) < tolerance) {
		t.Errorf("%d of %+v: the one-sided logarithm is %v, and should be %v", count, s, got, over)
	}
}

func TestFisherOnEverySmallTable(t *testing.T) {
	for population := 1; population <= 16; population++ {
		for marked := 0; marked <= population; marked++ {
			for drawn := 0; drawn <= population; drawn++ {
				s := sampling{population, marked, drawn}
				for count := s.least(); count <= s.most(); count++ {
					checkBothTests(t, s, count)
				}
			}
		}
	}
}

func TestFisherOnLargeTables(t *testing.T) {
	for _, s := range []sampling{{33239, 7556, 276}, {20000, 10000, 200}, {1000000, 250, 260}, {400, 390, 200}} {
		for _, count := range []int{s.least(), s.mode(), min(s.mode()+1, s.most()), (s.mode() + s.most()) / 2, s.most()} {
			checkBothTests(t, s, count)
		}
	}
}

func TestTinyProbabilitiesKeepTheirDigits(t *testing.T) {
	s := sampling{population: 20000, marked: 300, drawn: 300}
	want := new(big.Float).Quo(big.NewFloat(1), new(big.Float).SetInt(new(big.Int).Binomial(20000, 300))).Text('g', 6)
	if got := s.twoSided(300).Text(6); got != want || !strings.Contains(got, "e-6") {
		t.Errorf("p is %s, and should be %s", got, want)
	}
	almostRound := Probability{-400*math.Ln10 - 1e-9}
	if got := almostRound.Text(6); got != "1e-400" {
		t.Errorf("9.99999999e-401 is spelled %s", got)
	}
}

func TestCorrections(t *testing.T) {
	ps := []float64{0.001, 0.02, 0.021, 0.3, 0.9}
	for correction, want := range map[Correction]string{BenjaminiHochberg: "0.005 0.035 0.035 0.375 0.9", Bonferroni: "0.005 0.1 0.105 1 1"} {
		tests := make([]Test, len(ps))
		for i, p := range ps {
			tests[i].P = Probability{math.Log(p)}
		}
		correct(tests, correction)
		var got []string
		for _, test := range tests {
			got = append(got, test.Q.Text(6))
		}
		if strings.Join(got, " ") != want {
			t.Errorf("%s gives %s, and should give %s", correction, got, want)
		}
	}
}

func studyOf(counts ...[2]int) *geneset.Study {
	study := &geneset.Study{Size: 20, PopulationSize: 100}
	for i, c := range counts {
		term := geneset.Term{ID: fmt.Sprint("X:", i), Label: "a <b> & \x01c"}
		study.Terms = append(study.Terms, geneset.StudyTerm{Term: term, Genes: make([]geneset.Gene, c[0]), PopulationCount: c[1]})
	}
	return study
}

func TestAbsentTermsAreTestedOnRequest(t *testing.T) {
	study := studyOf([2]int{10, 12}, [2]int{0, 60}, [2]int{4, 20})
	if r := Run(study, Options{}); len(r.Tests) != 2 || r.Significant != 1 {
		t.Errorf("by default %d of %d tests are significant", r.Significant, len(r.Tests))
	}
	if r := Run(study, Options{Absent: true}); len(r.Tests) != 3 || r.Significant != 2 || r.Tests[0].Term.ID != "X:1" {
		t.Errorf("with the absent term: %+v", r)
	}
	if r := Run(study, Options{Absent: true, Over: true}); r.Significant != 1 || r.Tests[2].P != certain {
		t.Errorf("one-sided, with the absent term: %+v", r)
	}
}

func TestPlotKeepsLabelsAsText(t *testing.T) {
	for want, study := range map[string]*geneset.Study{"more genes": studyOf([2]int{10, 12}), "not significant": studyOf([2]int{4, 20})} {
		var svg bytes.Buffer
		if err := Run(study, Options{}).Plot(&svg, "svg"); err != nil {
			t.Fatal(err)
		}
		if !strings.Contains(svg.String(), "a &lt;b&gt; &amp; c") || !strings.Contains(svg.String(), want) {
			t.Errorf("the plot lacks the label or %q:\n%s", want, &svg)
		}
	}
}
