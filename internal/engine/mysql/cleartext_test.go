package mysql

import (
	"crypto/tls"
	"io"
	"net"
	"os"
	"strings"
	"testing"
)

// directoryServer stands in for a server that checks passwords with LDAP, which neither free server can do without
// the machine's own configuration. It asks for the password in clear, notes the answer, and refuses the login.
type directoryServer struct {
	// tls is nil if it has no certificate.
	tls   *tls.Config
	heard chan string
}

func (d directoryServer) listen(t *testing.T, network, address string) string {
	listener, err := net.Listen(network, address)
	mustWork(t, err)
	t.Cleanup(func() { _ = listener.Close() })
	go func() {
		for conn, err := listener.Accept(); err == nil; conn, err = listener.Accept() {
			d.login(conn)
			_ = conn.Close()
		}
	}()
	return listener.Addr().String()
}

// login speaks the connection phase of MySQL's protocol. A client that hangs up is heard to say nothing.
func (d directoryServer) login(conn net.Conn) {
	var sequence byte
	send := func(payload string) {
		_, _ = conn.Write(append([]byte{byte(len(payload)), 0, 0, sequence}, payload...))
		sequence++
	}
	receive := func() string {
		header := make([]byte, 4)
		_, _ = io.ReadFull(conn, header)
		payload := make([]byte, int(header[0])|int(header[1])<<8)
		_, _ = io.ReadFull(conn, payload)
		sequence++
		return string(payload)
	}
	const withoutTLS, withTLS, pluggable = "\x09\x82", "\x09\x8a", "\x08\x00"
	capabilities := withoutTLS
	if d.tls != nil {
		capabilities = withTLS
	}
	send("\x0a8.4.0\x00\x01\x00\x00\x0012345678\x00" + capabilities + "\xff\x02\x00" + pluggable + "\x15" +
		strings.Repeat("\x00", 10) + "123456789012\x00mysql_native_password\x00")
	const tlsRequestLength = 32
	if len(receive()) == tlsRequestLength {
		conn = tls.Server(conn, d.tls)
		receive()
	}
	send("\xfemysql_clear_password\x00")
	d.heard <- strings.TrimSuffix(receive(), "\x00")
	send("\xff\x15\x04#28000Access denied")
}

func TestCleartextPassword(t *testing.T) {
	// A socket's path must be short, and a test's own directory has the test's name.
	dir, err := os.MkdirTemp("", "ontodb-")
	mustWork(t, err)
	t.Cleanup(func() { _ = os.RemoveAll(dir) })
	t.Chdir(dir)
	certify(t, "server", certify(t, "ca", nil))
	pair, err := tls.LoadX509KeyPair("server.pem", "server.key")
	mustWork(t, err)
	heard := make(chan string, 1)
	plain, secure := directoryServer{heard: heard}, directoryServer{&tls.Config{Certificates: []tls.Certificate{pair}}, heard}
	spell := strings.NewReplacer("PLAIN", plain.listen(t, "tcp", "127.0.0.1:0"), "SECURE", secure.listen(t, "tcp", "127.0.0.1:0"),
		"SOCKET", plain.listen(t, "unix", "socket")).Replace

	for _, c := range []struct{ url, heard, complaint string }{
		{"SECURE/db?cleartext=true&tls-ca=ca.pem", "secret", "Access denied"},
		{"SECURE/db?cleartext=true&tls=skip-verify", "secret", "Access denied"},
		{"/db?cleartext=true&socket=SOCKET", "secret", "Access denied"},
		{"SECURE/db?tls-ca=ca.pem", "", "add cleartext=true"},
		{"SECURE/db?cleartext=false", "", "add cleartext=true"},
		{"SECURE/db?cleartext=true", "", "give tls-ca=FILE"},
		{"PLAIN/db?cleartext=true", "", "needs TLS"},
		{"PLAIN/db?cleartext=true&tls=skip-verify", "", "needs TLS"},
	} {
		s, err := open("mysql://me:secret@" + spell(c.url))
		mustWork(t, err)
		err = tryConnecting(t, s)
		mustWork(t, s.Close())
		if err == nil || !strings.Contains(err.Error(), c.complaint) || strings.Contains(err.Error(), "secret") {
			t.Fatalf("%s: got %v, want %q", c.url, err, c.complaint)
		}
		if got := <-heard; got != c.heard {
			t.Errorf("%s: the server heard %q, want %q", c.url, got, c.heard)
		}
	}
}
