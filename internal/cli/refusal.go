package cli

import (
	"cmp"
	"fmt"
	"regexp"
	"slices"
	"strings"

	"github.com/spf13/pflag"

	"github.com/ontodb/ontodb/internal/app"
	"github.com/ontodb/ontodb/internal/report"
	"github.com/ontodb/ontodb/proof"
)

// The most causes that a refusal lists, and the most terms that it names for one.
const mostCauses, mostTerms = 10, 5

// adviser finds the way forward from the violations of the command in hand.
type adviser func([]proof.Violation) *app.Advice

func hasViolations(r *app.Result) bool { return len(r.Violations) > 0 && r.Skipped == 0 }

// noteRefusal ends a refused command. The opening is a sentence that lacks only what was found.
func (a *application) noteRefusal(opening string, r *app.Result, advise adviser) {
	if !hasViolations(r) {
		a.note("%s %s.", opening, describeContradictions(r))
		return
	}
	a.note("%s %s; --skip-invalid would take the rest.", opening, count(len(r.Violations), "violation"))
	a.noteWayForward(r.Violations, advise)
}

func describeContradictions(r *app.Result) string {
	n := len(r.Conflicts)
	if r.Annotations != nil && r.Annotations.FailOn == proof.Review {
		return count(n+len(r.Annotations.Conflicts), "conflict") + ", which --fail-on review refuses"
	}
	if r.Annotations != nil {
		n += r.Annotations.Count(proof.Contradiction)
	}
	return count(n, "contradiction") + ", which --strict refuses"
}

// noteWayForward counts violations by cause, and ends with the command that takes everything, if there is one.
func (a *application) noteWayForward(violations []proof.Violation, advise adviser) {
	if len(violations) > 1 {
		a.note("%s", describeCauses(proof.Causes(violations)))
	}
	if advise == nil {
		return
	}
	advice := advise(violations)
	if advice == nil {
		return
	}
	if advice.Obstacle != "" {
		a.note("%s may lift every violation, but %s.", describeRelaxations(advice), advice.Obstacle)
		return
	}
	command := a.advisedCommand(advice)
	var asides string
	if advice.Conflicts > 0 {
		asides = ", and keeps both sides of " + count(advice.Conflicts, "conflict")
	}
	if dryRun, _ := a.flags.GetBool("dry-run"); dryRun && len(advice.Migration) > 0 {
		asides += " (the migration is no dry run)"
	}
	if passwordOfUser.MatchString(command) || passwordParameter.MatchString(command) {
		asides += " (put the password in place of ***)"
	}
	a.note("This takes everything, with nothing lost%s:\n  %s", asides, command)
}

func describeCauses(causes []proof.Cause) string {
	width := len(english.Sprint(causes[0].Violations))
	var lines []string
	others := 0
	for i, c := range causes {
		if i >= mostCauses {
			others += c.Violations
			continue
		}
		terms := strings.Join(c.Terms[:min(len(c.Terms), mostTerms)], ", ")
		if len(c.Terms) > mostTerms {
			terms += english.Sprintf(" and %d more", len(c.Terms)-mostTerms)
		}
		line := fmt.Sprintf("  %*s %s: %s", width, english.Sprint(c.Violations), c.Kind, cmp.Or(c.Axiom, terms))
		lines = append(lines, strings.TrimSuffix(line, ": "))
	}
	if others > 0 {
		lines = append(lines, english.Sprintf("  and %d more, for %s", others, count(len(causes)-mostCauses, "other cause")))
	}
	return strings.Join(lines, "\n")
}

func describeRelaxations(advice *app.Advice) string {
	flags := make([]string, len(advice.Relaxations))
	for i, relaxation := range advice.Relaxations {
		flags[i] = string(relaxation)
		if relaxation == proof.KeepNegation {
			flags[i] = "negative tables"
		}
	}
	text := "Choosing " + strings.Join(flags, " and ")
	if len(advice.Migration) > 0 {
		text += ", by way of ontodb migrate,"
	}
	return text
}

// advisedCommand spells the user's own command line as the advice changes it, after the migration that it needs.
func (a *application) advisedCommand(advice *app.Advice) string {
	before, after := withoutFlags(a.args, a.flags, advice.Drop)
	command := shellCommand(slices.Concat(before, advice.Add, after))
	if len(advice.Migration) == 0 {
		return command
	}
	migration := append([]string{"migrate"}, advice.Migration...)
	if a.database != "" {
		migration = append(migration, "--db", a.database)
	}
	return shellCommand(migration) + " && " + command
}

// withoutFlags takes some flags and their values out of a command line, and parts it before any "--", after which there are no flags.
func withoutFlags(args []string, flags *pflag.FlagSet, dropped []string) (before, after []string) {
	for len(args) > 0 && args[0] != "--" {
		name, _, hasValue := strings.Cut(args[0], "=")
		var flag *pflag.Flag
		if long, isLong := strings.CutPrefix(name, "--"); isLong {
			flag = flags.Lookup(long)
		} else if len(name) == 2 && name[0] == '-' {
			flag = flags.ShorthandLookup(name[1:])
		}
		words := 1
		if flag != nil && flag.NoOptDefVal == "" && !hasValue {
			words = min(2, len(args))
		}
		if !slices.Contains(dropped, name) {
			before = append(before, args[:words]...)
		}
		args = args[words:]
	}
	return before, args
}

func shellCommand(args []string) string {
	words := []string{"ontodb"}
	for _, arg := range args {
		words = append(words, shellWord(hidePasswords(arg)))
	}
	return strings.Join(words, " ")
}

var plainWord = regexp.MustCompile(`^[\w@%+:,./-][\w@%+=:,./-]*$`)

// shellWord quotes a word for a POSIX shell. One that a terminal cannot show as it is gets escapes.
func shellWord(word string) string {
	if plainWord.MatchString(word) {
		return word
	}
	if report.Visible(word) == word && !strings.ContainsAny(word, "\t\n") {
		return "'" + strings.ReplaceAll(word, "'", `'\''`) + "'"
	}
	var escaped strings.Builder
	for _, b := range []byte(word) {
		if b < ' ' || b > '~' || b == '\'' || b == '\\' {
			fmt.Fprintf(&escaped, `\%03o`, b)
		} else {
			escaped.WriteByte(b)
		}
	}
	return "$'" + escaped.String() + "'"
}
