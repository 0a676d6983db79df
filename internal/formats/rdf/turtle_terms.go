package rdf

import "unicode/utf8"

// localEscapes holds what may follow a backslash in a local name [172s].
var localEscapes = byteSet("_~.-!$&'()*+,;=/?#@%")

// namespaceFor lets the error for a forgotten declaration spell it out.
func namespaceFor(prefix string) string {
	if iri, ok := wellKnown[prefix]; ok {
		return iri
	}
	return "IRI"
}

// iri reads an IRI in either form [135s].
func (p *turtleParser) iri(role string) (string, error) {
	if p.at(0) == '<' {
		return p.bracketedIRI()
	}
	end := p.prefixEnd()
	if p.at(end) != ':' {
		return "", p.expected(0, role, p.termRemedy())
	}
	namespace, ok := p.prefixes[string(p.view(0, end))]
	if !ok {
		namespace, ok = p.assumePrefix(string(p.view(0, end)))
	}
	if !ok {
		return "", p.undeclared(end)
	}
	p.pos += end + 1
	return p.localName(namespace)
}

func (p *turtleParser) termRemedy() string {
	switch r, _ := p.runeAt(0); r {
	case '{':
		return "graphs in braces are TriG, where none is inside another; if this is TriG, use --input-format trig"
	case '“', '”', '‘', '’', '„':
		return `use straight quotes (") around a string`
	case '"', '\'':
		return "a literal can only be an object; check the punctuation before it"
	case '.', ',', ';', ']', ')':
		return "add the missing term, or remove the extra punctuation"
	case '/', '#', '?', '%', '&', '=', '(':
		return "a prefixed name cannot hold this character; write the IRI in full, in angle brackets"
	}
	return `write a name as prefix:name or <IRI>, and text in "quotes"`
}

func (p *turtleParser) undeclared(end int) error {
	name := string(p.view(0, end))
	d := p.fault(0, "the prefix "+excerpt(name+":")+" is not declared")
	if p.at(end+1) == '/' {
		return d.Fix("put a full IRI in angle brackets")
	}
	return d.Fix("add before its first use: @prefix %s: <%s> .", name, namespaceFor(name))
}

func (p *turtleParser) bracketedIRI() (string, error) {
	text, size, err := p.iriRef()
	if err != nil {
		return "", err
	}
	ref := string(text)
	iri, ok := p.base.resolve(ref)
	if !ok {
		return "", noBase(p.position(0), ref)
	}
	p.pos += size
	return iri, nil
}

// prefixEnd returns the length of the PN_PREFIX [167s] at the cursor, or 0.
func (p *turtleParser) prefixEnd() int {
	if r, _ := p.runeAt(0); !isNameLetter(r) {
		return 0
	}
	return p.nameEnd(0)
}

// localName reads PN_LOCAL [168s], which may be empty, and joins it to namespace.
func (p *turtleParser) localName(namespace string) (string, error) {
	if r, _ := p.runeAt(0); isNameChar(r) && !startsLabel(r) || r == '.' {
		return namespace, nil
	}
	iri := append(p.scratch[:0], namespace...)
	// dots counts the full stops at the end, which are not part of the name.
	i, dots := 0, 0
	for {
		if end := p.until(i, &notPlainName); end > i {
			iri = append(iri, p.view(i, end)...)
			i, dots = end, 0
		}
		size := 1
		switch c := p.at(i); {
		case c == '.':
			iri = append(iri, c)
			i++
			dots++
			continue
		case c == ':':
		case c == '/' && i > 0 && p.at(i+1) != '/' && p.repairs.Allow(unescapedSlash, p.line(), string(p.view(0, i))):
		case c == '%':
			size = 3
			if !isHex(p.at(i+1)) || !isHex(p.at(i+2)) {
				return "", p.fault(i, "'%' in a name must be followed by two hexadecimal digits").
					Fix("write a percent sign as %%25")
			}
		case c == '\\':
			i++
			if !localEscapes[p.at(i)] {
				return "", p.expected(i, "punctuation after a backslash in a name", "write the IRI in full, in angle brackets")
			}
		default:
			var r rune
			if c >= utf8.RuneSelf {
				r, size = p.runeAt(i)
			}
			if !isNameChar(r) {
				p.pos += i - dots
				p.scratch = iri
				return string(iri[:len(iri)-dots]), nil
			}
		}
		iri = append(iri, p.view(i, i+size)...)
		i, dots = i+size, 0
	}
}

// literal reads RDFLiteral [128s].
func (p *turtleParser) literal(quote byte) (Term, error) {
	width, stop := 1, &stopDouble
	switch long := p.at(1) == quote && p.at(2) == quote; {
	case long && quote == '"':
		width, stop = 3, &stopLongDouble
	case long:
		width, stop = 3, &stopLongSingle
	case quote == '\'':
		stop = &stopSingle
	}
	value, err := p.quoted(width, stop)
	if err != nil {
		return Term{}, err
	}
	switch c := p.skip(); {
	case c == '@':
		lang, err := p.languageTag()
		return plainLiteral(value, lang), err
	case c == '^' && p.accept("^^"):
		p.skip()
		datatype, err := p.iri("a datatype")
		return typedLiteral(value, datatype), err
	}
	return plainLiteral(value, ""), nil
}

// number reads INTEGER, DECIMAL or DOUBLE [19–21].
func (p *turtleParser) number() (Term, error) {
	start := p.afterSign(0)
	end, datatype := p.afterDigits(start), XSD+"integer"
	// A full stop belongs to the number only if more of the number follows.
	if p.at(end) == '.' && (isDigit(p.at(end+1)) || end > start && p.afterExponent(end+1) > end+1) {
		end, datatype = p.afterDigits(end+1), XSD+"decimal"
	}
	if end == start {
		return Term{}, p.expected(end, "a digit after the sign", `put text in "quotes"`)
	}
	if i := p.afterExponent(end); i > end {
		end, datatype = i, XSD+"double"
	}
	value := string(p.view(0, end))
	p.pos += end
	return typedLiteral(value, datatype), nil
}

func (p *turtleParser) afterSign(i int) int {
	if c := p.at(i); c == '+' || c == '-' {
		i++
	}
	return i
}

func (p *turtleParser) afterDigits(i int) int {
	for isDigit(p.at(i)) {
		i++
	}
	return i
}

// afterExponent returns i itself unless a whole exponent stands there.
func (p *turtleParser) afterExponent(i int) int {
	if p.at(i)|0x20 == 'e' {
		if digits := p.afterSign(i + 1); isDigit(p.at(digits)) {
			return p.afterDigits(digits)
		}
	}
	return i
}
