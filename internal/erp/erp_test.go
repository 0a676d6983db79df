package erp_test

import (
	"bytes"
	"flag"
	"os"
	"testing"

	"github.com/ontodb/ontodb/internal/erp"
)

var update = flag.Bool("update", false, "write the example table again")

func TestExampleTableIsReproduced(t *testing.T) {
	const path = "../../ontologies/erp-data.csv"
	want := erp.CSV(erp.ExampleRows)
	if *update {
		if err := os.WriteFile(path, want, 0o666); err != nil {
			t.Fatal(err)
		}
	}
	if got, err := os.ReadFile(path); err != nil || !bytes.Equal(got, want) {
		t.Errorf("%s is not what the generator gives (%v); run this test with -update", path, err)
	}
	if !bytes.HasPrefix(erp.CSV(2*erp.ExampleRows), want) {
		t.Error("a longer table does not begin with the example")
	}
}
