package serve_test

import (
	"crypto/tls"
	"encoding/base64"
	"io"
	"net/http"
	"net/http/httptest"
	"strings"
	"testing"

	"github.com/ontodb/ontodb/internal/dbtest"
	"github.com/ontodb/ontodb/internal/serve"
)

const (
	asBearer = "Authorization: Bearer " + token
	asUpdate = "Content-Type: application/sparql-update"
)

var withPassword = "Authorization: Basic " + base64.StdEncoding.EncodeToString([]byte("anyone:"+token))

var onePage = http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
	if r.URL.Path == "/broken" {
		panic("a page is broken")
	}
	_, _ = io.WriteString(w, "a page")
})

func TestGuards(t *testing.T) {
	t.Parallel()
	target := loadSisters(t, dbtest.New(t, dbtest.SQLite)).Target
	const (
		friend, stranger = "Origin: https://friend.example", "Origin: https://stranger.example"
		preflight        = "Access-Control-Request-Method: POST"
		insert           = "INSERT DATA { :anne a :Female }"
	)
	var (
		plain   = start(t, target, serve.Options{Pages: onePage})
		writing = start(t, target, serve.Options{Write: true, Token: token, Origins: []string{"https://Friend.example:443/"}, Hosts: []string{"data.example"}})
		private = start(t, target, serve.Options{Private: true, Token: token, Pages: onePage, Origins: []string{"*"}})
		ask     = queryPath(males)
	)
	for name, c := range map[string]struct {
		site               *site
		method, path, body string
		headers            []string
		status             int
		// opened is the origin that may read the answer.
		opened string
	}{
		"localhost":                        {plain, "GET", ask, "", []string{"Host: LOCALHOST:7878"}, 200, ""},
		"an unknown name":                  {plain, "GET", ask, "", []string{"Host: data.example"}, 403, ""},
		"an unknown name, for a page":      {plain, "GET", "/", "", []string{"Host: localhost.example"}, 403, ""},
		"an unknown address":               {plain, "GET", ask, "", []string{"Host: 192.0.2.1"}, 403, ""},
		"a name that was given":            {writing, "GET", ask, "", []string{"Host: data.example:443"}, 200, ""},
		"no origin is opened by default":   {plain, "GET", ask, "", []string{friend}, 200, ""},
		"an opened origin":                 {writing, "POST", "/sparql", males, []string{asQuery, friend}, 200, "https://friend.example"},
		"another origin":                   {writing, "GET", ask, "", []string{stranger}, 200, ""},
		"an opened origin's preflight":     {writing, "OPTIONS", "/sparql", "", []string{friend, preflight}, 204, "https://friend.example"},
		"another origin's preflight":       {writing, "OPTIONS", "/sparql", "", []string{stranger, preflight}, 403, ""},
		"an update's preflight":            {writing, "OPTIONS", "/update", "", []string{friend, preflight}, 403, ""},
		"another site's form, to a page":   {plain, "POST", "/", "", []string{stranger}, 403, ""},
		"read-only":                        {plain, "POST", "/update", insert, []string{asUpdate, asBearer}, 403, ""},
		"read-only, at the other path":     {private, "POST", "/sparql", insert, []string{asUpdate, asBearer}, 403, "*"},
		"an update as a query":             {writing, "POST", "/sparql", insert, []string{asQuery, asBearer}, 400, ""},
		"a write with no token":            {writing, "POST", "/update", insert, []string{asUpdate}, 401, ""},
		"the like, at the other path":      {writing, "POST", "/sparql", "update=" + insert, []string{asForm}, 401, ""},
		"a write with a wrong token":       {writing, "POST", "/update", insert, []string{asUpdate, asBearer + "x"}, 401, ""},
		"a write from an opened origin":    {writing, "POST", "/update", insert, []string{asUpdate, asBearer, friend}, 403, ""},
		"a write from a neighbouring site": {writing, "POST", "/sparql", insert, []string{asUpdate, withPassword, "Sec-Fetch-Site: same-site"}, 403, ""},
		"a write by GET":                   {writing, "GET", "/sparql?update=CLEAR+ALL", "", []string{asBearer}, 405, ""},
		"private":                          {private, "GET", ask, "", nil, 401, "*"},
		"private pages":                    {private, "GET", "/", "", nil, 401, "*"},
		"private metrics":                  {private, "GET", "/metrics", "", nil, 401, "*"},
		"private health":                   {private, "GET", "/healthz", "", nil, 200, "*"},
		"a private preflight":              {private, "OPTIONS", "/sparql", "", []string{stranger, preflight}, 204, "*"},
		"a bearer":                         {private, "GET", ask, "", []string{asBearer}, 200, "*"},
		"a browser that has signed in":     {private, "GET", "/", "", []string{withPassword}, 200, "*"},
		"a fault in a page":                {plain, "GET", "/broken", "", nil, 500, ""},
	} {
		a := c.site.send(c.method, c.path, c.body, c.headers...)
		if opened := a.header.Get("Access-Control-Allow-Origin"); a.status != c.status || opened != c.opened {
			t.Errorf("%s: got %d, open to %q: %s", name, a.status, opened, a.body)
		}
		if !strings.HasPrefix(a.header.Get("Content-Security-Policy"), "default-src 'none'") || a.header.Get("X-Content-Type-Options") != "nosniff" {
			t.Errorf("%s: the headers are %v", name, a.header)
		}
		if ways := strings.Join(a.header.Values("WWW-Authenticate"), " "); a.status == 401 && !strings.Contains(ways, "Basic") {
			t.Errorf("%s: a browser cannot sign in by %q", name, ways)
		}
	}
	plain.expectColumn(females, "", "jane mary")
	writing.stop()
	private.stop()
	if log := writing.log.String() + private.log.String(); strings.Contains(log, token) {
		t.Errorf("the log has the token:\n%s", log)
	}
}

func TestTLS(t *testing.T) {
	t.Parallel()
	// It lends its certificate, which is for example.com and loopback, and a client that trusts that.
	lender := httptest.NewUnstartedServer(nil)
	lender.EnableHTTP2 = true
	lender.StartTLS()
	defer lender.Close()
	s := startSisters(t, serve.Options{Certificate: &tls.Certificate{
		Certificate: lender.TLS.Certificates[0].Certificate, PrivateKey: lender.TLS.Certificates[0].PrivateKey, Leaf: lender.Certificate(),
	}})
	s.client = lender.Client()
	s.expectColumn(males, "", "paul")
	s.expect(s.get("/sparql", "Host: example.com"), http.StatusOK, "<https://example.com/sparql>")
	s.expect(s.get("/sparql", "Host: example.net"), http.StatusForbidden, "--host")
	if _, err := s.cutShort(queryPath(torrent)); err == nil {
		t.Error("a result that was cut short came whole")
	}
}
