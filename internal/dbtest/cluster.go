package dbtest

import (
	"cmp"
	"crypto/rand"
	"errors"
	"fmt"
	"net"
	"os"
	"os/user"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"sync"
	"testing"
	"time"
)

// ClusterSize is the number of nodes in a [Cluster].
const ClusterSize = 3

const loopback = "127.0.0.1"

// Cluster is a private MariaDB Galera cluster on loopback. Like a private
// server it gives up durability, and never outlives the process that started it.
type Cluster struct {
	daemon, installer, provider string
	// owner runs the servers if this process is root, as whom a state transfer fails.
	owner    *user.User
	password string
	nodes    [ClusterSize]node
}

type node struct {
	// The ports are for clients, the group, and incremental and whole state transfers.
	client, group, increments, snapshots string
	running                              *supervisor
}

// StartCluster returns once every node takes writes. The caller must call Stop.
func StartCluster() (c *Cluster, err error) {
	c = &Cluster{password: rand.Text()}
	if err := c.findPrograms(); err != nil {
		return nil, err
	}
	// Another process may take a port before its node does.
	for range 3 {
		if err = c.start(); err == nil {
			return c, nil
		}
		err = errors.Join(err, c.Stop())
	}
	return nil, err
}

func (c *Cluster) findPrograms() (err error) {
	if c.daemon, err = servers[MariaDB](); err != nil {
		return err
	}
	if c.installer, err = mariadbInstaller(); err != nil {
		return err
	}
	libraries, _ := filepath.Glob("/usr/lib*/galera*/libgalera_smm.so") // The pattern is well formed.
	if len(libraries) == 0 {
		return &missingError{what: "libgalera_smm.so", remedy: "install Galera (Debian: galera-4 and rsync)"}
	}
	c.provider = libraries[0]
	if os.Geteuid() == 0 {
		c.owner, err = user.Lookup("mysql")
	}
	return err
}

func (c *Cluster) start() error {
	ports, err := freePorts(4 * ClusterSize)
	if err != nil {
		return err
	}
	for i := range c.nodes {
		c.nodes[i] = node{client: ports[4*i], group: ports[4*i+1], increments: ports[4*i+2], snapshots: ports[4*i+3]}
	}
	for i := range c.nodes {
		if err := c.Start(i); err != nil {
			return err
		}
	}
	return nil
}

// freePorts picks below the range from which the kernel numbers outgoing
// connections, one of which could otherwise take the port of a node that is down.
func freePorts(n int) (ports []string, err error) {
	const lowest, span = 20000, 12000
	first := int(time.Now().UnixNano() % span)
	for i := 0; i < span && len(ports) < n; i++ {
		port := strconv.Itoa(lowest + (first+i)%span)
		if listener, err := net.Listen("tcp", net.JoinHostPort(loopback, port)); err == nil && listener.Close() == nil {
			ports = append(ports, port)
		}
	}
	if len(ports) < n {
		return nil, errors.New("there are too few free ports on " + loopback)
	}
	return ports, nil
}

// Start starts a node that is down, and waits until it has caught up. The first to run founds the cluster.
func (c *Cluster) Start(i int) error {
	if c.nodes[i].running != nil {
		return nil
	}
	founder := !slices.ContainsFunc(c.nodes[:], func(n node) bool { return n.running != nil })
	dir, err := c.nodeDir()
	if err != nil {
		return err
	}
	sup, err := startSupervisor(c.plan(i, dir, founder))
	if err != nil {
		return errors.Join(err, os.RemoveAll(dir))
	}
	c.nodes[i].running = sup
	if founder {
		err = c.admit(dir, sup)
	}
	if err == nil {
		err = awaitReady(c.server(i), sup.done)
	}
	if err == nil {
		err = c.awaitSynced()
	}
	if err != nil {
		return errors.Join(fmt.Errorf("starting node %d: %w", i+1, err), c.Kill(i))
	}
	return nil
}

func (c *Cluster) nodeDir() (string, error) {
	// The directory of temporary files may be closed to the owner.
	dir, err := os.MkdirTemp("/tmp", "ontodb-galera-")
	if err != nil {
		return "", err
	}
	data := filepath.Join(dir, "data")
	if err = os.Mkdir(data, 0o700); err == nil && c.owner != nil {
		id, _ := strconv.Atoi(c.owner.Uid) // It is a number wherever there is a root.
		err = errors.Join(os.Chown(dir, id, -1), os.Chown(data, id, -1))
	}
	if err != nil {
		return "", errors.Join(err, os.RemoveAll(dir))
	}
	return dir, nil
}

