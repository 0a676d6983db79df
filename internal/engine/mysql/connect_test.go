package mysql

import (
	"crypto/ecdsa"
	"crypto/elliptic"
	"crypto/rand"
	"crypto/x509"
	"crypto/x509/pkix"
	"encoding/pem"
	"fmt"
	"io"
	"net"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/ontodb/ontodb/internal/dbtest"
	"github.com/ontodb/ontodb/internal/engine"
)

func mustWork(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func tryConnecting(t *testing.T, db engine.Engine) error {
	c := db.Connect(t.Context())
	defer c.Close()
	return db.Explain(c.Err)
}

type signer struct {
	certificate *x509.Certificate
	key         *ecdsa.PrivateKey
}

// certify writes NAME.pem and NAME.key for 127.0.0.1. Without a parent, that is an authority.
func certify(t *testing.T, name string, parent *signer) *signer {
	key, err := ecdsa.GenerateKey(elliptic.P256(), rand.Reader)
	mustWork(t, err)
	s := &signer{&x509.Certificate{
		Subject: pkix.Name{CommonName: filepath.Base(name)}, IPAddresses: []net.IP{net.IPv4(127, 0, 0, 1)},
		NotBefore: time.Now().Add(-time.Hour), NotAfter: time.Now().Add(24 * time.Hour), BasicConstraintsValid: true, IsCA: parent == nil,
	}, key}
	if parent == nil {
		parent = s
	}
	certificate, err := x509.CreateCertificate(rand.Reader, s.certificate, parent.certificate, key.Public(), parent.key)
	mustWork(t, err)
	secret, err := x509.MarshalPKCS8PrivateKey(key)
	mustWork(t, err)
	mustWork(t, os.WriteFile(name+".pem", pem.EncodeToMemory(&pem.Block{Type: "CERTIFICATE", Bytes: certificate}), 0o600))
	mustWork(t, os.WriteFile(name+".key", pem.EncodeToMemory(&pem.Block{Type: "PRIVATE KEY", Bytes: secret}), 0o600))
	return s
}

// byTCP gives a socket a port on loopback, for the length of a test.
func byTCP(t *testing.T, socket string) string {
	listener, err := net.Listen("tcp", "127.0.0.1:0")
	mustWork(t, err)
	t.Cleanup(func() { _ = listener.Close() })
	pass := func(to, from net.Conn) {
		_, _ = io.Copy(to, from)
		_ = to.Close()
	}
	go func() {
		for client, err := listener.Accept(); err == nil; client, err = listener.Accept() {
			if server, err := net.Dial("unix", socket); err == nil {
				go pass(client, server)
				go pass(server, client)
			}
		}
	}()
	return listener.Addr().String()
}

func closedPort(t *testing.T) string {
	listener, err := net.Listen("tcp", "127.0.0.1:0")
	mustWork(t, err)
	mustWork(t, listener.Close())
	return listener.Addr().String()
}

func TestConnecting(t *testing.T) {
	t.Run(string(dbtest.MariaDB), func(t *testing.T) {
		home := withHome(t, "[client]\nuser = me\npassword = \"a#b\"\n[x509]\nuser = strict\npassword = c", "")
		t.Chdir(home)
		authority := certify(t, "ca", nil)
		certify(t, "server", authority)
		certify(t, "client", authority)
		certify(t, "stranger", certify(t, "other", nil))
		db := dbtest.NewWith(t, dbtest.MariaDB, "--ssl-ca="+home+"/ca.pem", "--ssl-cert="+home+"/server.pem", "--ssl-key="+home+"/server.key")
		_, err := db.Open(t).Exec(fmt.Sprintf("GRANT SELECT ON %[1]s.* TO me IDENTIFIED BY 'a#b' REQUIRE SSL; GRANT SELECT ON %[1]s.* TO strict IDENTIFIED BY 'c' REQUIRE X509", db.Name))
		mustWork(t, err)
		_, socket, _ := strings.Cut(db.Target, "socket=")
		spell := strings.NewReplacer("HOST", byTCP(t, socket), "DEAD", closedPort(t), "SOCKET", socket, "DB", db.Name).Replace
		look := func(text string) (engine.Engine, error) {
			s, err := open(text)
			mustWork(t, err)
			defer func() { _ = s.Close() }()
			err = tryConnecting(t, s)
			return s, err
		}
		for text, want := range map[string]string{
			"HOST/DB":                                          "",
			"DEAD,HOST/DB?tls-ca=ca.pem":                       "",
			"DEAD,DEAD/DB":                                     "no host is ready",
			"me:wrong@HOST,DEAD/DB":                            "the password in --db",
			"strict@HOST/DB":                                   "that in ~/.my.cnf is for the user me",
			"HOST/DB?tls=false":                                "the password in ~/.my.cnf",
			"HOST/DB?tls=true":                                 "give tls-ca=FILE",
			"HOST/DB?tls=skip-verify":                          "",
			"HOST/DB?tls-ca=other.pem":                         "give tls-ca=FILE",
			"/DB?socket=SOCKET&tls-ca=ca.pem":                  "add tls=verify-ca",
			"/DB?socket=SOCKET&tls-ca=ca.pem&tls=verify-ca":    "",
			"/DB?socket=SOCKET&tls-ca=other.pem&tls=verify-ca": "give tls-ca=FILE",
			"HOST/DB?group=x509&tls-ca=ca.pem":                 "needs tls-cert",
			"HOST/DB?group=x509&tls-ca=ca.pem&tls-cert=client.pem&tls-key=client.key":     "",
			"HOST/DB?group=x509&tls-ca=ca.pem&tls-cert=stranger.pem&tls-key=stranger.key": "tls-cert",
		} {
			s, err := look("mysql://" + spell(text))
			if want == "" && err == nil {
				_, err = look(s.Address())
			}
			if want == "" && err != nil || want != "" && (err == nil || !strings.Contains(err.Error(), want) || strings.Contains(err.Error(), "a#b")) {
				t.Errorf("%s: got %v, want %q", text, err, want)
			}
		}
		t.Setenv("MYSQL_PWD", "c")
		_, err = look(spell("mysql://strict@HOST/DB?tls-ca=ca.pem&tls-cert=client.pem&tls-key=client.key"))
		mustWork(t, err)
		// This account has no password.
		_, err = look(db.Target)
		mustWork(t, err)
	})
}
