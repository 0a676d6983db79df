// Package jsonld reads JSON-LD 1.1 as triples, each with its graph.
//
// The json-gold library expands the document, and this package walks the result,
// which keeps the order and the lines of its nodes. A context is in the document
// or in a local file, which may stand for a remote one. None is ever fetched.
// What JSON-LD would drop without a word, such as a key that no context defines,
// gets a warning.
package jsonld

import (
	"encoding/json"
	"io"
	"maps"
	"os"
	"reflect"
	"slices"
	"strconv"
	"strings"

	"github.com/piprate/json-gold/ld"

	"github.com/ontodb/ontodb/internal/diag"
	"github.com/ontodb/ontodb/internal/formats/jsontext"
	"github.com/ontodb/ontodb/internal/formats/rdf"
)

// object is a JSON object as the library wants it.
type object = map[string]any

const (
	// maxContexts bounds how often one document may load a context from a file.
	maxContexts = 10_000
	// maxRepeats bounds the warnings of repeated keys in one file.
	maxRepeats = 10
)

// Read sends the triples of the document r to sink, and stops at the first error.
func Read(r io.Reader, o rdf.Options, sink rdf.Sink) error {
	d := &document{options: o, sink: sink, written: map[string]int{}, lines: map[uintptr]int{}, contexts: map[string]any{}}
	root, err := parse(r, o, d.written)
	if err != nil {
		return err
	}
	expanded, err := d.expand(root)
	if err != nil {
		return err
	}
	if top, ok := root.(object); ok {
		d.declare(top["@context"], 0)
	}
	for _, n := range expanded {
		d.object(n, 1)
	}
	if d.err == nil && d.sent == 0 && d.undefined {
		return diag.At(diag.Pos{File: o.File, Line: 1}, diag.Input, "no key of this JSON has a meaning, so it states nothing").
			Fix(`add an "@context" that gives the keys their IRIs`)
	}
	return d.err
}

// document is the state of one read. It keeps the first error, and sends nothing after it.
type document struct {
	options rdf.Options
	sink    rdf.Sink
	err     error
	// written holds the line of each object by its JSON pointer, and lines that of each expanded node by its address.
	written map[string]int
	lines   map[uintptr]int
	// contexts holds the files that were loaded, by IRI.
	contexts map[string]any
	loads    int

	// graph is the name of the graph that is being walked, as [rdf.Triple] has it.
	graph        string
	undefined    bool
	blanks, sent int
}

var pointerEscapes = strings.NewReplacer("~", "~0", "/", "~1")

// parse reads JSON, and notes the line of each object that is not very deep.
func parse(r io.Reader, o rdf.Options, lines map[string]int) (any, error) {
	text, err := jsontext.Read(r, o.File)
	if err != nil {
		return nil, err
	}
	if c := text.Peek(); c != '{' && c != '[' {
		return nil, diag.At(diag.Pos{File: o.File, Line: text.Line()}, diag.Syntax, "JSON-LD is an object or an array").Fix("check that this is the right file")
	}
	const longestPointer = 1 << 10
	repeated := map[string]bool{}
	var value func(pointer string) (any, error)
	value = func(pointer string) (any, error) {
		pointer = pointer[:min(len(pointer), longestPointer)]
		switch text.Peek() {
		case '{':
			members := object{}
			lines[pointer] = text.Line()
			err := text.Each(func(key string) (err error) {
				line := text.Line()
				earlier, twice := members[key]
				members[key], err = value(pointer + "/" + pointerEscapes.Replace(key))
				if n, ok := members[key].(json.Number); ok && key == "@version" {
					// The library compares this one number with a float.
					members[key], _ = n.Float64()
				}
				if twice && len(repeated) < maxRepeats && !repeated[key] && !reflect.DeepEqual(earlier, members[key]) {
					repeated[key] = true
					o.Note(line, "the key %.60q stands twice in one object, and only its last value counts; put the values in one array", key)
				}
				return err
			})
			if set, ok := members["@set"].([]any); ok && len(members) == 1 {
				// It means the same as the array, in which the library does not hide errors.
				return set, err
			}
			return members, err
		case '[':
			items := []any{}
			err := text.Each(func(string) error {
				item, err := value(pointer + "/" + strconv.Itoa(len(items)))
				items = append(items, item)
				return err
			})
			return items, err
		}
		return text.Token()
	}
	return value("")
}

func address(n any) uintptr { return reflect.ValueOf(n).Pointer() }

