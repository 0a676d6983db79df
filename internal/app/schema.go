package app

import (
	"cmp"
	"slices"
	"strings"

	"github.com/ontodb/ontodb/compiler"
	"github.com/ontodb/ontodb/internal/diag"
	"github.com/ontodb/ontodb/internal/notation"
)

// Schema holds the choices that a database remembers. A zero field means the
// default for a new database, and what it has for an existing one.
type Schema struct {
	// Layout is "tables", "packed" or "auto".
	Layout string
	// Profile is "owl" or "annotations".
	Profile string
	// DomainRange is "check" or "infer".
	DomainRange string
	// Equality makes individuals that owl:sameAs links share their facts, and makes keys conclude that link.
	Equality bool
	// Follow names the relations besides is_a along which annotations pass, or "none".
	Follow []string
	// Classify makes annotations pass to inferred parents too. The profile owl always has those.
	Classify bool
	// NoClassify makes a migration undo that.
	NoClassify bool
	// Rules are files of rules in text form.
	Rules []string
	// Views name the classes and properties that get a view of their own in the packed layout, or "all".
	Views             []string
	NoNegation, NoLog bool
	// Entities name the classes that get a view with a row for each member and a column for each functional property.
	Entities []string
	// TablePrefix begins the names of the tables and views of terms, so that they can stand beside others. It implies Alongside. "none" takes it back.
	TablePrefix string
	// Defer names the rules whose additions wait for [Derive].
	Defer []string
	// SkipImports goes on without the imports that cannot be found, with a warning. It holds for this command only.
	SkipImports bool
	// Contexts maps the IRI of a remote JSON-LD context to the file that stands for it, in ontologies and data. It too holds for this command only.
	Contexts map[string]string
}

func (s Schema) options() (compiler.Options, error) {
	for _, flag := range []struct {
		name, value string
		choices     []string
	}{
		{"--layout", s.Layout, []string{"auto", "tables", "packed"}},
		{"--profile", s.Profile, []string{"owl", "annotations"}},
		{"--domain-range", s.DomainRange, []string{"check", "infer"}},
	} {
		if flag.value != "" && !slices.Contains(flag.choices, flag.value) {
			return compiler.Options{}, diag.New(diag.Usage, "%s cannot be %q", flag.name, flag.value).Fix("choose one of %s", strings.Join(flag.choices, ", "))
		}
	}
	o := compiler.Options{Profile: compiler.Profile(s.Profile), InferTypes: s.DomainRange == "infer", NoNegation: s.NoNegation, NoLog: s.NoLog, Classify: s.Classify}
	o.Equality = s.Equality
	if s.TablePrefix != "none" {
		o.TablePrefix = s.TablePrefix
	}
	if s.Layout != "auto" {
		o.Layout = compiler.Layout(s.Layout)
	}
	for _, list := range s.Follow {
		o.Follow = append(o.Follow, strings.Split(list, ",")...)
	}
	return o, compiler.CheckTablePrefix(o.TablePrefix)
}

// over returns stored choices as s changes them.
func (s Schema) over(o compiler.Options) compiler.Options {
	given, _ := s.options()
	o.Layout, o.Profile, o.Defer = cmp.Or(given.Layout, o.Layout), cmp.Or(given.Profile, o.Profile), slices.Clone(o.Defer)
	o.NoNegation, o.NoLog = s.NoNegation || o.NoNegation, s.NoLog || o.NoLog
	o.Equality = s.Equality || o.Equality
	o.Classify = s.Classify || o.Classify && !s.NoClassify
	if s.TablePrefix != "" {
		o.TablePrefix = given.TablePrefix
	}
	if s.DomainRange != "" {
		o.InferTypes = given.InferTypes
	}
	if len(given.Follow) > 0 {
		o.Follow = given.Follow
	}
	return o
}

// withoutNone empties a list that is the word "none".
func withoutNone(names []string) []string {
	if slices.Equal(names, []string{"none"}) {
		return nil
	}
	return names
}

