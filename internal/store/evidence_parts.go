package store

import (
	"hash/crc32"
	"slices"
	"strings"

	"github.com/ontodb/ontodb/internal/dictsql"
	"github.com/ontodb/ontodb/sqlgen"
)

// partIDs holds a line's row in each of [dictsql.Parts].
type partIDs [len(dictsql.Parts)]int32

// text returns the field that a column of [dictsql.Parts] stores.
func (e *Evidence) text(column string) *string {
	return map[string]*string{
		"symbol": &e.Symbol, "gene_name": &e.Name, "relation": &e.Relation, "evidence": &e.Evidence, "reference": &e.Reference,
		"with_from": &e.With, "taxon": &e.Taxon, "date": &e.Date, "assigned_by": &e.AssignedBy, "extension": &e.Extension, "form": &e.Form,
		"written_term": &e.WrittenTerm, "type": &e.Product.Type, "synonyms": &e.Product.Synonyms, "aspect": &e.Product.Aspect,
	}[column]
}

// partFields returns the fields of each of [dictsql.Parts].
func (e *Evidence) partFields() (fields [len(dictsql.Parts)][]*string) {
	for i, part := range dictsql.Parts {
		for _, column := range part.Texts {
			fields[i] = append(fields[i], e.text(column))
		}
	}
	return fields
}

// partSeparator stands between the texts of a part's row. No cell of a line holds it.
const partSeparator = "\t"

func checksumOf(joined string) int32 { return int32(crc32.ChecksumIEEE([]byte(joined))) }

// readPart yields the rows of a part that meet a condition. The texts are valid only during the call.
func readPart(c *session, part dictsql.Part, condition string, yield func(id int32, texts []string)) {
	var id int64
	texts := make([]string, len(part.Texts))
	destinations := []any{&id}
	for i := range texts {
		destinations = append(destinations, &texts[i])
	}
	c.Each("SELECT id, "+strings.Join(part.Texts, ", ")+" FROM "+part.Table+" WHERE "+condition, func() { yield(int32(id), texts) }, destinations...)
}

func lastPartID(c *session, part dictsql.Part) (id int32) {
	c.Each("SELECT coalesce(max(id), 0) FROM "+part.Table, nil, &id)
	return id
}

// readPartBy is [readPart] for at least the rows that have one of some numbers in a column.
func readPartBy(c *session, part dictsql.Part, column string, numbers []int32, yield func(id int32, texts []string)) {
	if len(numbers) > namesPerQuery && len(numbers)*nodesPerLookup > int(lastPartID(c, part)) {
		readPart(c, part, "id > 0", yield)
		return
	}
	for chunk := range slices.Chunk(numbers, namesPerQuery) {
		readPart(c, part, among(column, chunk), yield)
	}
}

// partRows are the distinct rows that some lines have in one part, in order of first use.
type partRows struct {
	// joined holds each row's texts, and places its index there.
	joined []string
	places map[string]int32
	latest int32
	// ids holds each row's id, which is greater than stored if the row is new.
	ids    []int32
	stored int32
}

// lineParts splits lines into their parts.
type lineParts struct {
	parts [len(dictsql.Parts)]partRows
	// line is the one in hand, and fields point into it.
	line   Evidence
	fields [len(dictsql.Parts)][]*string
	buffer []byte
}

func newLineParts() *lineParts {
	p := &lineParts{}
	p.fields = p.line.partFields()
	for i := range p.parts {
		p.parts[i].places = map[string]int32{}
	}
	return p
}

// add returns the place of each part of a line.
func (p *lineParts) add(e *Evidence) (places partIDs) {
	p.line = *e
	for i := range p.parts {
		p.buffer = p.buffer[:0]
		for _, field := range p.fields[i] {
			p.buffer = append(append(p.buffer, *field...), partSeparator...)
		}
		places[i] = p.parts[i].place(p.buffer[:len(p.buffer)-len(partSeparator)])
	}
	return places
}

func (r *partRows) place(joined []byte) int32 {
	// A line often repeats the one before.
	if len(r.joined) > 0 && r.joined[r.latest] == string(joined) {
		return r.latest
	}
	place, known := r.places[string(joined)]
	if !known {
		place = int32(len(r.joined))
		r.joined = append(r.joined, string(joined))
		r.places[r.joined[place]] = place
	}
	r.latest = place
	return place
}

