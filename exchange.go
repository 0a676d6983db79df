package ontodb

import (
	"context"
	"io"

	"github.com/ontodb/ontodb/internal/app"
)

// BridgeOptions say what a new bridge is.
type BridgeOptions struct {
	Name string
	// Target is the database that it leads to. Its password is not stored.
	Target string
	// Rules is a file of rules whose bodies have the source's terms and whose heads the target's, or an SSSOM mapping set.
	Rules string
	Stdin io.Reader
	// Immediate makes a SQL client's statement cross within its own transaction. Both databases must be on one server.
	Immediate bool
}

// AddedBridge says what [AddBridge] did.
type AddedBridge struct {
	// Rules counts its rules, and LeftOut the mappings that gave none, by the reason.
	Rules   int
	LeftOut map[string]int
	// Delivery is that of what the source already held.
	Delivery Delivery
}

// Delivery is what a run did for one bridge.
type Delivery struct {
	// Bridge is empty for the facts that supported only each other around a ring of databases.
	Bridge, Target string
	// Added and Removed count the target's statements, and SetAside the facts that it refused.
	Added, Removed, SetAside int
	// Err says why the rest of the queue is still waiting.
	Err error
}

// AddBridge gives a source a bridge, and carries over what the source already holds.
func AddBridge(ctx context.Context, source string, o BridgeOptions) (*AddedBridge, error) {
	added, err := app.AddBridge(ctx, source, app.BridgeOptions(o))
	if err != nil {
		return nil, err
	}
	return &AddedBridge{added.Rules, added.LeftOut, Delivery(added.Delivery)}, nil
}

// RemoveBridge takes a bridge and its queue from a source. Unless keep is set, it
// retracts from the target what the bridge brought, and returns how many statements that was.
func RemoveBridge(ctx context.Context, source, name string, keep bool) (int, error) {
	return app.RemoveBridge(ctx, source, name, keep)
}

// ExchangeOptions adjust [Exchange] and [Watch].
type ExchangeOptions struct {
	// Bridges names those to run. The default is all.
	Bridges []string
	// Retry offers the target again what it has set aside.
	Retry bool
}

// Exchange delivers a source's queues until they are empty. A fact takes effect
// once, however often this is interrupted or run side by side. A bridge that fails does not stop the others.
func Exchange(ctx context.Context, source string, o ExchangeOptions) ([]Delivery, error) {
	deliveries, err := app.Exchange(ctx, source, app.ExchangeOptions(o))
	return convertAll(deliveries, func(d app.Delivery) Delivery { return Delivery(d) }), err
}

// Watch is [Exchange] until the context ends, which is no error. It reports each
// delivery that did something or failed. It fails only if the source cannot be read at the start.
func Watch(ctx context.Context, source string, o ExchangeOptions, report func(Delivery)) error {
	return app.Watch(ctx, source, app.ExchangeOptions(o), func(d app.Delivery) { report(Delivery(d)) })
}

// Bridge is the state of one.
type Bridge struct {
	Name, Target string
	Immediate    bool
	// Queued counts the messages that the target has yet to take.
	Queued   int64
	SetAside []Refusal
	// Err says why it cannot deliver.
	Err error
}

// Refusal is a fact that a bridge's target has set aside, in the target's words.
type Refusal struct{ Fact, Reason string }

// Bridges describes a source's bridges that have the given names, or all.
func Bridges(ctx context.Context, source string, names ...string) ([]Bridge, error) {
	bridges, err := app.Bridges(ctx, source, names...)
	return convertAll(bridges, bridgeOf), err
}

func bridgeOf(b app.Bridge) Bridge {
	setAside := convertAll(b.SetAside, func(r app.Refusal) Refusal { return Refusal(r) })
	return Bridge{b.Name, b.Target, b.Immediate, b.Queued, setAside, b.Err}
}
