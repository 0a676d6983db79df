package pages

import (
	"net/http"
	"strings"
	"unicode"

	"github.com/ontodb/ontodb/internal/diag"
	"github.com/ontodb/ontodb/internal/serve"
)

// problem is an error as a page shows it.
type problem struct {
	serve.Problem
	// Excerpt is nil unless the error has a place in a text that was typed.
	Excerpt *excerpt `json:"-"`
}

// excerpt is a line, cut around the word at fault.
type excerpt struct{ Before, At, After string }

func (r *request) problemOf(err error, typed string) *problem {
	p := &problem{Problem: serve.Describe(r.out, r.Request, err)}
	if p.Code == diag.UnknownName && typed == "" {
		p.Status = http.StatusNotFound
	}
	if lines := strings.Split(typed, "\n"); typed != "" && p.Line > 0 && p.Line <= len(lines) {
		p.Excerpt = excerptOf(strings.TrimSuffix(lines[p.Line-1], "\r"), p.Column)
	}
	return p
}

// excerptOf takes a column that counts characters from 1. With 0 the whole line is at fault.
func excerptOf(line string, column int) *excerpt {
	if column == 0 {
		return &excerpt{At: line}
	}
	// The space is there to be marked, if the line ends too soon.
	characters := []rune(line + " ")
	start := min(column, len(characters)) - 1
	end := start + 1
	for end < len(characters) && !unicode.IsSpace(characters[end]) {
		end++
	}
	return &excerpt{string(characters[:start]), string(characters[start:end]), string(characters[end:])}
}

var statusTitles = map[int]string{
	http.StatusNotFound:       "Not found",
	http.StatusBadRequest:     "This cannot be shown",
	http.StatusGatewayTimeout: "This took too long",
}

// fail answers with an error. Part of a download may have gone out, which only the server can take back.
func (r *request) fail(err error) {
	if r.isDownload {
		serve.Fail(r.out, r.Request, err)
		return
	}
	p := r.problemOf(err, "")
	title, isKnown := statusTitles[p.Status]
	if !isKnown {
		title = "Something went wrong"
	}
	if err := showWithStatus(r, p.Status, "error", title, p); err != nil {
		serve.Fail(r.out, r.Request, err)
	}
}
