package qc

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/ontodb/ontodb/internal/diag"
	"github.com/ontodb/ontodb/internal/formats/gometa"
	"github.com/ontodb/ontodb/proof"
)

// ruleID spells "16", "gorule-0000016" and "GORULE:16" as GO does. Any other name comes back in lower case.
func ruleID(name string) string {
	name = strings.ToLower(strings.TrimSpace(name))
	digits := strings.TrimLeft(strings.TrimPrefix(name, "gorule"), ":-_")
	number, err := strconv.ParseUint(digits, 10, 32)
	if err != nil {
		return name
	}
	return fmt.Sprintf("GORULE:%07d", number)
}

// choose returns the checks that --only leaves, in order of rule. It gives the options a folder of metadata, if an empty one.
func (o *Options) choose(ctx context.Context) (chosen []Check, err error) {
	if o.Metadata == nil {
		o.Metadata, err = gometa.Open(ctx, "")
		if err != nil {
			return nil, err
		}
	}
	rules, err := o.Metadata.Rules()
	if _, isMissing := errors.AsType[*gometa.MissingError](err); err != nil && !isMissing {
		return nil, err
	}
	all := withMetadata(checks, rules)
	for _, name := range slices.Concat(o.Only, o.Skip) {
		if !slices.ContainsFunc(all, func(c Check) bool { return c.Rule == ruleID(name) }) {
			return nil, diag.New(diag.Usage, "there is no check for the rule %q", name).Fix("ontodb qc --list names the rules")
		}
	}
	chosen = slices.DeleteFunc(all, func(c Check) bool { return len(o.Only) > 0 && !namesRule(o.Only, c.Rule) })
	slices.SortFunc(chosen, func(a, b Check) int { return strings.Compare(a.Rule, b.Rule) })
	return chosen, nil
}

// severities has those of GO's fail modes. Under the mode "mixed", a check decides for each finding.
var severities = map[string]proof.Severity{"hard": proof.SeverityError, "soft": proof.SeverityWarning}

// withMetadata gives the checks GO's severities, and adds one that declines for each rule in force that has none.
func withMetadata(own []Check, rules map[string]gometa.Rule) []Check {
	all := slices.Clone(own)
	for id, rule := range rules {
		i := slices.IndexFunc(own, func(c Check) bool { return c.Rule == id })
		switch {
		case i >= 0 && all[i].Severity != proof.SeverityAdvice:
			all[i].Severity = cmp.Or(severities[rule.FailMode], all[i].Severity)
		case i < 0 && rule.Status == "implemented":
			all = append(all, Check{
				Rule: id, Title: rule.Title, Severity: cmp.Or(severities[rule.FailMode], proof.SeverityError), OnlyGO: true,
				Start: func(context.Context, *Setting) (Pass, error) {
					return Pass{}, NotRun("ontodb has no check for this rule")
				},
			})
		}
	}
	return all
}

func namesRule(names []string, rule string) bool {
	return slices.ContainsFunc(names, func(name string) bool { return ruleID(name) == rule })
}
