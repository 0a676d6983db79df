package mysql

import (
	"cmp"
	"crypto/tls"
	"crypto/x509"
	"os"
	"strconv"
	"strings"

	"github.com/ontodb/ontodb/internal/diag"
)

// allowsCleartext reports whether the server may ask for the password itself, and not just for a proof of it.
func (t *target) allowsCleartext() bool {
	allowed, _ := strconv.ParseBool(t.options["cleartext"]) // It is false if the URL has none.
	return allowed
}

// secure returns the TLS settings that a URL asks for, or nil for none, and whether a server without TLS will do.
func (t *target) secure() (config *tls.Config, optional bool, err error) {
	authority, certificate, key := t.options["tls-ca"], t.options["tls-cert"], t.options["tls-key"]
	exposesPassword := t.allowsCleartext() && t.options["socket"] == ""
	mode := "preferred"
	if authority+certificate+key != "" || exposesPassword {
		mode = "true"
	} else if t.options["socket"] != "" {
		mode = "false"
	}
	mode = strings.ToLower(cmp.Or(t.options["tls"], mode))
	if exposesPassword && (mode == "preferred" || mode == "false" || mode == "0") {
		return nil, false, diag.New(diag.Usage, "with tls=%s, cleartext=true could send the password unencrypted", mode).Fix("leave out tls=, or connect by socket=PATH")
	}
	config = &tls.Config{}
	switch mode {
	case "true", "1":
	case "verify-ca":
		config.InsecureSkipVerify = true
		config.VerifyConnection = func(state tls.ConnectionState) error { return verifyChain(state.PeerCertificates, config.RootCAs) }
	case "preferred", "skip-verify":
		config.InsecureSkipVerify = true
		if authority != "" {
			return nil, false, diag.New(diag.Usage, "tls=%s verifies nothing, so tls-ca would go unused", mode).Fix("leave out tls=, or write tls=verify-ca to accept any host's name")
		}
	case "false", "0":
		if authority+certificate+key != "" {
			return nil, false, diag.New(diag.Usage, "the database's URL turns TLS off, and names files for it").Fix("leave out one or the other")
		}
		return nil, false, nil
	default:
		return nil, false, diag.New(diag.Usage, "the database's URL has an unknown value for tls").Fix("%s", optionsForm)
	}
	if authority != "" {
		text, err := os.ReadFile(authority)
		if err != nil {
			return nil, false, diag.New(diag.Usage, "cannot read tls-ca: %v", err).Fix("check the path, and the permissions")
		}
		config.RootCAs = x509.NewCertPool()
		found := config.RootCAs.AppendCertsFromPEM(text)
		if !found {
			return nil, false, diag.At(diag.Pos{File: authority}, diag.Usage, "there is no certificate in it").Fix("give tls-ca the authority's certificate, in PEM form")
		}
	}
	if certificate+key != "" {
		// One file may hold both.
		pair, err := tls.LoadX509KeyPair(cmp.Or(certificate, key), cmp.Or(key, certificate))
		if err != nil {
			return nil, false, diag.New(diag.Usage, "cannot read the client's certificate and key: %v", err).Fix("give tls-cert and tls-key a matching pair, in PEM form and without a passphrase")
		}
		config.Certificates = []tls.Certificate{pair}
	}
	return config, mode == "preferred", nil
}

// verifyChain checks who signed a server's certificate, whichever host it names. A client's handshake always yields one.
func verifyChain(chain []*x509.Certificate, roots *x509.CertPool) error {
	options := x509.VerifyOptions{Roots: roots, Intermediates: x509.NewCertPool()}
	for _, c := range chain[1:] {
		options.Intermediates.AddCert(c)
	}
	if _, err := chain[0].Verify(options); err != nil {
		return &tls.CertificateVerificationError{UnverifiedCertificates: chain, Err: err}
	}
	return nil
}
