package serve

import (
	"cmp"
	"io"
	"net/http"
	"strconv"
	"strings"
	"sync"

	"github.com/klauspost/compress/gzip"
)

const (
	// heldBytes of a body are held back. Until more come, a failure can still take its place.
	heldBytes = 64 << 10
	// A body of less than worthCompressing bytes is sent as it is.
	worthCompressing = 1 << 10

	plainText = "text/plain; charset=utf-8"
)

// response is the [http.ResponseWriter] that handlers get.
type response struct {
	client  http.ResponseWriter
	request *http.Request
	// database is the name that no client is to see.
	database string

	status int
	held   []byte
	// body is set once the status has gone out, and zip too if the body is compressed.
	body io.Writer
	zip  *gzip.Writer
	// sent counts the bytes of the body, before they are compressed.
	sent int64

	failure error
	// cut says that the failure came after the status, so that the connection must be broken.
	cut bool
}

func newResponse(client http.ResponseWriter, r *http.Request, database string) *response {
	return &response{client: client, request: r, database: database}
}

func (w *response) Header() http.Header { return w.client.Header() }

func (w *response) WriteHeader(status int) { w.status = cmp.Or(w.status, status) }

func (w *response) Write(p []byte) (int, error) {
	w.WriteHeader(http.StatusOK)
	if w.body == nil && len(w.held)+len(p) <= heldBytes {
		w.held = append(w.held, p...)
		return len(p), nil
	}
	if w.body == nil {
		w.begin(len(w.held) + len(p))
	}
	return w.send(p)
}

func (w *response) send(p []byte) (int, error) {
	n, err := w.body.Write(p)
	w.sent += int64(n)
	if err != nil && w.failure == nil {
		w.failure, w.cut = err, true
	}
	return n, err
}

var compressors = sync.Pool{New: func() any {
	zip, _ := gzip.NewWriterLevel(nil, gzip.BestSpeed) // The level is valid.
	return zip
}}

// begin sends the status and what is held, of a body that has at least so many bytes.
func (w *response) begin(size int) {
	h := w.Header()
	w.body = w.client
	if size >= worthCompressing && w.status != http.StatusPartialContent && h.Get("Content-Encoding") == "" {
		h.Add("Vary", "Accept-Encoding")
		if acceptsGzip(w.request) {
			h.Set("Content-Encoding", "gzip")
			h.Del("Content-Length")
			w.zip = compressors.Get().(*gzip.Writer)
			w.zip.Reset(w.client)
			w.body = w.zip
		}
	}
	if size > 0 && h.Get("Content-Type") == "" {
		h.Set("Content-Type", http.DetectContentType(w.held))
	}
	w.client.WriteHeader(w.status)
	if len(w.held) > 0 {
		_, _ = w.send(w.held) // The response keeps the error.
	}
	w.held = nil
}

func acceptsGzip(r *http.Request) bool {
	for _, coding := range preferences(r.Header.Values("Accept-Encoding")) {
		if coding.name == "gzip" {
			return coding.quality > 0
		}
	}
	return false
}

// restart forgets a body that has not gone out, and the headers that describe it.
func (w *response) restart() {
	w.status, w.held = 0, nil
	for _, name := range []string{"Content-Length", "Content-Disposition", "Content-Encoding", "ETag", "Last-Modified"} {
		w.Header().Del(name)
	}
}

// spoil ends a body that has begun to go out with a quote that never closes, which no format of results allows.
// That tells even a client which cannot see that the connection broke.
func (w *response) spoil(cause string) {
	w.cut = true
	cause = strings.NewReplacer(`"`, "'", "<", "(", ">", ")", "\n", " ").Replace(cause)
	_, _ = w.send([]byte("\n<\n\"ERROR: this result is cut short: " + cause + "\n"))
}

// finish sends the rest. It does not end a body that was cut.
func (w *response) finish() {
	w.WriteHeader(http.StatusOK)
	if w.body == nil {
		if len(w.held) > 0 {
			w.Header().Set("Content-Length", strconv.Itoa(len(w.held)))
		}
		w.begin(len(w.held))
	}
	// An error here says that the client has gone, and leaves nothing to do.
	if w.zip != nil {
		if w.cut {
			_ = w.zip.Flush()
		} else {
			_ = w.zip.Close()
		}
		w.zip.Reset(nil)
		compressors.Put(w.zip)
	}
	if w.cut {
		_ = http.NewResponseController(w.client).Flush()
	}
}
