package cli

import (
	"github.com/spf13/cobra"

	"github.com/ontodb/ontodb/proof"
)

func failOnFlag(cmd *cobra.Command, verdict *proof.Verdict) {
	choiceFlag(cmd, verdict, "fail-on", "exit with 1, and change nothing, for a conflict with this verdict or a worse one", proof.Contradiction, proof.Review)
}
