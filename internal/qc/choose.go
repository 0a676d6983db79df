package qc

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/ontodb/ontodb/internal/diag"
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

// choose returns the checks that the options name or leave, in order of rule.
func (o Options) choose(all []Check) ([]Check, error) {
	for _, name := range slices.Concat(o.Only, o.Skip) {
		if !slices.ContainsFunc(all, func(c Check) bool { return c.Rule == ruleID(name) }) {
			return nil, diag.New(diag.Usage, "there is no rule %q", name).Fix("ontodb qc --list names the rules")
		}
	}
	chosen := slices.DeleteFunc(slices.Clone(all), func(c Check) bool { return len(o.Only) > 0 && !namesRule(o.Only, c.Rule) })
	slices.SortFunc(chosen, func(a, b Check) int { return strings.Compare(a.Rule, b.Rule) })
	return chosen, nil
}

func namesRule(names []string, rule string) bool {
	return slices.ContainsFunc(names, func(name string) bool { return ruleID(name) == rule })
}
