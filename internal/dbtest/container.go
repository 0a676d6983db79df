package dbtest

import (
	"context"
	"errors"
	"fmt"
	"os/exec"
	"time"

	"github.com/testcontainers/testcontainers-go"
	"github.com/testcontainers/testcontainers-go/wait"
)

// images are the oldest versions that ontodb supports.
var images = map[Engine]string{MariaDB: "mariadb:10.11", MySQL: "mysql:8.4"}

// dockerRuns asks Docker's own client, since testcontainers panics where it
// finds no engine.
func dockerRuns() bool {
	ctx, cancel := context.WithTimeout(context.Background(), 20*time.Second)
	defer cancel()
	return exec.CommandContext(ctx, "docker", "version").Run() == nil
}

// startContainer leaves it to the reaper of testcontainers to remove the
// container of a test process that dies. No test covers this path.
func startContainer(e Engine) (*server, error) {
	const port = "3306/tcp"
	ctx, cancel := context.WithTimeout(context.Background(), patience)
	defer cancel()
	password := randomWord()
	container, err := testcontainers.Run(ctx, images[e],
		testcontainers.WithEnv(map[string]string{"MYSQL_ROOT_PASSWORD": password}),
		testcontainers.WithCmd(fastOptions...),
		testcontainers.WithExposedPorts(port),
		// The images set themselves up with networking off, so only the final
		// server listens.
		testcontainers.WithWaitStrategyAndDeadline(patience, wait.ForListeningPort(port).WithStartupTimeout(patience)),
	)
	stop := func() error { return testcontainers.TerminateContainer(container) }
	fail := func(err error) (*server, error) {
		return nil, errors.Join(fmt.Errorf("starting a container of %s: %w", images[e], err), stop())
	}
	if err != nil {
		return fail(err)
	}
	endpoint, err := container.PortEndpoint(ctx, port, "")
	if err != nil {
		return fail(err)
	}
	admin, err := parseLogin("mysql://root:" + password + "@" + endpoint)
	if err != nil {
		return fail(err)
	}
	s := &server{admin: admin, stop: stop}
	if err := awaitReady(s, nil); err != nil {
		return fail(err)
	}
	return s, nil
}
