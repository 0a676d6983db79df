package programcodec

import (
	"errors"
	"reflect"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/ontodb/ontodb/compiler"
	"github.com/ontodb/ontodb/internal/catalog"
)

// filler gives every field a value of its own, and makes one of the booleans true.
type filler struct {
	t                         *testing.T
	values, booleans, theTrue int
}

func (f *filler) fill(v reflect.Value, path string) {
	f.values++
	switch v.Kind() {
	case reflect.String:
		v.SetString(path + strconv.Itoa(f.values))
	case reflect.Int, reflect.Int32:
		v.SetInt(int64(f.values * (1 - f.values%2*2)))
	case reflect.Bool:
		v.SetBool(f.booleans == f.theTrue)
		f.booleans++
	case reflect.Pointer:
		v.Set(reflect.New(v.Type().Elem()))
		f.fill(v.Elem(), path)
	case reflect.Slice:
		v.Set(reflect.MakeSlice(v.Type(), 2, 2))
		f.fill(v.Index(0), path)
		f.fill(v.Index(1), path)
	case reflect.Struct:
		for i := range v.NumField() {
			f.fill(v.Field(i), path+"."+v.Type().Field(i).Name)
		}
	default:
		if path != ".Options.Annotated" && path != ".Catalog" {
			f.t.Fatalf("Program%s is a %s: encode it, and fill it here", path, v.Kind())
		}
	}
}

// eachFilled visits values of a type in which, between them, every field is set.
func eachFilled[T any](t *testing.T, visit func(*T)) {
	for theTrue, booleans := 0, 1; theTrue < booleans; theTrue++ {
		value, f := new(T), &filler{t: t, theTrue: theTrue}
		f.fill(reflect.ValueOf(value).Elem(), "")
		booleans = f.booleans
		visit(value)
	}
}

func roundTrip(t *testing.T, encode func(*compiler.Program) ([]byte, error), p *compiler.Program) *compiler.Program {
	t.Helper()
	stored, err := encode(p)
	if err != nil {
		t.Fatal(err)
	}
	decoded, err := Decode(stored)
	if err != nil {
		t.Fatal(err)
	}
	return decoded
}

func encodeAlone(p *compiler.Program) ([]byte, error) { return Encode(p, &catalog.Summary{}) }

func TestEveryFieldOfTheSummaryIsEncoded(t *testing.T) {
	eachFilled(t, func(summary *catalog.Summary) {
		stored, err := Encode(&compiler.Program{}, summary)
		if err != nil {
			t.Fatal(err)
		}
		head, err := new(Decoder).Head(Blocks(stored)[0])
		if err != nil || !reflect.DeepEqual(&head.Summary, summary) {
			t.Fatalf("got %+v and %v, want %+v", head, err, summary)
		}
	})
}

func TestEachItemIsFoundInItsPage(t *testing.T) {
	p := &compiler.Program{}
	for i := range 300 {
		p.Predicates = append(p.Predicates, compiler.Predicate{Name: strconv.Itoa(i)})
		p.Rules = append(p.Rules, compiler.Rule{Origin: i})
		p.Origins = append(p.Origins, compiler.Origin{Line: i})
	}
	if got := roundTrip(t, encodeAlone, p); !reflect.DeepEqual(got, p) {
		t.Fatalf("got %+v", got)
	}
	stored, _ := encodeAlone(p)
	blocks, d := Blocks(stored), new(Decoder)
	head, _ := d.Head(blocks[0])
	page := func(at Place) *compiler.Program {
		page, err := d.Block(blocks[at.Block])
		if err != nil {
			t.Fatal(err)
		}
		return page
	}
	for i := range 300 {
		q, r, o := head.PredicateAt(i), head.RuleAt(i), head.OriginAt(i)
		if page(q).Predicates[q.Index].Name != strconv.Itoa(i) || page(r).Rules[r.Index].Origin != i || page(o).Origins[o.Index].Line != i {
			t.Fatalf("item %d is not at %v, %v and %v", i, q, r, o)
		}
	}
}

func TestEveryFieldIsEncoded(t *testing.T) {
	check := func(p *compiler.Program) {
		if got := roundTrip(t, encodeAlone, p); !reflect.DeepEqual(got, p) {
			t.Fatalf("a field is lost; add a section for it:\n got %+v\nwant %+v", got, p)
		}
	}
	check(&compiler.Program{})
	eachFilled(t, check)
}

func TestGobKeepsEveryFrozenField(t *testing.T) {
	eachFilled(t, func(frozen *gobProgram) {
		p := thawProgram(*frozen)
		if got := freezeProgram(*roundTrip(t, encodeGob, &p)); !reflect.DeepEqual(got, *frozen) {
			t.Fatalf("got %+v\nwant %+v", got, *frozen)
		}
	})
}

func TestLaterEncodingsAreRefused(t *testing.T) {
	later := append(slices.Clone(sections), section{"taxonomy", func(c *coder, p *compiler.Program) { number(c, &p.Axioms) }})
	encodeLater := func(p *compiler.Program) ([]byte, error) { return encode(p, &catalog.Summary{}, later) }
	if got := roundTrip(t, encodeLater, &compiler.Program{Followed: []string{"part_of"}}); len(got.Followed) != 1 {
		t.Errorf("a program that does not use the new section gave %+v", got)
	}
	withSection, err := encodeLater(&compiler.Program{Axioms: 1})
	if err != nil {
		t.Fatal(err)
	}
	for stored, want := range map[string]string{string(withSection): `"taxonomy"`, magic + "2:AAAA": "version 2"} {
		if _, err := Decode([]byte(stored)); !errors.Is(err, ErrLater) || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want a refusal that names %s", err, want)
		}
	}
}

func TestTruncationIsAnError(t *testing.T) {
	stored, err := encodeAlone(&compiler.Program{Origins: []compiler.Origin{{Text: "A SubClassOf B", Line: 3}}})
	if err != nil {
		t.Fatal(err)
	}
	for size := range len(stored) {
		if _, err := Decode(stored[:size]); err == nil {
			t.Errorf("the first %d bytes were taken for a program", size)
		}
	}
}
