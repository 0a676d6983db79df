package store

import (
	"context"
	"database/sql/driver"
	"errors"

	"github.com/go-sql-driver/mysql"

	"github.com/ontodb/ontodb/sqlgen"
)

// configuring sets the session variables of each new connection to a server, before anything else can use it.
type configuring struct{ driver.Connector }

func (c configuring) Connect(ctx context.Context) (driver.Conn, error) {
	conn, err := c.Connector.Connect(ctx)
	if err != nil {
		return nil, err
	}
	if err := configure(ctx, conn.(driver.ExecerContext)); err != nil {
		_ = conn.Close() // Its error would only hide the cause.
		return nil, err
	}
	return conn, nil
}

func configure(ctx context.Context, conn driver.ExecerContext) error {
	required, optional := sqlgen.MySQL.Connection()
	for _, statement := range required {
		if _, err := conn.ExecContext(ctx, statement, nil); err != nil {
			return err
		}
	}
	for _, statement := range optional {
		_, err := conn.ExecContext(ctx, statement, nil)
		var refusal *mysql.MySQLError
		if err != nil && !errors.As(err, &refusal) {
			return err
		}
	}
	return nil
}
