package entrez

import (
	"cmp"
	"context"
	"slices"
	"strings"

	"github.com/ontodb/ontodb/internal/diag"
	"github.com/ontodb/ontodb/internal/paths"
)

// Mediator is NCBI's object graph. It asks nothing twice, so paths that begin alike share their requests.
type Mediator struct {
	client *Client
	// limit, unless it is 0, is the most objects at any step.
	limit int

	records   []record
	objects   map[record]paths.Object
	summaries map[paths.Object]*field
	members   map[*paths.View][]paths.Object
	// offered holds the kinds of link that leave each database that has been asked about.
	offered map[string][]linkInfo
	// links holds those of each object that has been asked about, and met whether it meets a view's condition.
	links map[linkKey]map[paths.Object][]paths.Object
	met   map[*paths.View]map[paths.Object]bool
}

type record struct{ db, uid string }

type linkKey struct{ from, to, name string }

// NewMediator returns one that fails at a step with more objects than limit, unless that is 0.
func NewMediator(c *Client, limit int) *Mediator {
	return &Mediator{
		client: c, limit: limit, objects: map[record]paths.Object{}, summaries: map[paths.Object]*field{}, members: map[*paths.View][]paths.Object{},
		offered: map[string][]linkInfo{}, links: map[linkKey]map[paths.Object][]paths.Object{}, met: map[*paths.View]map[paths.Object]bool{},
	}
}

var (
	// databases holds the Entrez name of a source whose own is another.
	databases = map[string]string{"nucleotide": "nuccore", "mim": "omim", "pmid": "pubmed", "geneid": "gene"}
	// prefixes name the records as the UniProt reader does.
	prefixes = map[string]string{"omim": "MIM", "pubmed": "PMID", "gene": "GeneID"}
)

func database(s *paths.Source) string {
	name := strings.ToLower(s.Name)
	return cmp.Or(s.Entrez, databases[name], name)
}

func (m *Mediator) intern(db string, uids []string) []paths.Object {
	var objects []paths.Object
	seen := map[string]bool{}
	for _, uid := range uids {
		r := record{db, uid}
		if _, known := m.objects[r]; !known {
			m.objects[r], m.records = paths.Object(len(m.records)), append(m.records, r)
		}
		if !seen[uid] {
			seen[uid], objects = true, append(objects, m.objects[r])
		}
	}
	return objects
}

// lacking returns the ids of those objects that a map does not have, each once.
func lacking[T any](m *Mediator, known map[paths.Object]T, objects []paths.Object) (uids []string) {
	for _, o := range slices.Compact(slices.Sorted(slices.Values(objects))) {
		if _, ok := known[o]; !ok {
			uids = append(uids, m.records[o].uid)
		}
	}
	return uids
}

// Name implements [paths.ObjectGraph].
func (m *Mediator) Name(o paths.Object) string {
	r := m.records[o]
	return cmp.Or(prefixes[r.db], r.db) + ":" + r.uid
}

// Members implements [paths.ObjectGraph] with ESearch.
func (m *Mediator) Members(ctx context.Context, v *paths.View) ([]paths.Object, error) {
	if v.Condition == nil {
		return nil, diag.New(diag.Usage, "the path would begin with all of %s", v.Name).Fix(`give its first step a condition, as in [label contains "sickle cell"]`)
	}
	if _, known := m.members[v]; !known {
		uids, err := m.client.search(ctx, database(v.Source), term(v.Condition), m.limit)
		if err != nil {
			return nil, err
		}
		m.members[v] = m.intern(database(v.Source), uids)
	}
	return m.members[v], nil
}

// Follow implements [paths.ObjectGraph]: EFetch for the link's decision rule, if it has one, then ELink, then ESearch for a condition.
func (m *Mediator) Follow(ctx context.Context, s *paths.Step, from []paths.Object) (map[paths.Object][]paths.Object, error) {
	if s.Link.Backwards {
		return nil, diag.New(diag.Unsupported, "Entrez follows a link only forwards, so not %s", s.Link.Name()).Fix("list the link from %s to %s in the graph", s.From.Name, s.To.Name)
	}
	from, err := m.decide(ctx, s.Link, from)
	if err != nil {
		return nil, err
	}
	all, err := m.link(ctx, s.Link, from)
	if err != nil {
		return nil, err
	}
	var reached []paths.Object
	for _, o := range from {
		reached = append(reached, all[o]...)
	}
	reached = slices.Compact(slices.Sorted(slices.Values(reached)))
	if m.limit > 0 && len(reached) > m.limit {
		return nil, diag.New(diag.Usage, "the search was stopped: it reaches %d records of %s, which passes the --limit", len(reached), s.To.Name).
			Fix("narrow the conditions, or raise --limit")
	}
	if err := m.judge(ctx, s.To, reached); err != nil {
		return nil, err
	}
	links := make(map[paths.Object][]paths.Object, len(from))
	for _, o := range from {
		links[o] = slices.DeleteFunc(slices.Clone(all[o]), func(to paths.Object) bool { return s.To.Condition != nil && !m.met[s.To][to] })
	}
	return links, nil
}