// choose gives p the views and deferred rules that s names. Where it names none, p keeps its views, and defers the given rules.
func (s Schema) choose(p *compiler.Program, deferred []string) error {
	viewed, err := s.viewed(p)
	for i := 0; len(s.Views) > 0 && i < len(p.Predicates); i++ {
		p.Predicates[i].Viewed = viewed[p.Predicates[i].IRI] && !p.Predicates[i].Hidden
	}
	if len(s.Defer) > 0 {
		deferred = withoutNone(s.Defer)
	}
	return cmp.Or(err, p.Defer(deferred))
}

// viewed returns the predicates that s wants views of.
func (s Schema) viewed(p *compiler.Program) (map[string]bool, error) {
	if slices.Contains(s.Views, "all") {
		return allViewed(p)
	}
	iris := map[string]bool{}
	for _, name := range withoutNone(s.Views) {
		r, err := notation.Predicate(p, notation.Name(name), 0)
		if err != nil {
			return nil, err
		}
		iris[p.Predicate(r).IRI] = true
	}
	return iris, nil
}

// allViewed returns every class and property, unless their views would cost as much as the layout tables.
func allViewed(p *compiler.Program) (map[string]bool, error) {
	p.ReadAll()
	iris := map[string]bool{}
	for i := range p.Predicates {
		if !p.Predicates[i].Hidden {
			iris[p.Predicates[i].IRI] = true
		}
	}
	if len(iris) > compiler.MaxTables {
		return nil, diag.New(diag.Usage, "--view all takes at most %d classes and properties, and this ontology has %d", compiler.MaxTables, len(iris)).
			Fix("name those that need a view, or read instance_of and related")
	}
	return iris, nil
}

// differences lists the choices of s that a stored program does not have.
func (s Schema) differences(p *compiler.Program) ([]string, error) {
	wanted, err := s.options()
	if err != nil {
		return nil, err
	}
	viewed, err := s.viewed(p)
	if err != nil {
		return nil, err
	}
	entitiesDiffer, err := s.entitiesDiffer(p)
	if err != nil {
		return nil, err
	}
	if len(viewed) > 0 {
		p.ReadAll()
	}
	set := func(names []string) []string {
		return slices.DeleteFunc(sortedSet(names), func(name string) bool { return name == "none" || name == compiler.IsA })
	}
	var flags []string
	for flag, differs := range map[string]bool{
		"--layout":       wanted.Layout != "" && wanted.Layout != p.Options.Layout,
		"--profile":      wanted.Profile != "" && slices.ContainsFunc(p.Documents, func(d compiler.Document) bool { return !d.Rules && d.Profile != wanted.Profile }),
		"--domain-range": s.DomainRange != "" && wanted.InferTypes != p.Options.InferTypes,
		"--equality":     wanted.Equality && !p.Options.Equality,
		"--no-negation":  wanted.NoNegation && !p.Options.NoNegation,
		"--classify":     wanted.Classify && !p.Options.Classify,
		"--no-log":       wanted.NoLog && !p.Options.NoLog,
		"--follow":       len(wanted.Follow) > 0 && !slices.Equal(set(wanted.Follow), p.Followed) && (len(p.Options.Follow) == 0 || !slices.Equal(set(wanted.Follow), set(p.Options.Follow))),
		"--defer":        len(s.Defer) > 0 && !slices.Equal(set(s.Defer), p.Options.Defer),
		"--table-prefix": s.TablePrefix != "" && wanted.TablePrefix != p.Options.TablePrefix,
		"--entity":       entitiesDiffer,
		"--view":         len(viewed) > 0 && slices.ContainsFunc(p.Predicates, func(q compiler.Predicate) bool { return !q.Hidden && q.Viewed != viewed[q.IRI] }),
	} {
		if differs {
			flags = append(flags, flag)
		}
	}
	slices.Sort(flags)
	return flags, nil
}
