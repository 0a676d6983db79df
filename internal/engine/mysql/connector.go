package mysql

import (
	"context"
	"database/sql/driver"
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
	required, optional := dialect.Connection()
	for _, statement := range required {
		if _, err := conn.ExecContext(ctx, statement, nil); err != nil {
			return err
		}
	}
	for _, statement := range optional {
		_, err := conn.ExecContext(ctx, statement, nil)
		if err != nil && !isRefusal(err) {
			return err
		}
	}
	return nil
}