func (c *Cluster) plan(i int, dir string, founder bool) plan {
	common := slices.Concat([]string{"--no-defaults", "--datadir=" + filepath.Join(dir, "data"), "--tmpdir=" + dir, "--skip-name-resolve",
		"--innodb-use-native-aio=0", "--innodb-log-file-size=32M", "--loose-innodb-flush-method=nosync", "--loose-debug-no-sync"}, fastOptions)
	if c.owner != nil {
		common = append(common, "--user="+c.owner.Username)
	}
	var peers []string
	for _, n := range c.nodes {
		peers = append(peers, loopback+":"+n.group)
	}
	n := c.nodes[i]
	p := plan{Dir: dir, Serve: slices.Concat([]string{c.daemon}, common, []string{
		"--socket=" + filepath.Join(dir, socketName), "--bind-address=" + loopback, "--port=" + n.client,
		"--binlog-format=ROW", "--innodb-autoinc-lock-mode=2", "--wsrep-on=ON", "--wsrep-provider=" + c.provider,
		"--wsrep-cluster-name=ontodb-" + c.nodes[0].group, "--wsrep-cluster-address=gcomm://" + strings.Join(peers, ","),
		"--wsrep-node-name=node" + strconv.Itoa(i+1), "--wsrep-node-address=" + peers[i],
		"--wsrep-sst-method=rsync", "--wsrep-sst-receive-address=" + loopback + ":" + n.snapshots,
		"--wsrep-provider-options=gmcast.listen_addr=tcp://" + peers[i] + ";ist.recv_addr=" + loopback + ":" + n.increments + ";ist.recv_bind=" + loopback + ";gcache.size=32M",
	})}
	if founder {
		// The others copy their files from it.
		p.Install = slices.Concat([]string{c.installer}, common, []string{"--skip-test-db", "--auth-root-authentication-method=socket", "--auth-root-socket-user=" + localUser()})
		p.Serve = append(p.Serve, "--wsrep-new-cluster")
	}
	return p
}

func localUser() string {
	if u, err := user.Current(); err == nil {
		return u.Username
	}
	return cmp.Or(os.Getenv("USER"), "root")
}

// admit makes the one account that can log in by TCP.
func (c *Cluster) admit(dir string, sup *supervisor) error {
	s := &server{admin: login{user: localUser(), socket: filepath.Join(dir, socketName)}}
	if err := awaitReady(s, sup.done); err != nil {
		return err
	}
	return s.exec("", fmt.Sprintf("CREATE USER ontodb IDENTIFIED BY '%s'; GRANT ALL ON *.* TO ontodb WITH GRANT OPTION", c.password))
}

// awaitSynced waits until every running node is a full member of one group.
func (c *Cluster) awaitSynced() error {
	var running []int
	for i, n := range c.nodes {
		if n.running != nil {
			running = append(running, i)
		}
	}
	want, deadline := []string{strconv.Itoa(len(running)), "Primary", "Synced"}, time.Now().Add(patience)
	for _, i := range running {
		for {
			got, err := c.server(i).column(`SELECT variable_value FROM information_schema.global_status
WHERE variable_name IN ('wsrep_cluster_size', 'wsrep_cluster_status', 'wsrep_local_state_comment') ORDER BY variable_name`, nil)
			if slices.Equal(got, want) {
				break
			}
			select {
			case <-c.nodes[i].running.done:
				return errors.Join(fmt.Errorf("node %d has exited", i+1), c.nodes[i].running.err)
			case <-time.After(100 * time.Millisecond):
			}
			if time.Now().After(deadline) {
				return errors.Join(fmt.Errorf("node %d is %v after %v", i+1, got, patience), err)
			}
		}
	}
	return nil
}

func (c *Cluster) server(i int) *server {
	return &server{admin: login{user: "ontodb", password: c.password, host: loopback, port: c.nodes[i].client}}
}

// Kill ends a node as kill -9 does, and removes its files.
func (c *Cluster) Kill(i int) error {
	sup := c.nodes[i].running
	c.nodes[i].running = nil
	if sup == nil {
		return nil
	}
	return sup.stop()
}

// Stop ends every node.
func (c *Cluster) Stop() (err error) {
	for i := range c.nodes {
		err = errors.Join(err, c.Kill(i))
	}
	return err
}

// Host returns where a node takes clients, as host:port.
func (c *Cluster) Host(i int) string { return net.JoinHostPort(loopback, c.nodes[i].client) }

// Target is what --db takes for a schema, through all the nodes.
func (c *Cluster) Target(schema string) string {
	var hosts []string
	for i := range c.nodes {
		hosts = append(hosts, c.Host(i))
	}
	return "mysql://ontodb:" + c.password + "@" + strings.Join(hosts, ",") + "/" + schema
}

var (
	sharedCluster *Cluster
	shareCluster  = sync.OnceValue(func() (err error) {
		sharedCluster, err = StartCluster()
		return err
	})
)

// OnCluster returns the test process's cluster with all its nodes up, and one
// empty database as each of them reaches it. Such tests must not run in parallel.
func OnCluster(tb testing.TB) (*Cluster, []*DB) {
	tb.Helper()
	need(tb, shareCluster())
	c, name := sharedCluster, "ontodb_test_"+randomWord()
	var all []*DB
	for i := range c.nodes {
		need(tb, c.Start(i))
		s := c.server(i)
		all = append(all, &DB{Engine: MariaDB, Name: name, Target: s.admin.target(name), server: s, login: s.admin})
	}
	need(tb, c.awaitSynced())
	need(tb, c.server(0).exec("", "CREATE DATABASE "+name))
	for i := range c.nodes {
		// A causal read waits until the node has the database.
		_, err := c.server(i).column("SET STATEMENT wsrep_sync_wait = 1 FOR SELECT 1", nil)
		need(tb, err)
	}
	return c, all
}
