package axiomcodec

import (
	"errors"
	"reflect"
	"testing"

	"github.com/ontodb/ontodb/owl"
)

// fill gives every field a value, and nests expressions to some depth. Texts repeat, as IRIs do.
func fill(t *testing.T, v reflect.Value, name string, depth int) {
	switch v.Kind() {
	case reflect.String:
		v.SetString(name)
	case reflect.Int:
		v.SetInt(300 + int64(depth))
	case reflect.Bool:
		v.SetBool(true)
	case reflect.Pointer:
		v.Set(reflect.New(v.Type().Elem()))
		fill(t, v.Elem(), name, depth)
	case reflect.Slice:
		if depth > 0 {
			v.Set(reflect.MakeSlice(v.Type(), 1, 1))
			fill(t, v.Index(0), name, depth-1)
		}
	case reflect.Struct:
		for i := range v.NumField() {
			fill(t, v.Field(i), v.Type().Field(i).Name, depth)
		}
	default:
		t.Fatalf("%s is a %s: encode it, and fill it here", name, v.Kind())
	}
}

func TestEveryFieldIsEncoded(t *testing.T) {
	want := []owl.Axiom{{}, {Kind: owl.SubClassOf, Classes: []owl.Expression{{Op: owl.Named, IRI: owl.Thing}}}}
	fill(t, reflect.ValueOf(&want[0]).Elem(), "", 3)
	got, err := Decode(Encode([]*owl.Axiom{&want[0], &want[1]}))
	if err != nil || !reflect.DeepEqual(got, want) {
		t.Errorf("got %+v, %v\nwant %+v", got, err, want)
	}
}

func TestTruncationIsAnError(t *testing.T) {
	var a owl.Axiom
	fill(t, reflect.ValueOf(&a).Elem(), "", 2)
	stored := Encode([]*owl.Axiom{&a})
	for size := 1; size < len(stored); size++ {
		if _, err := Decode(stored[:size]); !errors.Is(err, ErrDamaged) {
			t.Errorf("the first %d bytes gave %v", size, err)
		}
	}
}
