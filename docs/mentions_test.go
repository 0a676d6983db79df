package docs_test

import (
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/spf13/cobra"

	"github.com/ontodb/ontodb/internal/cli"
)

var (
	// mention matches a command at the start of a line or of inline code, up to its end or the shell's next operator.
	mention = regexp.MustCompile("(?m)(?:^ *|`)ontodb ((?:'[^'\n]*'|\"[^\"\n]*\"|[^`|>#;&\n])*)")
	word    = regexp.MustCompile(`'[^']*'|"[^"]*"|\S+`)
	// A subcommand is in lower case. What stands for one, or a message's code, is not.
	subcommand = regexp.MustCompile(`^[a-z][a-z-]*$`)
	inlineCode = regexp.MustCompile("`[^`\n]+`")
	link       = regexp.MustCompile(`\]\(([^)#:]*)(?:#([^)]*))?\)`)
	heading    = regexp.MustCompile(`(?m)^#+ (.*)$`)
	notInSlug  = regexp.MustCompile(`[^\pL\pN_ -]`)
)

// checkMentions fails on a command or a flag that the program lacks.
func checkMentions(t *testing.T, root *cobra.Command, where, code string) {
	for _, found := range mention.FindAllStringSubmatch(code, -1) {
		words, cmd := word.FindAllString(found[1], -1), root
		for len(words) > 0 && cmd.HasSubCommands() && subcommand.MatchString(words[0]) {
			next, _, err := cmd.Find(words[:1])
			if err != nil || next == cmd {
				t.Errorf("%s: ontodb %s: there is no command %s", where, found[1], words[0])
				break
			}
			cmd, words = next, words[1:]
		}
		for _, w := range words {
			name, isFlag := strings.CutPrefix(strings.Trim(w, "[]"), "--")
			name, _, _ = strings.Cut(name, "=")
			if isFlag && cmd.Flag(name) == nil && !slices.Contains([]string{"", "help", "version"}, name) {
				t.Errorf("%s: ontodb %s: there is no flag --%s", where, found[1], name)
			}
		}
	}
}

func TestMentionedCommandsExist(t *testing.T) {
	root := cli.Commands("")
	root.InitDefaultCompletionCmd()
	for path, text := range pages(t) {
		for _, parts := range block.FindAllStringSubmatch(text, -1) {
			if parts[1] == "sh" {
				checkMentions(t, root, path, parts[2])
			}
		}
		checkMentions(t, root, path, strings.Join(inlineCode.FindAllString(block.ReplaceAllString(text, ""), -1), "\n"))
	}
	for queue := []*cobra.Command{root}; len(queue) > 0; queue = append(queue[1:], queue[0].Commands()...) {
		checkMentions(t, root, queue[0].CommandPath()+" --help", queue[0].Example)
	}
}

func TestLinksLeadSomewhere(t *testing.T) {
	for path, text := range pages(t) {
		for _, parts := range link.FindAllStringSubmatch(inlineCode.ReplaceAllString(block.ReplaceAllString(text, ""), "code"), -1) {
			target := path
			if parts[1] != "" {
				target = filepath.Join(filepath.Dir(path), parts[1])
			}
			if _, err := os.Stat(target); err != nil {
				t.Errorf("%s: %v", path, err)
			} else if parts[2] != "" && !hasAnchor(target, parts[2]) {
				t.Errorf("%s: %s has no heading for #%s", path, target, parts[2])
			}
		}
	}
}

func hasAnchor(path, anchor string) bool {
	text, err := os.ReadFile(path)
	return err == nil && slices.ContainsFunc(heading.FindAllStringSubmatch(string(text), -1), func(h []string) bool {
		return strings.ReplaceAll(notInSlug.ReplaceAllString(strings.ToLower(h[1]), ""), " ", "-") == anchor
	})
}
