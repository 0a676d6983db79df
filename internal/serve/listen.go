package serve

import (
	"crypto/tls"
	"net"
	"os"
	"strconv"
	"strings"

	"github.com/ontodb/ontodb/internal/diag"
)

// DefaultAddress can be reached from this machine alone.
const (
	DefaultAddress = "127.0.0.1:" + defaultPort
	defaultPort    = "7878"
)

// completeAddress takes a bare port to be on loopback, and a bare host to have the default port.
func completeAddress(address string) string {
	if _, err := strconv.Atoi(address); err == nil {
		return "127.0.0.1:" + address
	}
	if _, _, err := net.SplitHostPort(address); err == nil {
		return address
	}
	if address == "" {
		return DefaultAddress
	}
	return net.JoinHostPort(strings.Trim(address, "[]"), defaultPort)
}

// Listen opens an address.
func Listen(address string) (net.Listener, error) {
	listener, err := net.Listen("tcp", completeAddress(address))
	if err != nil {
		return nil, diag.New(diag.Usage, "cannot %v", err).Fix("give --listen a free HOST:PORT of this machine; port 0 picks one")
	}
	return listener, nil
}

// NamesOf returns the names by which a server that listens on an address is known without being told.
func NamesOf(address string) []string {
	host, _, err := net.SplitHostPort(completeAddress(address))
	ip := net.ParseIP(host)
	switch {
	case err != nil || ip.IsLoopback():
		return nil
	case host != "" && ip == nil:
		return []string{host}
	}
	machine, err := os.Hostname()
	if err != nil || machine == "" {
		return nil
	}
	return []string{machine}
}

// IsLoopback reports whether only this machine can reach a listener.
func IsLoopback(listener net.Listener) bool {
	at, isTCP := listener.Addr().(*net.TCPAddr)
	return isTCP && at.IP.IsLoopback()
}

// URL is where a browser on this machine finds a listener.
func URL(listener net.Listener, secure bool) string {
	host := listener.Addr().String()
	if at, isTCP := listener.Addr().(*net.TCPAddr); isTCP && at.IP.IsUnspecified() {
		host = "127.0.0.1:" + strconv.Itoa(at.Port)
	}
	if secure {
		return "https://" + host
	}
	return "http://" + host
}

// ReadToken returns the token in a file, or if none is named, the given one. Space around it does not count.
func ReadToken(file, otherwise string) (string, error) {
	if file == "" {
		return strings.TrimSpace(otherwise), nil
	}
	text, err := os.ReadFile(file)
	if err != nil {
		return "", diag.New(diag.Usage, "cannot read the token: %v", err).Fix("check --token-file")
	}
	return strings.TrimSpace(strings.TrimPrefix(string(text), "\uFEFF")), nil
}

// ReadCertificate reads a chain of certificates and its key.
func ReadCertificate(certFile, keyFile string) (*tls.Certificate, error) {
	certificate, err := tls.LoadX509KeyPair(certFile, keyFile)
	if err != nil {
		return nil, diag.New(diag.Usage, "cannot use the certificate: %v", err).Fix("give --tls-cert and --tls-key PEM files that belong together, with no passphrase")
	}
	return &certificate, nil
}
