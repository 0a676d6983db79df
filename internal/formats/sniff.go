package formats

import (
	"bytes"
	"regexp"
	"slices"

	"github.com/ontodb/ontodb/internal/diag"
	"github.com/ontodb/ontodb/internal/formats/gaf"
)

// detection is what the head of a file shows: a format, or why none can be read.
type detection struct {
	format Format

	code          diag.Code
	cause, remedy string
	// certain is set where naming a format could not help.
	certain bool
}

// refusal returns the reason not to read the file, given the format that the
// user named, if any.
func (f detection) refusal(file string, named Format) error {
	// An empty graph is valid Turtle, for a user who says that this is one.
	if f.format != "" || named != "" && !f.certain && (f != empty || slices.Contains(mayBeEmpty, named)) {
		return nil
	}
	return diag.At(diag.Pos{File: file}, f.code, "%s", f.cause).Fix("%s", f.remedy)
}

// mayBeEmpty lists the syntaxes whose grammar allows a file with nothing in it.
var mayBeEmpty = []Format{Turtle, NTriples, TriG, NQuads, OBO, GAF, GPAD, GPI, UniProt, FASTA}

func notText(what, remedy string) detection {
	return detection{code: diag.Input, cause: "this is " + what, remedy: remedy, certain: true}
}

const (
	giveRDF    = "give the statements as RDF, OWL or OBO, or as a table"
	nameFormat = "if it is a format that ontodb reads, say which with --input-format; --help lists them"
)

var (
	empty = detection{code: diag.Input, cause: "the file is empty",
		remedy: "check the download or the command that wrote it; to read it as no statements, add --input-format turtle"}
	unknown     = detection{code: diag.Input, cause: "cannot tell the format of this file", remedy: nameFormat}
	serverError = detection{code: diag.Input, certain: true, cause: "this is a web server's error message, not an ontology or data",
		remedy: "check the address, and download the file again"}
	otherJSON = detection{code: diag.Input, cause: "this is JSON, but neither JSON-LD nor OBO Graphs",
		remedy: "if it is one of those, add --input-format jsonld or obographs; otherwise save it as a table"}
	webPage = detection{code: diag.Input, certain: true, cause: "this is an HTML page, not an ontology or data",
		remedy: "download the file itself: on a code hosting site, use the Raw link"}
	commaSeparated = detection{code: diag.Input, cause: "these annotations have commas or semicolons between their columns",
		remedy: "save the file with tabs, as GAF and GPAD require"}
	binaryFile = detection{code: diag.Input, cause: "this is a binary file, not an ontology or data", remedy: giveRDF}
)

// magics identify a file by its first bytes.
var magics = []struct {
	prefix string
	detection
}{
	{"version https://git-lfs.", notText("a Git LFS pointer, not the file that it stands for", "fetch the content with: git lfs pull")},
	{zipMagic, notText("a binary file: an office document, or a zip archive inside another file", "unpack it, and give the files inside")},
	{"\xfd7zXZ\x00", notText("a binary file, compressed with xz", "decompress it first: xz -dc FILE | ontodb … -")},
	{"SQLite format 3\x00", notText("a binary file: a SQLite database", "name a database with --db")},
	{"%PDF-", notText("a binary file: a PDF document", giveRDF)},
	{`{\rtf`, notText("a rich text document", "save it as plain text")},
}

const (
	iriPattern  = `<[A-Za-z][\w+.-]*:[^<>\s]*>`
	nodePattern = `(?:` + iriPattern + `|_:\S+)`
	termPattern = `(?:` + nodePattern + `|"(?:[^"\\]|\\.)*"(?:@[\w-]+|\^\^` + iriPattern + `)?)`
	triple      = `^` + nodePattern + `[ \t]*` + iriPattern + `[ \t]*` + termPattern + `[ \t]*`
	oboTags     = `format-version|data-version|date|saved-by|auto-generated-by|import|subsetdef|synonymtypedef|` +
		`default-namespace|namespace-id-rule|idspace|default-relationship-id-prefix|id-mapping|remark|ontology|` +
		`owl-axioms|property_value|treat-xrefs-as-[\w-]+|typeref|version`
)

