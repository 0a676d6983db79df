package sqlgen

// QueueColumns are those of ontodb_queue. A bridge is known there by its first outlet, and its
// messages are ordered by the step, which is counted under the lock and so in order of commit.
var QueueColumns = []string{"bridge", "step", "change_no", "relation", "subject", "object", "spelling", "holds"}

// BridgeDigest is what ontodb_file has as the digest of the statements that a bridge brings.
func BridgeDigest(id string) string { return "bridge:" + id }
