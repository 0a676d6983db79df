// Package erp makes up measurements for the example ontology erp.ttl.
//
// They are synthetic and seeded: the same on every machine, and a shorter
// table is the start of a longer one.
package erp

import (
	"fmt"
	"math/rand/v2"
	"strconv"
)

// ExampleRows is the length of the table that ships as erp-data.csv.
const ExampleRows = 200

// Measurement is one component of a waveform.
type Measurement struct {
	ID, Stimulus, Region string
	// Latency is in milliseconds, and Intensity in microvolts.
	Latency   int
	Intensity float64
}

var (
	sides   = []string{"L", "M", "R"}
	lobes   = []string{"FRON", "CENT", "PAR", "OCC"}
	stimuli = []string{"word", "nonword"}
)

// peaks are what the components scatter around. A peak's lobe is "" if any will do.
var peaks = []struct {
	lobe string
	// The latency is in milliseconds, and the size in hundredths of a microvolt.
	latency, spread, size int
}{
	{"OCC", 105, 30, 400}, {"OCC", 180, 35, -500}, {"FRON", 200, 45, 350}, {"OCC", 260, 35, -250}, {"PAR", 260, 35, -250},
	{"OCC", 260, 35, 200}, {"FRON", 300, 45, 450}, {"CENT", 420, 70, -400}, {"", 600, 90, 500}, {"", 400, 180, 0},
}

// Measurements returns the first n.
func Measurements(n int) []Measurement {
	// Only the generator's own output is used, since that is specified and so cannot change with Go.
	source := rand.NewPCG(2010, 5)
	below := func(limit int) int { return int(source.Uint64() % uint64(limit)) }
	around := func(centre, spread int) int { return centre + below(2*spread+1) + below(2*spread+1) - 2*spread }
	all := make([]Measurement, n)
	for i := range all {
		peak := peaks[below(len(peaks))]
		if peak.lobe == "" {
			peak.lobe = lobes[below(len(lobes))]
		}
		all[i] = Measurement{
			ID:        fmt.Sprintf("c%06d", i+1),
			Stimulus:  stimuli[below(len(stimuli))],
			Region:    sides[below(len(sides))] + peak.lobe,
			Latency:   around(peak.latency, peak.spread),
			Intensity: float64(around(peak.size, 150)) / 100,
		}
	}
	return all
}

// CSV returns the first n measurements as a table, to be loaded with the class Component.
func CSV(n int) []byte {
	text := []byte("synthetic id,stimulus,region of interest,peak latency,intensity mean\n")
	for _, m := range Measurements(n) {
		text = fmt.Appendf(text, "%s,%s,%s,%d,%s\n", m.ID, m.Stimulus, m.Region, m.Latency, strconv.FormatFloat(m.Intensity, 'f', 2, 64))
	}
	return text
}
