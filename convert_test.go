package ontodb

import (
	"io"
	"reflect"
	"strings"
	"testing"

	"github.com/ontodb/ontodb/internal/app"
)

// The compiler checks the types that convert to those of package app. These are the ones that are copied field by field.
func TestCopiesLoseNoField(t *testing.T) {
	difference, _ := differenceOf(new(filled[app.Difference]()), nil)
	for _, copied := range []struct{ from, to reflect.Value }{
		{reflect.ValueOf(filled[Options]()), reflect.ValueOf(filled[Options]().forApp())},
		{reflect.ValueOf(filled[SyncOptions]()), reflect.ValueOf(filled[SyncOptions]().forApp())},
		{reflect.ValueOf(filled[MigrateOptions]()), reflect.ValueOf(filled[MigrateOptions]().forApp())},
		{reflect.ValueOf(filled[app.Difference]()), reflect.ValueOf(*difference)},
		{reflect.ValueOf(filled[app.Info]()), reflect.ValueOf(*infoOf(new(filled[app.Info]())))},
	} {
		from, to := copied.from.Type(), copied.to.Type()
		given, taken := exportedFields(from), exportedFields(to)
		if len(given) != len(taken) {
			t.Errorf("%s has %d fields, and %s has %d", from, len(given), to, len(taken))
		}
		for _, name := range taken {
			if copied.to.FieldByName(name).IsZero() {
				t.Errorf("%s.%s is not copied from %s", to, name, from)
			}
		}
	}
}

// exportedFields names the fields that another package can copy.
func exportedFields(t reflect.Type) (names []string) {
	for field := range t.Fields() {
		if field.IsExported() {
			names = append(names, field.Name)
		}
	}
	return names
}

// filled returns a struct in which no field is zero.
func filled[T any]() (value T) {
	fill(reflect.ValueOf(&value).Elem())
	return value
}

func fill(v reflect.Value) {
	switch v.Kind() {
	case reflect.Struct:
		for i := range v.NumField() {
			fill(v.Field(i))
		}
	case reflect.Bool:
		v.SetBool(true)
	case reflect.Int, reflect.Int64:
		v.SetInt(1)
	case reflect.String:
		v.SetString("text")
	case reflect.Slice:
		v.Set(reflect.MakeSlice(v.Type(), 1, 1))
	case reflect.Map:
		v.Set(reflect.MakeMap(v.Type()))
	case reflect.Pointer:
		v.Set(reflect.New(v.Type().Elem()))
	case reflect.Func:
		v.Set(reflect.MakeFunc(v.Type(), func([]reflect.Value) []reflect.Value { return nil }))
	case reflect.Interface:
		if v.Type() == reflect.TypeFor[io.Reader]() {
			v.Set(reflect.ValueOf(strings.NewReader("")))
		}
	}
}