// openings identify a text by its first line that is not a comment. The first
// match wins.
var openings = []struct {
	pattern *regexp.Regexp
	detection
}{
	{regexp.MustCompile(`^(?:Prefix|Ontology)\s*\(`), detection{format: Functional}},
	{regexp.MustCompile(`^(?:Prefix|Ontology|Class|Datatype|(?:Object|Data|Annotation)Property|Individual):(?:[\s<]|$)`), detection{format: Manchester}},
	{regexp.MustCompile(`^(?:\[(?:Term|Typedef|Instance)\]|(?:` + oboTags + `):(?:[ \t]|\d))`), detection{format: OBO}},
	{regexp.MustCompile(triple + nodePattern + `[ \t]*\.`), detection{format: NQuads}},
	{regexp.MustCompile(triple + `\.`), detection{format: NTriples}},
	{regexp.MustCompile(`^\{\s*(?:"[\s\S]*)?"graphs"\s*:\s*\[`), detection{format: OBOGraphs}},
	{regexp.MustCompile(`^(?:\[\s*)?\{\s*(?:"[\s\S]*)?"@(?:context|id|graph|type)"\s*:`), detection{format: JSONLD}},
	{regexp.MustCompile(`^(?:\[\s*)?\{\s*["}]|^\[\s*\]$`), otherJSON},
	{regexp.MustCompile(`^(?:\{\s*[<\[_]|(?i:graph\s+)?(?:<[^<>\s]*>|_:\S+)\s*\{)`), detection{format: TriG}},
	{regexp.MustCompile(`^(?:@|(?i:prefix|base)[\s<]|[<\[(]|[\pL\pN_.-]*:\S*\s+(?:a\s|<|[\pL\pN_.-]*:))`), detection{format: Turtle}},
}

var (
	turtleDirective = regexp.MustCompile(`\n(?:@prefix|@base|PREFIX|BASE)\s`)
	oboHeader       = regexp.MustCompile(`(?m)^\s*(?:\[|(?:` + oboTags + `)\s*:)`)
	oboLandmark     = regexp.MustCompile(`(?m)^(?:format-version:|\[(?:Term|Typedef|Instance)\])`)

	// errorText is a whole file, which could pass for an OBO header or a table's.
	errorText = regexp.MustCompile(`(?i)^(?:(?:http/[\d.]+ |error:? )?[45]\d\d(?:[: ] ?[a-z][a-z ]{0,40}\.?)?|(?:page |file )?not found\.?|forbidden|unauthorized|access denied|error code: \d+|internal server error|service unavailable|bad gateway)$`)
	// htmlStart has the tags that begin a page without its head.
	htmlStart = regexp.MustCompile(`(?i)^(?:<(?:html|head|body|title|h1|h2|center|div|pre|script)>\s*)+(?:[^<\s]|<(?:head|body|title|meta|h1|div)[\s>])[\s\S]*</(?:html|head|body|title|h1|h2|div|pre|script)>`)

	// An IRI in angle brackets has no space, and is followed by another term.
	xmlStart = regexp.MustCompile(`^<(?:!|\?[\w-]+\s|rdf:RDF|(?i:html>\s*<(?:head|body|title|meta))|` +
		`[\pL_][\pL\pN_.:-]*(?:\s+[\pL_][\pL\pN_.:-]*\s*=|\s*/?>\s*(?:$|<[/!]|<[^<>\s]+\s)))`)
	xmlProlog = regexp.MustCompile(`^(?:\s+|<\?[\s\S]*?\?>|<!--[\s\S]*?-->|<!DOCTYPE[^\[>]*(?:\[[\s\S]*?\]\s*)?>)*`)
	xmlRoot   = regexp.MustCompile(`^<(?:[^\s:>]+:)?([^\s/>]+)([^>]*)`)
	owlXML    = regexp.MustCompile(`\sontologyIRI\s*=|<(?:\w+:)?(?:Prefix\s+name|Declaration>|SubClassOf>)`)
)