// join returns a line that has the texts of some places.
func (p *lineParts) join(places partIDs) Evidence {
	p.line = Evidence{}
	for i, place := range places {
		rest := p.parts[i].joined[place]
		for _, field := range p.fields[i] {
			*field, rest, _ = strings.Cut(rest, partSeparator)
		}
	}
	return p.line
}

// number finds or gives an id for each row that has been added. The session is nil if the tables are empty.
func (p *lineParts) number(c *session) {
	for i, part := range dictsql.Parts {
		rows := &p.parts[i]
		rows.ids, rows.stored = make([]int32, len(rows.joined)), 0
		if c != nil && len(rows.joined) > 0 {
			rows.findStored(c, part)
		}
		last := rows.stored
		for place, id := range rows.ids {
			if id == 0 {
				last++
				rows.ids[place] = last
			}
		}
	}
}

func (r *partRows) findStored(c *session, part dictsql.Part) {
	checksums := make([]int32, len(r.joined))
	for place, joined := range r.joined {
		checksums[place] = checksumOf(joined)
	}
	r.stored = lastPartID(c, part)
	readPartBy(c, part, "checksum", checksums, func(id int32, texts []string) {
		if place, wanted := r.places[strings.Join(texts, partSeparator)]; wanted {
			r.ids[place] = id
		}
	})
}

// write writes the new rows.
func (p *lineParts) write(rows sqlgen.Rows) {
	for i, part := range dictsql.Parts {
		rows.Begin(part.Table, append([]string{"id", "checksum"}, part.Texts...)...)
		for place, id := range p.parts[i].ids {
			if id <= p.parts[i].stored {
				continue
			}
			joined := p.parts[i].joined[place]
			rows.Int(int64(id))
			rows.Int(int64(checksumOf(joined)))
			for range part.Texts {
				var text string
				text, joined, _ = strings.Cut(joined, partSeparator)
				rows.Text(text)
			}
		}
	}
}

// lineRow is a row of ontodb_evidence.
type lineRow struct {
	change                int64
	gene                  nodeID
	seq, term, file, line int32
	parts                 partIDs
	negated               bool
}

// lineColumns returns the columns of ontodb_evidence that a [lineRow] holds.
func lineColumns() []string {
	columns := []string{"negated", "gene", "change_no", "seq", "term", "file", "line"}
	for _, part := range dictsql.Parts {
		columns = append(columns, part.Column)
	}
	return columns
}

func lineRowOf(cells []int64) lineRow {
	row := lineRow{negated: cells[0] != 0, gene: nodeID(cells[1]), change: cells[2], seq: int32(cells[3]), term: int32(cells[4]), file: int32(cells[5]), line: int32(cells[6])}
	for i := range row.parts {
		row.parts[i] = int32(cells[7+i])
	}
	return row
}

// writeLine writes a row whose parts are the places that [lineParts.add] has given.
func (p *lineParts) writeLine(rows sqlgen.Rows, row lineRow) {
	for _, n := range [...]int64{flag(row.negated), int64(row.gene), row.change, int64(row.seq), int64(row.term), int64(row.file), int64(row.line)} {
		rows.Int(n)
	}
	for i, place := range row.parts {
		rows.Int(int64(p.parts[i].ids[place]))
	}
}

// partTexts holds the rows of one part that have been read, by their ids.
type partTexts struct {
	// ends holds where each row's texts end in texts.
	ends  []int32
	texts []string
}

// readTexts reads what is not yet known of one part of some lines.
func (t *partTexts) readTexts(c *session, part int, lines []lineRow) {
	var unknown []int32
	for i := range lines {
		if id := lines[i].parts[part]; at(t.ends, id) == 0 {
			put(&t.ends, id, -1)
			unknown = append(unknown, id)
		}
	}
	slices.Sort(unknown)
	readPartBy(c, dictsql.Parts[part], "id", unknown, func(id int32, texts []string) {
		t.texts = append(t.texts, texts...)
		put(&t.ends, id, int32(len(t.texts)))
	})
}

// fill sets the fields of a part to the texts of a row, or empties them if the dictionary has lost that.
func (t *partTexts) fill(fields []*string, id int32) {
	start := int(t.ends[id]) - len(fields)
	for i, field := range fields {
		*field = ""
		if start >= 0 {
			*field = t.texts[start+i]
		}
	}
}
