package serve

import (
	"crypto/sha256"
	"crypto/subtle"
	"crypto/x509"
	"net"
	"net/http"
	"net/netip"
	"net/url"
	"slices"
	"strings"

	"github.com/ontodb/ontodb/internal/diag"
)

// contentPolicy lets a page load the server's own files, and run or style nothing inline.
const contentPolicy = "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self' data:; font-src 'self'; " +
	"connect-src 'self'; form-action 'self'; base-uri 'none'; frame-ancestors 'none'"

// guard decides who may do what.
type guard struct {
	write, private bool
	// token is a digest, so that a comparison tells nothing of the length either.
	token [sha256.Size]byte
	// hosts and origins are in lower case.
	hosts, origins []string
	// certificate, if set, has further names of the server.
	certificate *x509.Certificate
	sameOrigin  http.CrossOriginProtection
}

func newGuard(o Options) (*guard, error) {
	if o.Token == "" && (o.Write || o.Private) {
		return nil, diag.New(diag.Usage, "--write and --private need a token").
			Fix("put a secret, such as the output of openssl rand -hex 24, in $ONTODB_TOKEN or in the file of --token-file")
	}
	if strings.ContainsFunc(o.Token, func(r rune) bool { return r < ' ' || r > '~' }) {
		return nil, diag.New(diag.Usage, "the token has a character that a header cannot hold").Fix("use one line of ASCII")
	}
	g := &guard{write: o.Write, private: o.Private, token: sha256.Sum256([]byte(o.Token))}
	if o.Certificate != nil {
		g.certificate = o.Certificate.Leaf
	}
	for _, host := range o.Hosts {
		if strings.ContainsAny(host, "/*") || hostName(host) == "" {
			return nil, diag.New(diag.Usage, "--host %q is not a host's name", host).Fix("write it as in data.example.org")
		}
		g.hosts = append(g.hosts, hostName(host))
	}
	for _, text := range o.Origins {
		origin, err := parseOrigin(text)
		if err != nil {
			return nil, err
		}
		g.origins = append(g.origins, origin)
	}
	return g, nil
}

// parseOrigin spells an origin as a browser sends it.
func parseOrigin(text string) (string, error) {
	if text == "*" {
		return text, nil
	}
	u, err := url.Parse(strings.ToLower(strings.TrimSuffix(text, "/")))
	if err != nil || u.Host == "" || u.String() != u.Scheme+"://"+u.Host {
		return "", diag.New(diag.Usage, "--cors %q is not an origin", text).Fix("write a scheme and a host, as in https://example.org, or * for all")
	}
	usualPort := map[string]string{"http": ":80", "https": ":443"}[u.Scheme]
	return strings.TrimSuffix(u.String(), usualPort), nil
}

// hostName takes the port off.
func hostName(host string) string {
	return strings.ToLower(strings.TrimSuffix((&url.URL{Host: host}).Hostname(), "."))
}

// check applies what holds for every request. It answers a browser's preflight itself.
func (g *guard) check(w http.ResponseWriter, r *http.Request, to route) (answered bool, err error) {
	h := w.Header()
	h.Set("Content-Security-Policy", contentPolicy)
	h.Set("X-Content-Type-Options", "nosniff")
	h.Set("Referrer-Policy", "same-origin")
	if !g.knowsHost(r) {
		return false, refuse(http.StatusForbidden, "this server does not go by the name in the Host header", "start it with --host NAME")
	}

	opened := to != updateRoute && g.openTo(w, r)
	if r.Method == http.MethodOptions && r.Header.Get("Access-Control-Request-Method") != "" {
		return true, preflight(w, opened)
	}
	// A page's form counts as a write. The protocol's handler tells queries from updates itself.
	if to == pageRoute && g.sameOrigin.Check(r) != nil {
		return false, errCrossOrigin()
	}
	if g.private && to != healthRoute {
		return false, g.checkToken(w, r)
	}
	return false, nil
}

// knowsHost keeps out a site that has pointed its own name at this server's address.
func (g *guard) knowsHost(r *http.Request) bool {
	name := hostName(r.Host)
	if name == "localhost" || slices.Contains(g.hosts, name) || g.certificate != nil && g.certificate.VerifyHostname(name) == nil {
		return true
	}
	address, err := netip.ParseAddr(name)
	if err != nil {
		return false
	}
	local, _ := r.Context().Value(http.LocalAddrContextKey).(*net.TCPAddr)
	return address.IsLoopback() || address.IsUnspecified() || local != nil && local.IP.Equal(address.AsSlice())
}

// openTo lets the script that sent a request read the answer, if its site may, and reports that.
func (g *guard) openTo(w http.ResponseWriter, r *http.Request) bool {
	if len(g.origins) == 0 {
		return false
	}
	w.Header().Add("Vary", "Origin")
	origin := r.Header.Get("Origin")
	switch {
	case slices.Contains(g.origins, "*"):
		origin = "*"
	case !slices.Contains(g.origins, strings.ToLower(origin)):
		return false
	}
	w.Header().Set("Access-Control-Allow-Origin", origin)
	w.Header().Set("Access-Control-Expose-Headers", warningHeader)
	return true
}

func preflight(w http.ResponseWriter, opened bool) error {
	if !opened {
		return refuse(http.StatusForbidden, "another site's script may not send this request", "--cors ORIGIN lets a site read; none may write")
	}
	w.Header().Set("Access-Control-Allow-Methods", "GET, HEAD, POST")
	w.Header().Set("Access-Control-Allow-Headers", "Accept, Authorization, Content-Type, X-Requested-With")
	w.Header().Set("Access-Control-Max-Age", "600")
	w.WriteHeader(http.StatusNoContent)
	return nil
}

func errCrossOrigin() error {
	return refuse(http.StatusForbidden, "another site's page may not send this request", "send it from a program, or from this server's own pages")
}

// checkWrite applies what holds for an update besides.
func (g *guard) checkWrite(w http.ResponseWriter, r *http.Request) error {
	switch {
	case !g.write:
		return refuse(http.StatusForbidden, "this server is read-only", "start it with --write and a token")
	case g.sameOrigin.Check(r) != nil:
		return errCrossOrigin()
	}
	return g.checkToken(w, r)
}

// checkToken takes the token as a bearer's, or as the password of any user, which is how browsers and most SPARQL clients sign in.
func (g *guard) checkToken(w http.ResponseWriter, r *http.Request) error {
	_, token, _ := r.BasicAuth()
	scheme, rest, _ := strings.Cut(r.Header.Get("Authorization"), " ")
	if strings.EqualFold(scheme, "Bearer") {
		token = strings.TrimSpace(rest)
	}
	digest := sha256.Sum256([]byte(token))
	if token != "" && subtle.ConstantTimeCompare(digest[:], g.token[:]) == 1 {
		return nil
	}
	w.Header().Add("WWW-Authenticate", `Bearer realm="ontodb"`)
	w.Header().Add("WWW-Authenticate", `Basic realm="ontodb", charset="UTF-8"`)
	cause := "the token is wrong"
	if token == "" {
		cause = "this needs the server's token"
	}
	return refuse(http.StatusUnauthorized, cause, "send it as Authorization: Bearer TOKEN, or as the password of any user")
}

// allowMethods refuses the other methods.
func allowMethods(w http.ResponseWriter, r *http.Request, methods ...string) error {
	if slices.Contains(methods, r.Method) {
		return nil
	}
	list := strings.Join(methods, ", ")
	w.Header().Set("Allow", list)
	return refuse(http.StatusMethodNotAllowed, "this cannot be sent by "+clip(r.Method, 20), "use "+list)
}
