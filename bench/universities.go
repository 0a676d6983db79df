package bench

import (
	"bufio"
	"context"
	_ "embed"
	"fmt"
	"math/rand/v2"
	"path/filepath"
	"strconv"
	"strings"

	"github.com/ontodb/ontodb/internal/diag"
)

//go:embed university.ttl
var universityOntology string

// ub is the namespace of the Lehigh University Benchmark, LUBM (Guo, Pan and Heflin 2005).
const ub = "http://www.lehigh.edu/~zhp2/2004/0401/univ-bench.owl#"

// universityQueries ask what LUBM's 14 queries do, in their order.
var universityQueries = []string{
	"?student WHERE { ?student a ub:GraduateStudent ; ub:takesCourse first:GraduateCourse0 }",
	"?student ?university ?department WHERE {\n  ?student a ub:GraduateStudent ; ub:memberOf ?department ; ub:undergraduateDegreeFrom ?university .\n" +
		"  ?department a ub:Department ; ub:subOrganizationOf ?university .\n  ?university a ub:University\n}",
	"?paper WHERE { ?paper a ub:Publication ; ub:publicationAuthor first:AssistantProfessor0 }",
	"?professor ?name ?email ?phone WHERE {\n  ?professor a ub:Professor ; ub:worksFor <http://www.Department0.University0.edu> ;\n    ub:name ?name ; ub:emailAddress ?email ; ub:telephone ?phone\n}",
	"?person WHERE { ?person a ub:Person ; ub:memberOf <http://www.Department0.University0.edu> }",
	"?student WHERE { ?student a ub:Student }",
	"?student ?course WHERE {\n  first:AssociateProfessor0 ub:teacherOf ?course .\n  ?course a ub:Course .\n  ?student a ub:Student ; ub:takesCourse ?course\n}",
	"?student ?department ?email WHERE {\n  ?department a ub:Department ; ub:subOrganizationOf <http://www.University0.edu> .\n" +
		"  ?student a ub:Student ; ub:memberOf ?department ; ub:emailAddress ?email\n}",
	"?student ?teacher ?course WHERE {\n  ?student a ub:Student ; ub:advisor ?teacher ; ub:takesCourse ?course .\n  ?teacher a ub:Faculty ; ub:teacherOf ?course .\n  ?course a ub:Course\n}",
	"?student WHERE { ?student a ub:Student ; ub:takesCourse first:GraduateCourse0 }",
	"?group WHERE { ?group a ub:ResearchGroup ; ub:subOrganizationOf <http://www.University0.edu> }",
	"?chair ?department WHERE {\n  ?department a ub:Department ; ub:subOrganizationOf <http://www.University0.edu> .\n  ?chair a ub:Chair ; ub:worksFor ?department\n}",
	"?person WHERE { <http://www.University0.edu> ub:hasAlumnus ?person . ?person a ub:Person }",
	"?student WHERE { ?student a ub:UndergraduateStudent }",
}

// Universities describes data in the shape of LUBM's. It is not the data of
// LUBM's own generator, so the published answers do not hold for it.
type Universities struct {
	Seed  uint64
	Count int
	// Departments is the number in each university. Zero draws from 15 to 25.
	Departments int
}

// Write puts ontology.ttl, data.nt and the 14 queries, as queries/q01.rq and so on, into a directory.
// The same Universities always give the same bytes, and a greater Count only adds to them.
func (u Universities) Write(ctx context.Context, dir string) error {
	_, err := u.write(ctx, dir)
	return err
}

