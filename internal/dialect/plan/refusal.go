package plan

// Refusal is the fixed code of a reason to refuse a client's statement. It is
// in the message on every engine, and is the error number on MySQL.
type Refusal int

// The refusals, which package sqlgen exports and describes.
const (
	Conflict         Refusal = 30001
	ForeignKey       Refusal = 30002
	Key              Refusal = 30003
	Datatype         Refusal = 30004
	UnknownPredicate Refusal = 30005
	NotDirect        Refusal = 30006
	StillNeeded      Refusal = 30007
	BadRow           Refusal = 30008
	Unfinished       Refusal = 30009
)

func (r Refusal) String() string {
	return [...]string{"conflict", "foreign key", "key", "datatype", "unknown predicate", "not direct", "still needed", "bad row", "unfinished"}[r-Conflict]
}