func (d *document) expand(root any) (expanded []any, err error) {
	invalid := func(cause any) error {
		return diag.At(diag.Pos{File: d.options.File}, diag.Syntax, "this is not valid JSON-LD: %.200v", cause).Fix("correct the keyword or the context that this names")
	}
	defer func() {
		// The library asserts the types of some values without asking.
		if cause := recover(); cause != nil {
			err = invalid("a keyword has a value of the wrong type")
		}
		if d.err != nil {
			err = d.err
		}
	}()
	options := ld.NewJsonLdOptions(d.options.Base)
	options.DocumentLoader = d
	options.ExpandedElementHandler = func(pointer string, n any) { d.lines[address(n)] = d.written[pointer] }
	if expanded, err = ld.NewJsonLdProcessor().Expand(root, options); err != nil {
		return nil, invalid(err)
	}
	// The safe mode fails where a key would be dropped, except within a list, which it drops whole.
	options.SafeMode, options.ExpandedElementHandler, d.loads = true, nil, 0
	if safe, err := ld.NewJsonLdProcessor().Expand(root, options); err != nil || !reflect.DeepEqual(safe, expanded) {
		d.undefined = true
		d.options.Note(0, "%s", d.describeUndefined(root))
	}
	return expanded, nil
}

// describeUndefined names the keys that no context of the document mentions, since the library does not say which it drops.
func (d *document) describeUndefined(root any) string {
	used, defined := map[string]bool{}, map[string]bool{}
	var walk func(v any, keys map[string]bool)
	walk = func(v any, keys map[string]bool) {
		for _, item := range ld.Arrayify(v) {
			members, _ := item.(object)
			for key, value := range members {
				keys[key] = true
				if key == "@context" {
					walk(value, defined)
				} else {
					walk(value, keys)
				}
			}
		}
	}
	walk(root, used)
	walk(slices.Collect(maps.Values(d.contexts)), defined)
	names := slices.DeleteFunc(slices.Sorted(maps.Keys(used)), func(key string) bool { return defined[key] || strings.ContainsAny(key, "@:") })
	text := "keys that no @context gives an IRI are left out"
	for i, name := range names[:min(len(names), 5)] {
		text += []string{": ", ", "}[min(i, 1)] + strconv.Quote(name)
	}
	return text
}

// LoadDocument is how the library asks for a context. The library drops some errors, so they are kept here too.
func (d *document) LoadDocument(iri string) (*ld.RemoteDocument, error) {
	d.loads++
	if d.loads > maxContexts && d.err == nil {
		d.err = diag.At(diag.Pos{File: d.options.File}, diag.Unsupported, "contexts are loaded more than %d times, which is the limit", maxContexts).
			Fix("name the context once, at the top of the document")
	}
	if _, loaded := d.contexts[iri]; !loaded && d.err == nil {
		d.contexts[iri], d.err = d.loadContext(iri)
	}
	return &ld.RemoteDocument{DocumentURL: iri, Document: d.contexts[iri]}, d.err
}

func (d *document) loadContext(iri string) (any, error) {
	at := diag.Pos{File: d.options.File}
	path, local := rdf.LocalPath(iri)
	if !local && d.options.ContextFile != nil {
		var err error
		path, err = d.options.ContextFile(iri)
		if err != nil {
			return nil, err
		}
		local = path != ""
	}
	if !local {
		return nil, diag.At(at, diag.Unsupported, "the context <%.200s> is remote, and ontodb downloads nothing", iri).
			Fix("save it as a file, and add --context '%.200s=FILE' or list it in catalog-v001.xml", iri)
	}
	missing := diag.At(at, diag.Input, "the context %q is no file that can be read", path).Fix(`put it there, or paste it in as "@context"`)
	if stat, err := os.Stat(path); err != nil || !stat.Mode().IsRegular() {
		return nil, missing
	}
	file, err := os.Open(path)
	if err != nil {
		return nil, missing.Wrap(err)
	}
	defer func() { _ = file.Close() }()
	return parse(file, rdf.Options{File: path, Warn: d.options.Warn}, map[string]int{})
}

// declare reports the prefixes and the vocabulary of the outermost context.
func (d *document) declare(context any, depth int) {
	for _, c := range ld.Arrayify(context) {
		if ref, ok := c.(string); ok && depth == 0 {
			file, _ := d.contexts[rdf.Resolve(d.options.Base, ref)].(object)
			d.declare(file["@context"], 1)
		}
		terms, _ := c.(object)
		for _, name := range slices.Sorted(maps.Keys(terms)) {
			iri, _ := terms[name].(string)
			definition, _ := terms[name].(object)
			if definition["@prefix"] == true {
				iri, _ = definition["@id"].(string)
			}
			switch {
			case rdf.CheckIRI(iri) != nil:
			case name == "@vocab":
				d.options.Declare("", iri)
			case !strings.ContainsAny(name, "@:/") && (definition != nil || strings.ContainsAny(iri[len(iri)-1:], "/#:_")):
				d.options.Declare(name, iri)
			}
		}
	}
}