// write also returns the sizes of some classes and properties that only inference fills.
func (u Universities) write(ctx context.Context, dir string) (census, error) {
	if u.Count < 1 {
		return nil, diag.New(diag.Usage, "there cannot be %d universities", u.Count).Fix("give 1 or more")
	}
	if err := notNegative(map[string]int{"departments": u.Departments}); err != nil {
		return nil, err
	}
	if err := writeFile(dir, ontologyFile, func(w *bufio.Writer) { printf(w, "%s", universityOntology) }); err != nil {
		return nil, err
	}
	for i, text := range universityQueries {
		err := writeFile(filepath.Join(dir, "queries"), fmt.Sprintf("q%02d.rq", i+1), func(w *bufio.Writer) {
			printf(w, "PREFIX ub: <%s>\n", ub)
			if strings.Contains(text, "first:") {
				printf(w, "PREFIX first: <http://www.Department0.University0.edu/>\n")
			}
			printf(w, "SELECT %s\n", text)
		})
		if err != nil {
			return nil, err
		}
	}
	c := newCampus()
	err := writeFileUnless(ctx, dir, dataFile, func(w *bufio.Writer) {
		c.out = w
		for university := 0; university < u.Count && ctx.Err() == nil; university++ {
			c.random = rand.New(rand.NewPCG(u.Seed, uint64(university)))
			c.literal(c.university(university), "name", "University"+strconv.Itoa(university))
			departments := c.between(15, 25)
			if u.Departments > 0 {
				departments = u.Departments
			}
			for d := 0; d < departments && ctx.Err() == nil; d++ {
				c.department(university, d)
			}
		}
	})
	return c.census, err
}

// campus writes departments as N-Triples.
type campus struct {
	out    *bufio.Writer
	random *rand.Rand
	// typed holds the universities that have been given their class.
	typed  map[int]bool
	census census
}

func newCampus() *campus { return &campus{typed: map[int]bool{}, census: census{}} }

func (c *campus) between(low, high int) int { return low + c.random.IntN(high-low+1) }

// some draws n different numbers below limit.
func (c *campus) some(n, limit int) []int {
	if n > 8 {
		return c.random.Perm(limit)[:min(n, limit)]
	}
	drawn, seen := []int(nil), map[int]bool{}
	for len(drawn) < min(n, limit) {
		if i := c.random.IntN(limit); !seen[i] {
			drawn, seen[i] = append(drawn, i), true
		}
	}
	return drawn
}

func (c *campus) line(parts ...string) {
	for _, part := range parts {
		_, _ = c.out.WriteString(part) // Flush has the error.
	}
}

func (c *campus) is(subject, class string) {
	c.line("<", subject, "> <"+rdfType+"> <"+ub, class, "> .\n")
}

func (c *campus) link(subject, property, object string) {
	c.line("<", subject, "> <"+ub, property, "> <", object, "> .\n")
}

func (c *campus) literal(subject, property, text string) {
	c.line("<", subject, "> <"+ub, property, `> "`, text, "\" .\n")
}

func (c *campus) university(n int) string {
	iri := "http://www.University" + strconv.Itoa(n) + ".edu"
	if !c.typed[n] {
		c.typed[n] = true
		c.is(iri, "University")
	}
	return iri
}

// named writes the class and name of the nth of its kind under a parent, and returns its IRI.
func (c *campus) named(parent, class string, n int) string {
	name := class + strconv.Itoa(n)
	c.is(parent+"/"+name, class)
	c.literal(parent+"/"+name, "name", name)
	return parent + "/" + name
}

// department is what its students draw from.
type department struct {
	iri, host string
	// courses holds the Courses and the GraduateCourses, and professors those of each rank.
	courses      [2][]string
	professors   [][]string
	publications []string
}

var ranks = []struct {
	class                string
	people, publications [2]int
}{
	{"FullProfessor", [2]int{7, 10}, [2]int{15, 20}},
	{"AssociateProfessor", [2]int{10, 14}, [2]int{10, 18}},
	{"AssistantProfessor", [2]int{8, 11}, [2]int{5, 10}},
	{"Lecturer", [2]int{5, 7}, [2]int{0, 5}},
}

