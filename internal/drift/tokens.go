package drift

import (
	"crypto/sha256"
	"encoding/hex"
	"iter"
	"strings"

	"github.com/ontodb/ontodb/sqlgen"
)

// token is a word, a name without its quotes, a string with them, or one other character.
type token struct {
	// text is in lower case, unless it is a string.
	text       string
	start, end int
}

// tokens splits SQL, and leaves out what a client, a dump or a server may change: space, comments, and the quotes and case of names.
func tokens(d sqlgen.Dialect, sql string) iter.Seq[token] {
	backslashEscapes := d.Text(`\`) != `'\'`
	return func(yield func(token) bool) {
		for start, end := 0, 0; start < len(sql); start = end {
			rest := sql[start:]
			var text string
			switch first := rest[0]; {
			case first <= ' ':
				end++
				continue
			case strings.HasPrefix(rest, "-- "):
				end += lengthThrough(rest, "\n")
				continue
			case strings.HasPrefix(rest, "/*"):
				end += lengthThrough(rest, "*/")
				continue
			case first == '\'':
				end += stringLength(rest, backslashEscapes)
				text = sql[start:end]
			case first == '"' || first == '`':
				end += 1 + lengthThrough(rest[1:], rest[:1])
				text = strings.ToLower(strings.Trim(sql[start:end], rest[:1]))
			default:
				end += max(1, wordLength(rest))
				text = strings.ToLower(sql[start:end])
			}
			if !yield(token{text, start, end}) {
				return
			}
		}
	}
}

// lengthThrough measures text to the end of the first closer, or all of it.
func lengthThrough(text, closer string) int {
	if i := strings.Index(text, closer); i >= 0 {
		return i + len(closer)
	}
	return len(text)
}

// stringLength measures the string that text begins with.
func stringLength(text string, backslashEscapes bool) int {
	for i := 1; i < len(text); i++ {
		switch {
		case text[i] == '\\' && backslashEscapes, strings.HasPrefix(text[i:], "''"):
			i++
		case text[i] == '\'':
			return i + 1
		}
	}
	return len(text)
}

func wordLength(text string) int {
	for i := range len(text) {
		b := text[i]
		inWord := b == '_' || b >= 0x80 || '0' <= b && b <= '9' || 'a' <= b && b <= 'z' || 'A' <= b && b <= 'Z'
		if !inWord {
			return i
		}
	}
	return len(text)
}

// Digest identifies what an object's CREATE statement does. It is the same whatever its comments, spacing and definer.
func Digest(d sqlgen.Dialect, o sqlgen.Object) string {
	kind := strings.ToLower(o.Kind)
	canonical := make([]byte, 0, 2*len(o.SQL))
	inDefiner := false
	for t := range tokens(d, o.SQL) {
		if t.text == "algorithm" && o.Kind == "INDEX" {
			// How a server built an index is no part of it.
			break
		}
		if t.text == "definer" && string(canonical) == "create " {
			inDefiner = true
		} else if t.text == kind && t.end-t.start == len(kind) {
			inDefiner = false
		}
		if !inDefiner {
			canonical = append(append(canonical, t.text...), ' ')
		}
	}
	sum := sha256.Sum256(canonical)
	return hex.EncodeToString(sum[:16])
}
