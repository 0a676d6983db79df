package app

import (
	"context"
	"io"

	"github.com/ontodb/ontodb/internal/exchange"
	"github.com/ontodb/ontodb/internal/store"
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

func deliveryOf(d exchange.Delivery) Delivery {
	return Delivery{d.Bridge, d.Target, d.Added, d.Removed, d.SetAside, d.Err}
}

// withNetwork opens the first of some targets, and lets a function reach the others, and whatever bridges lead to.
func withNetwork[T any](use func(*exchange.Network, *store.Store) (T, error), targets ...string) (result T, err error) {
	n := exchange.NewNetwork(targets...)
	n.Upgrade = func(ctx context.Context, s *store.Store) error {
		_, err := upgrade(ctx, s)
		return err
	}
	defer func() { _ = n.Close() }()
	source, err := n.Open(targets[0])
	if err != nil {
		return result, err
	}
	return use(n, source)
}

// AddBridge gives a source a bridge, and carries over what the source already holds.
func AddBridge(ctx context.Context, source string, o BridgeOptions) (*AddedBridge, error) {
	rules, err := exchange.ReadRules(ctx, o.Rules, o.Stdin)
	if err != nil {
		return nil, err
	}
	return withNetwork(func(n *exchange.Network, from *store.Store) (*AddedBridge, error) {
		to, err := n.Open(o.Target)
		if err != nil {
			return nil, err
		}
		if err := n.Plan(ctx, o.Name, from, to, rules, o.Immediate); err != nil {
			return nil, err
		}
		for _, s := range []*store.Store{from, to} {
			if _, err := upgrade(ctx, s); err != nil {
				return nil, err
			}
		}
		if err := n.Add(ctx, o.Name, from, to, rules, o.Immediate); err != nil {
			return nil, err
		}
		added := &AddedBridge{Rules: rules.Count, LeftOut: rules.LeftOut, Delivery: Delivery{Bridge: o.Name, Target: to.String()}}
		deliveries, err := n.Run(ctx, from, []string{o.Name}, false, nil)
		added.Delivery.Err = err
		if err == nil {
			added.Delivery = deliveryOf(deliveries[0])
		}
		return added, nil
	}, source, o.Target)
}

// RemoveBridge takes a bridge and its queue from a source. Unless keep is set, it
// retracts from the target what the bridge brought, and returns how many statements that was.
func RemoveBridge(ctx context.Context, source, name string, keep bool) (int, error) {
	return withNetwork(func(n *exchange.Network, s *store.Store) (int, error) { return n.Remove(ctx, s, name, keep) }, source)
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
	return withNetwork(func(n *exchange.Network, s *store.Store) (all []Delivery, err error) {
		deliveries, err := n.Run(ctx, s, o.Bridges, o.Retry, nil)
		for _, d := range deliveries {
			if d.Bridge != "" || d.Tally != (exchange.Tally{}) || d.Err != nil {
				all = append(all, deliveryOf(d))
			}
		}
		return all, err
	}, source)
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
	return withNetwork(func(n *exchange.Network, s *store.Store) ([]Bridge, error) {
		statuses, err := n.Statuses(ctx, s, names)
		all := make([]Bridge, len(statuses))
		for i, status := range statuses {
			all[i] = Bridge{status.Name, status.Target, status.Immediate, status.Queued, nil, status.Err}
			for _, refused := range status.SetAside {
				all[i].SetAside = append(all[i].SetAside, Refusal{refused[0], refused[1]})
			}
		}
		return all, err
	}, source)
}