func (c *campus) department(university, n int) {
	d := &department{host: fmt.Sprintf("Department%d.University%d.edu", n, university)}
	d.iri = "http://www." + d.host
	c.is(d.iri, "Department")
	c.literal(d.iri, "name", "Department"+strconv.Itoa(n))
	c.link(d.iri, "subOrganizationOf", c.university(university))
	faculty := 0
	for _, rank := range ranks {
		var people []string
		for i := range c.between(rank.people[0], rank.people[1]) {
			people = append(people, c.teacher(d, rank.class, i, c.between(rank.publications[0], rank.publications[1])))
		}
		faculty += len(people)
		if rank.class != "Lecturer" {
			d.professors = append(d.professors, people)
			c.census[ub+"Professor"] += int64(len(people))
		}
	}
	c.link(d.professors[0][c.random.IntN(len(d.professors[0]))], "headOf", d.iri)
	undergraduates, graduates, groups := c.between(8*faculty, 14*faculty), c.between(3*faculty, 4*faculty), c.between(10, 20)
	for i := range undergraduates {
		if student := c.student(d, "UndergraduateStudent", i, d.courses[0], c.between(2, 4)); c.random.IntN(5) == 0 {
			c.advise(d, student)
		}
	}
	c.graduates(d, graduates)
	for i := range groups {
		group := d.iri + "/ResearchGroup" + strconv.Itoa(i)
		c.is(group, "ResearchGroup")
		c.link(group, "subOrganizationOf", d.iri)
	}
	people := faculty + undergraduates + graduates
	for name, more := range map[string]int{"Chair": 1, "Faculty": faculty, "Student": people - faculty, "Person": people, "member": people, "subOrganizationOf": 1 + 2*groups} {
		c.census[ub+name] += int64(more)
	}
}

func (c *campus) person(d *department, class string, n int, belongs string) string {
	person := c.named(d.iri, class, n)
	c.literal(person, "emailAddress", class+strconv.Itoa(n)+"@"+d.host)
	c.literal(person, "telephone", "xxx-xxx-xxxx")
	c.link(person, belongs, d.iri)
	return person
}

func (c *campus) degree(person, property string) {
	c.link(person, property, c.university(c.random.IntN(1000)))
}

func (c *campus) teacher(d *department, class string, n, publications int) string {
	person := c.person(d, class, n, "worksFor")
	for _, property := range []string{"undergraduateDegreeFrom", "mastersDegreeFrom", "doctoralDegreeFrom"} {
		c.degree(person, property)
	}
	if class != "Lecturer" {
		c.literal(person, "researchInterest", "Research"+strconv.Itoa(c.random.IntN(30)))
	}
	for level, kind := range []string{"Course", "GraduateCourse"} {
		for range c.between(1, 2) {
			course := c.named(d.iri, kind, len(d.courses[level]))
			d.courses[level] = append(d.courses[level], course)
			c.link(person, "teacherOf", course)
		}
	}
	for i := range publications {
		publication := c.named(person, "Publication", i)
		d.publications = append(d.publications, publication)
		c.link(publication, "publicationAuthor", person)
	}
	return person
}

func (c *campus) student(d *department, class string, n int, offered []string, taken int) string {
	student := c.person(d, class, n, "memberOf")
	for _, i := range c.some(taken, len(offered)) {
		c.link(student, "takesCourse", offered[i])
	}
	return student
}

func (c *campus) advise(d *department, student string) {
	rank := d.professors[c.random.IntN(len(d.professors))]
	c.link(student, "advisor", rank[c.random.IntN(len(rank))])
}

func (c *campus) graduates(d *department, n int) {
	assisted := c.some(c.between((n+4)/5, n/4), len(d.courses[0]))
	researchers := c.between((n+3)/4, n/3)
	for i, place := range c.random.Perm(n) {
		student := c.student(d, "GraduateStudent", i, d.courses[1], c.between(1, 3))
		c.degree(student, "undergraduateDegreeFrom")
		c.advise(d, student)
		if place < len(assisted) {
			c.is(student, "TeachingAssistant")
			c.link(student, "teachingAssistantOf", d.courses[0][assisted[place]])
		} else if place < len(assisted)+researchers {
			c.is(student, "ResearchAssistant")
		}
		for _, publication := range c.some(c.between(0, 5), len(d.publications)) {
			c.link(d.publications[publication], "publicationAuthor", student)
		}
	}
}