// sniff looks at the start of a file. byName is what its name suggests.
func sniff(head []byte, byName Format) detection {
	whole := len(head) < headSize
	for bytes.HasPrefix(head, []byte(byteOrderMark)) {
		head = head[len(byteOrderMark):]
	}
	if found, ok := sniffSpreadsheet(head, byName); ok {
		return found
	}
	for _, m := range magics {
		if bytes.HasPrefix(head, []byte(m.prefix)) {
			return m.detection
		}
	}
	if len(head) > 262 && string(head[257:262]) == "ustar" && head[99] == 0 {
		return notText("a binary file: a tar archive", "unpack it, and give the files inside")
	}
	// A table may begin with the tab after an empty header.
	untrimmed := head
	head = bytes.TrimSpace(head)
	if len(head) == 0 && whole {
		return empty
	}
	if format := sniffRecords(head); format != "" {
		return detection{format: format}
	}
	found := sniffText(head, byName)
	// A literal may hold a control character, so only what looks like nothing
	// else is called binary.
	if found.format == "" && looksBinary(head) {
		return binaryFile
	}
	if found = sniffTable(untrimmed, found, byName); found == unknown && byName != "" {
		if looksBinary(head) {
			return binaryFile
		}
		if byName == OBO && whole && len(skipComments(head)) > 0 && !oboHeader.Match(head) {
			// Any "word: text" would pass for a header, and give an ontology with nothing in it.
			return detection{code: diag.Input, cause: "this has no OBO header and no stanza, so it is no ontology", remedy: "look at what the file says, and download it again"}
		}
		// That format's reader can say where the file goes wrong.
		return detection{format: byName}
	}
	return found
}

func sniffText(head []byte, byName Format) detection {
	switch {
	case errorText.Match(head):
		return serverError
	case htmlStart.Match(head):
		return webPage
	case xmlStart.Match(head):
		return sniffXML(head)
	}
	if format := gaf.Detect(head); format != "" {
		return detection{format: Format(format)}
	}
	body := skipComments(head)
	if len(body) == 0 && byName == "" {
		if bytes.HasPrefix(head, []byte("!")) {
			return detection{format: OBO}
		}
		return detection{format: Turtle}
	}
	for _, o := range openings {
		if !o.pattern.Match(body) {
			continue
		}
		if o.format == NTriples && (byName == Turtle || turtleDirective.Match(body)) {
			return detection{format: Turtle}
		}
		if o.format == Turtle && oboLandmark.Match(body) && byName == OBO {
			break
		}
		if o.detection == otherJSON && (byName == JSONLD || byName == TriG) {
			return detection{format: byName}
		}
		return o.detection
	}
	if oboLandmark.Match(body) {
		return detection{format: OBO}
	}
	if gaf.Detect(bytes.ReplaceAll(body, []byte(","), []byte("\t"))) != "" || gaf.Detect(bytes.ReplaceAll(body, []byte(";"), []byte("\t"))) != "" {
		return commaSeparated
	}
	return unknown
}

func sniffXML(head []byte) detection {
	body := head[len(xmlProlog.Find(head)):]
	if hasPrefixFold(body, "<!doctype html") {
		return webPage
	}
	root := xmlRoot.FindSubmatch(body)
	if root == nil {
		return detection{format: RDFXML}
	}
	switch name := string(bytes.ToLower(root[1])); {
	case slices.Contains([]string{"html", "head", "body", "meta", "title", "div", "script"}, name):
		return webPage
	case name == "error":
		return serverError
	case name == "ontology" && (owlXML.Match(body) || !bytes.Contains(root[2], []byte("22-rdf-syntax-ns#"))):
		return detection{format: OWLXML}
	case name == "rdf", bytes.Contains(head, []byte("22-rdf-syntax-ns#")), len(root[0]) == len(body):
		return detection{format: RDFXML}
	}
	// RDF/XML would make nonsense triples out of much ordinary XML.
	return detection{code: diag.Input, remedy: "if it is meant as RDF/XML, add --input-format rdfxml",
		cause: "this is XML with the root element <" + string(root[1]) + ">, not RDF/XML"}
}

// skipComments drops the leading comment lines of Turtle (#) and OBO (!).
func skipComments(b []byte) []byte {
	for len(b) > 0 && (b[0] == '#' || b[0] == '!') {
		end := bytes.IndexAny(b, "\r\n")
		if end < 0 {
			return nil
		}
		b = bytes.TrimLeft(b[end:], " \t\r\n")
	}
	return b
}

func looksBinary(b []byte) bool {
	controls := 0
	for _, c := range b {
		if c < '\t' || c > '\r' && c < ' ' {
			controls++
		}
	}
	return controls > len(b)/50
}

func hasPrefixFold(b []byte, prefix string) bool {
	return len(b) >= len(prefix) && bytes.EqualFold(b[:len(prefix)], []byte(prefix))
}
