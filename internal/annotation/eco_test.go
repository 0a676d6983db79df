package annotation

import (
	"testing"

	"github.com/ontodb/ontodb/internal/corpus"
)

func TestPublishedECOMappings(t *testing.T) {
	for file, want := range map[string]map[string]string{
		"curation/gaf-eco-mapping-derived.txt": {"ECO:0005589": "IDA", "ECO:0000364": "IEA", "ECO:0000320": "IKR"},
		"go/gpad/gaf-eco-mapping.txt":          {"ECO:0000314": "IDA", "ECO:0005589": ""},
	} {
		codes, err := ReadECO(t.Context(), corpus.Path(t, file), nil)
		if err != nil {
			t.Fatal(err)
		}
		for id, code := range want {
			if codes[id] != code {
				t.Errorf("%s gives %s the code %q, want %q", file, id, codes[id], code)
			}
		}
	}
}