// decide keeps the objects whose links have the label.
func (m *Mediator) decide(ctx context.Context, l *paths.Link, objects []paths.Object) ([]paths.Object, error) {
	rule := l.Entrez
	if rule.Field == "" {
		return objects, nil
	}
	if err := m.fetch(ctx, l.From, objects); err != nil {
		return nil, err
	}
	says := func(text string) bool { return strings.Contains(strings.ToLower(text), strings.ToLower(rule.Contains)) }
	return slices.DeleteFunc(slices.Clone(objects), func(o paths.Object) bool { return !slices.ContainsFunc(m.summaries[o].values(rule.Field), says) }), nil
}

// link returns where a link leads from each of some objects.
func (m *Mediator) link(ctx context.Context, l *paths.Link, objects []paths.Object) (map[paths.Object][]paths.Object, error) {
	key := linkKey{from: database(l.From), to: database(l.To), name: l.Entrez.Name}
	names, err := m.linkNames(ctx, key)
	if err != nil {
		return nil, err
	}
	if m.links[key] == nil {
		m.links[key] = map[paths.Object][]paths.Object{}
	}
	uids := lacking(m, m.links[key], objects)
	targets := map[string][]string{}
	for _, name := range names {
		found, err := m.client.link(ctx, key.from, key.to, name, uids)
		if err != nil {
			return nil, err
		}
		for uid, to := range found {
			targets[uid] = append(targets[uid], to...)
		}
	}
	for _, uid := range uids {
		m.links[key][m.objects[record{key.from, uid}]] = m.intern(key.to, targets[uid])
	}
	return m.links[key], nil
}

// linkNames returns the names to ask ELink for, which are all known to EInfo: ELink answers for an unknown one as if no record had such a link.
// A link without a name is the general one between its databases, or where there is none, all that join them.
func (m *Mediator) linkNames(ctx context.Context, key linkKey) ([]string, error) {
	if _, known := m.offered[key.from]; !known {
		offered, err := m.client.linksFrom(ctx, key.from)
		if err != nil {
			return nil, err
		}
		m.offered[key.from] = offered
	}
	var names []string
	for _, link := range m.offered[key.from] {
		if link.To == key.to {
			names = append(names, link.Name)
		}
	}
	switch wanted := cmp.Or(key.name, key.from+"_"+key.to); {
	case slices.Contains(names, wanted):
		return []string{wanted}, nil
	case len(names) == 0:
		return nil, diag.New(diag.Source, "Entrez has no link from %s to %s", key.from, key.to).
			Fix(`take another path, as with --avoid, or correct the "entrez" of the sources in the graph`)
	case key.name != "":
		return nil, diag.New(diag.Source, "Entrez has no link %s from %s to %s", key.name, key.from, key.to).
			Fix(`give the graph's link a "linkname" that it has: %s`, strings.Join(names, ", "))
	}
	return names, nil
}

// judge learns which objects meet a view's condition, by searching among them alone.
func (m *Mediator) judge(ctx context.Context, v *paths.View, objects []paths.Object) error {
	if v.Condition == nil {
		return nil
	}
	if m.met[v] == nil {
		m.met[v] = map[paths.Object]bool{}
	}
	db := database(v.Source)
	for batch := range slices.Chunk(lacking(m, m.met[v], objects), batchSize) {
		found, err := m.client.search(ctx, db, "("+strings.Join(batch, "[uid] OR ")+"[uid]) AND "+term(v.Condition), 0)
		if err != nil {
			return err
		}
		for _, uid := range batch {
			m.met[v][m.objects[record{db, uid}]] = slices.Contains(found, uid)
		}
	}
	return nil
}

func (m *Mediator) fetch(ctx context.Context, s *paths.Source, objects []paths.Object) error {
	uids := lacking(m, m.summaries, objects)
	found, err := m.client.fetch(ctx, database(s), uids)
	if err != nil {
		return err
	}
	for _, uid := range uids {
		m.summaries[m.objects[record{database(s), uid}]] = found[uid]
	}
	return nil
}

// Labels implements [paths.ObjectGraph] with EFetch.
func (m *Mediator) Labels(ctx context.Context, s *paths.Source, objects []paths.Object) (map[paths.Object]string, error) {
	if err := m.fetch(ctx, s, objects); err != nil {
		return nil, err
	}
	labels := map[paths.Object]string{}
	for _, o := range objects {
		if titles := slices.Concat(m.summaries[o].values("Title"), m.summaries[o].values("Description")); len(titles) > 0 {
			labels[o] = titles[0]
		}
	}
	return labels, nil
}
