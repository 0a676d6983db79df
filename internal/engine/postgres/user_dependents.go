package postgres

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/ontodb/ontodb/internal/drift"
	"github.com/ontodb/ontodb/internal/engine"
	"github.com/ontodb/ontodb/internal/usersql"
	"github.com/ontodb/ontodb/sqlgen"
)

// address is where the server keeps an object: the oid of a catalog, and its own.
type address struct{ catalog, oid int64 }

func oidArray(addresses []address) string {
	oids := make([]string, len(addresses))
	for i, a := range addresses {
		oids[i] = strconv.FormatInt(a.oid, 10)
	}
	return "'{" + strings.Join(oids, ",") + "}'::oid[]"
}

// definition is an object that can be dropped and made again. Its SQL makes it.
type definition struct {
	engine.UserObject
	address
	// relation is the oid of the table or view that it belongs to, or 0.
	relation int64
	// drop removes it, and finish follows SQL.
	drop, finish string
}

func (d definition) String() string {
	name := strings.ToLower(d.Kind) + " " + d.FullName().String()
	if d.Table != "" {
		name += " on " + d.Table
	}
	return name
}

// definitions returns those for which a condition on the columns of [definitionsQuery] holds.
func (c *userCatalog) definitions(condition string) (all []definition) {
	var d definition
	c.Each(definitionsQuery(condition), func() { all = append(all, d) },
		&d.catalog, &d.oid, &d.relation, &d.Kind, &d.Schema, &d.Name, &d.Table, &d.SQL, &d.drop, &d.finish, &d.Body)
	return all
}

// dependents is all that depends on some objects which are to be dropped, also by way of others.
type dependents struct {
	// installed names the objects of ontodb's schema.
	installed map[address]drift.Key
	// order has the dropped objects too. Each comes before those on which it depends.
	order []address
	// hinders holds what must be dropped first, and goes what is to be dropped anyway or goes along with another.
	hinders, goes map[address]bool
}

// dependentsOf follows the server's own record of dependencies.
func (c *userCatalog) dependentsOf(dropped []sqlgen.Object) *dependents {
	d := &dependents{installed: map[address]drift.Key{}, hinders: map[address]bool{}, goes: map[address]bool{}}
	if len(dropped) == 0 {
		return d
	}
	isDropped := map[drift.Key]bool{}
	for _, o := range dropped {
		isDropped[drift.KeyOf(o)] = true
	}
	var roots []address
	var key drift.Key
	var at address
	c.Each(installedQuery, func() {
		d.installed[at] = key
		if isDropped[key] {
			roots, d.goes[at] = append(roots, at), true
		}
	}, &key.Kind, &key.Name, &at.catalog, &at.oid)
	d.arrange(roots, c.followDependencies(d, roots), map[address]bool{})
	return d
}

// followDependencies notes what hinders and what goes, and returns the direct dependents of each object that it reaches.
func (c *userCatalog) followDependencies(d *dependents, roots []address) map[address][]address {
	direct := map[address][]address{}
	for _, root := range roots {
		direct[root] = nil
	}
	for wave := roots; len(wave) > 0; {
		query := dependenciesQuery(oidArray(wave))
		wave = nil
		var used, user address
		var hinders bool
		c.Each(query, func() {
			if _, reached := direct[used]; !reached {
				// Another catalog has the same oid.
				return
			}
			direct[used] = append(direct[used], user)
			d.hinders[user], d.goes[user] = d.hinders[user] || hinders, d.goes[user] || !hinders
			if _, reached := direct[user]; !reached {
				direct[user], wave = nil, append(wave, user)
			}
		}, &used.catalog, &used.oid, &user.catalog, &user.oid, &hinders)
	}
	return direct
}

// arrange adds some objects to the order, each after its dependents.
func (d *dependents) arrange(objects []address, direct map[address][]address, seen map[address]bool) {
	for _, at := range objects {
		if !seen[at] {
			seen[at] = true
			d.arrange(direct[at], direct, seen)
			d.order = append(d.order, at)
		}
	}
}

// hindrances returns what must be dropped first, in order, and apart from that what could not be made again.
func (c *userCatalog) hindrances(d *dependents) (movable []definition, fixed []address) {
	hindering := slices.DeleteFunc(slices.Clone(d.order), func(at address) bool { return !d.hinders[at] })
	if len(hindering) == 0 {
		return nil, nil
	}
	known := map[address]definition{}
	for _, found := range c.definitions("objid = ANY (" + oidArray(hindering) + ")") {
		known[found.address] = found
	}
	for _, at := range hindering {
		if found, isKnown := known[at]; isKnown {
			movable = append(movable, found)
		} else if !d.goes[at] {
			fixed = append(fixed, at)
		}
	}
	return movable, fixed
}

func (c *userCatalog) Dependents(dropped []sqlgen.Object) (keys []drift.Key) {
	d := c.dependentsOf(dropped)
	for _, at := range d.order {
		if key, isInstalled := d.installed[at]; isInstalled && !d.goes[at] {
			keys = append(keys, key)
		}
	}
	return keys
}

func (c *userCatalog) Obstacles(dropped []sqlgen.Object) (names []string) {
	_, fixed := c.hindrances(c.dependentsOf(dropped))
	for _, at := range fixed {
		names = append(names, c.Texts(fmt.Sprintf("SELECT pg_describe_object(%d, %d, 0)", at.catalog, at.oid))...)
	}
	return names
}

func (c *userCatalog) SetAside(dropped []sqlgen.Object, keys []*usersql.Key, broken []engine.UserObject) (putBack func()) {
	if len(dropped)+len(keys) == 0 {
		return func() {}
	}
	d := c.dependentsOf(dropped)
	movable, _ := c.hindrances(d)
	movable = append(c.keyDefinitions(keys, d), movable...)

	var returning []definition
	var schemas []string
	for _, o := range slices.Backward(movable) {
		isBroken := o.Kind == "VIEW" && slices.ContainsFunc(broken, func(b engine.UserObject) bool { return b.FullName() == o.FullName() })
		if !d.goes[o.address] && !isBroken {
			returning, schemas = append(returning, o), append(schemas, o.Schema)
		}
	}
	belongings, granted := c.belongingsOf(returning), c.grants(schemas)
	for _, o := range movable {
		c.attempt("drop", o.String(), o.drop)
	}
	return func() {
		for _, o := range returning {
			c.attempt("put back", o.String(), o.SQL)
		}
		// An owner's query may need its grants, and a new owner would take over those that it has been given.
		c.regrant(granted, schemas)
		for _, o := range returning {
			if o.finish != "" {
				c.attempt("put back", o.String(), o.finish)
			}
		}
		for _, o := range belongings {
			c.attempt("put back", o.String(), o.SQL)
		}
	}
}

// keyDefinitions returns those of some keys that are not among the dependents.
func (c *userCatalog) keyDefinitions(keys []*usersql.Key, d *dependents) (all []definition) {
	for _, k := range keys {
		for _, found := range c.definitions("kind = '" + foreignKey + "' AND name = " + dialect.Text(k.Name)) {
			if found.Schema == k.Child.Schema && found.Table == k.Child.Name && !d.hinders[found.address] {
				all = append(all, found)
			}
		}
	}
	return all
}

// belongingsOf returns the triggers, indexes, comments and so on of the views among some objects.
func (c *userCatalog) belongingsOf(objects []definition) []definition {
	var views []address
	for _, o := range objects {
		if o.Kind == "VIEW" {
			views = append(views, o.address)
		}
	}
	if len(views) == 0 {
		return nil
	}
	return c.definitions("relid = ANY (" + oidArray(views) + ")")
}
