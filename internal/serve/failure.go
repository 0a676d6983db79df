package serve

import (
	"context"
	"encoding/json"
	"errors"
	"io"
	"net/http"
	"strings"

	"github.com/ontodb/ontodb/internal/app"
	"github.com/ontodb/ontodb/internal/diag"
)

// statusClientGone is what the log and the metrics give a request whose client did not wait.
const statusClientGone = 499

// failure is an error as a client is told it.
type failure struct {
	Status  int       `json:"status"`
	Code    diag.Code `json:"code,omitempty"`
	Message string    `json:"message"`
	Remedy  string    `json:"remedy,omitempty"`
	Line    int       `json:"line,omitempty"`
	Column  int       `json:"column,omitempty"`

	file string
	// behind, if set, is for the log alone.
	behind error
}

func refuse(status int, message, remedy string) *failure {
	return &failure{Status: status, Message: message, Remedy: remedy}
}

func (f *failure) Error() string {
	if f.behind != nil {
		return f.Message + ": " + f.behind.Error()
	}
	return f.Message
}

func (f *failure) text() string {
	return diag.At(diag.Pos{File: f.file, Line: f.Line, Column: f.Column}, f.Code, "%s", f.Message).Fix("%s", f.Remedy).Error()
}

func errUnavailable(err error) *failure {
	f := refuse(http.StatusServiceUnavailable, "the database cannot be read just now", "try again in a moment; the server's log says why")
	f.behind = err
	return f
}

// describe finds the status of an error. Once a request's context has ended, that is the cause of whatever failed.
func describe(ctx context.Context, err error) *failure {
	var (
		known    *failure
		tooLarge *http.MaxBytesError
		d        *diag.Diagnostic
	)
	switch {
	case errors.As(err, &known), errors.As(context.Cause(ctx), &known):
		return known
	case errors.As(err, &tooLarge):
		return describe(ctx, errTooLarge(tooLarge.Limit))
	case ctx.Err() != nil:
		return refuse(statusClientGone, "the client has gone", "")
	case errors.Is(err, app.ErrUnavailable):
		return errUnavailable(err)
	case errors.Is(err, app.ErrRefused), errors.Is(err, app.ErrReferenced), errors.Is(err, app.ErrBreaks):
		return refuse(http.StatusConflict, err.Error(), "")
	case !errors.As(err, &d):
		return &failure{Status: http.StatusInternalServerError, Message: "the request has failed", Remedy: "the server's log says why", behind: err}
	}
	f := &failure{Status: http.StatusBadRequest, Code: d.Code, Message: d.Cause, Remedy: d.Remedy, file: d.Pos.File, Line: d.Pos.Line, Column: d.Pos.Column}
	switch d.Code {
	case diag.Schema:
		f.Status = http.StatusServiceUnavailable
	case diag.Database:
		f.Status = http.StatusInternalServerError
	default:
	}
	return f
}

// Problem is an error as a client is told it.
type Problem = failure

// Describe returns what the client of a request may be told of an error, and keeps all of it for the log.
func Describe(out http.ResponseWriter, r *http.Request, err error) Problem {
	f := *describe(r.Context(), err)
	if w, ours := out.(*response); ours {
		w.failure = describe(r.Context(), err)
		f.Message = withoutName(f.Message, w.database)
	}
	return f
}

// Fail answers with an error, as text or as JSON, in place of what the handler has written.
// If some of that has gone out, it spoils the body instead, and has the connection broken.
func Fail(out http.ResponseWriter, r *http.Request, err error) {
	f := Describe(out, r, err)
	if w, ours := out.(*response); ours {
		if w.body != nil {
			w.spoil(f.Message)
			return
		}
		w.restart()
	}

	h := out.Header()
	h.Set("Cache-Control", "no-store")
	if f.Status == http.StatusServiceUnavailable {
		h.Set("Retry-After", "1")
	}
	// If the client has gone, there is no one to tell of it.
	if wantsJSON(r) {
		h.Set("Content-Type", plainJSON)
		out.WriteHeader(f.Status)
		_ = json.NewEncoder(out).Encode(f)
		return
	}
	h.Set("Content-Type", plainText)
	out.WriteHeader(f.Status)
	_, _ = io.WriteString(out, f.text()+"\n")
}

// withoutName takes the database's path or URL out of a message, where it stands as a word.
func withoutName(message, database string) string {
	words := strings.NewReplacer(" "+database+" ", " the database ", " "+database+":", " the database:")
	return strings.TrimSpace(words.Replace(" " + message + " "))
}
