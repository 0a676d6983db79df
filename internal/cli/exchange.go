package cli

import (
	"cmp"
	"context"
	"errors"
	"maps"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/ontodb/ontodb/internal/app"
	"github.com/ontodb/ontodb/internal/report"
)

func (a *application) exchange() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "exchange",
		Short: "Carry facts along bridges into other databases",
		Long: `A bridge is rules whose bodies use the terms of one database, its source, and whose
heads use those of another. The source queues what they give and take back, and
exchange run delivers it. In each of these commands, --db is the source.`,
		Example: `  ontodb exchange add staff --db faculty.db --to school.db --rules faculty-school.swrl
  ontodb exchange run --db faculty.db --watch`,
		Args: cobra.NoArgs,
		RunE: func(cmd *cobra.Command, _ []string) error { return cmd.Help() },
	}
	for _, sub := range []*cobra.Command{a.exchangeAdd(), a.exchangeRun(), a.exchangeStatus(), a.exchangeRemove()} {
		a.databaseFlag(sub)
		cmd.AddCommand(sub)
	}
	return cmd
}

func (a *application) exchangeAdd() *cobra.Command {
	var o app.BridgeOptions
	cmd := &cobra.Command{
		Use:   "add NAME --to TARGET --rules FILE",
		Short: "Add a bridge, and carry over what the source already holds",
		Args:  cobra.ExactArgs(1),
		RunE: func(cmd *cobra.Command, args []string) error {
			o.Name, o.Stdin = args[0], a.In
			return a.addBridge(cmd.Context(), o)
		},
	}
	cmd.Flags().StringVar(&o.Target, "to", "", "the `TARGET` that it leads to, as --db takes one; no password is stored")
	cmd.Flags().StringVar(&o.Rules, "rules", "", "a `FILE` of rules in SWRL's text form, or an SSSOM mapping set")
	cmd.Flags().BoolVar(&o.Immediate, "immediate", false, "on one server, let a client's statement cross within its own transaction")
	cobra.CheckErr(errors.Join(cmd.MarkFlagRequired("to"), cmd.MarkFlagRequired("rules")))
	return cmd
}

func (a *application) addBridge(ctx context.Context, o app.BridgeOptions) error {
	added, err := app.AddBridge(a.notingUpgrades(ctx), a.target(), o)
	if err != nil {
		return err
	}
	for _, why := range slices.Sorted(maps.Keys(added.LeftOut)) {
		a.note("Left out %s: %s.", count(added.LeftOut[why], "mapping"), why)
	}
	if err := say(a.Out, "Added the bridge %s, with %s.", o.Name, count(added.Rules, "rule")); err != nil {
		return err
	}
	return a.writeDeliveries([]app.Delivery{added.Delivery})
}

func (a *application) exchangeRun() *cobra.Command {
	var o app.ExchangeOptions
	var watch bool
	cmd := &cobra.Command{
		Use:   "run [NAME...]",
		Short: "Deliver the queues",
		Long: `Run delivers until the queues are empty. A fact takes effect once, whatever is
interrupted or runs twice. One that the target refuses is set aside, and blocks
nothing else. It exits with 2 if a bridge is stopped, after delivering the others.`,
		RunE: func(cmd *cobra.Command, args []string) error {
			o.Bridges = args
			return a.runExchange(a.notingUpgrades(cmd.Context()), o, watch)
		},
	}
	cmd.Flags().BoolVar(&watch, "watch", false, "keep going until a signal, and back off while a database is down")
	cmd.Flags().BoolVar(&o.Retry, "retry", false, "offer the targets again what they have set aside")
	return cmd
}

func (a *application) runExchange(ctx context.Context, o app.ExchangeOptions, watch bool) error {
	if watch {
		return app.Watch(ctx, a.target(), o, func(d app.Delivery) {
			if err := a.writeDeliveries([]app.Delivery{d}); err != nil {
				a.note("ontodb: %v", err)
			}
		})
	}
	deliveries, err := app.Exchange(ctx, a.target(), o)
	if err == nil && len(deliveries) == 0 {
		a.note("This database is the source of no bridge.")
	}
	return errors.Join(a.writeDeliveries(deliveries), err)
}

// writeDeliveries returns the failures of the bridges too.
func (a *application) writeDeliveries(deliveries []app.Delivery) error {
	var failures []error
	for _, d := range deliveries {
		name := cmp.Or(d.Bridge, "Around a ring")
		line := english.Sprintf("%s: %s added and %d removed.", name, count(d.Added, "statement"), d.Removed)
		if d.SetAside > 0 {
			line += " Set aside " + count(d.SetAside, "fact") + "; ontodb exchange status says why."
		}
		if d.Err == nil || d.Added+d.Removed+d.SetAside > 0 {
			failures = append(failures, say(a.Out, "%s", line))
		}
		if d.Err != nil && !slices.ContainsFunc(failures, func(err error) bool { return err != nil && err.Error() == d.Err.Error() }) {
			failures = append(failures, d.Err)
		}
	}
	return errors.Join(failures...)
}

func (a *application) exchangeStatus() *cobra.Command {
	cmd := &cobra.Command{Use: "status [NAME...]", Short: "Show each bridge's queue, and the facts that are set aside"}
	format := formatFlag(cmd, rowFormats)
	cmd.RunE = func(cmd *cobra.Command, args []string) error { return a.writeBridges(cmd.Context(), args, *format) }
	return cmd
}

func (a *application) writeBridges(ctx context.Context, names []string, format report.Format) error {
	bridges, err := app.Bridges(ctx, a.target(), names...)
	if err != nil {
		return err
	}
	rows := report.NewRows(a.Out, format, []string{"bridge", "target", "mode", "queued", "set_aside", "state", "fact", "reason"})
	for _, b := range bridges {
		state, reason := "ok", ""
		if b.Err != nil {
			state = "stopped"
			reason, _, _ = strings.Cut(b.Err.Error(), "\n")
		}
		mode := map[bool]string{true: "immediate", false: "queued"}[b.Immediate]
		err = errors.Join(err, rows.Write([]report.Cell{{Text: b.Name}, {Text: b.Target}, {Text: mode}, numberCell(b.Queued), numberCell(int64(len(b.SetAside))), {Text: state}, {}, {Text: reason}}))
		for i := 0; err == nil && i < len(b.SetAside); i++ {
			err = rows.Write([]report.Cell{{Text: b.Name}, {}, {}, {}, {}, {Text: "set aside"}, {Text: b.SetAside[i].Fact}, {Text: b.SetAside[i].Reason}})
		}
	}
	return errors.Join(err, rows.Close())
}

func (a *application) exchangeRemove() *cobra.Command {
	var keep bool
	cmd := &cobra.Command{
		Use:   "remove NAME",
		Short: "Remove a bridge and its queue, and retract what it brought",
		Args:  cobra.ExactArgs(1),
		RunE: func(cmd *cobra.Command, args []string) error {
			retracted, err := app.RemoveBridge(a.notingUpgrades(cmd.Context()), a.target(), args[0], keep)
			if err != nil {
				return err
			}
			return say(a.Out, "Removed the bridge %s, and %s from its target.", args[0], count(retracted, "statement"))
		},
	}
	cmd.Flags().BoolVar(&keep, "keep", false, "leave the target as it is, without connecting to it")
	return cmd
}
