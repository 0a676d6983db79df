package programcodec

// These types are the Program as formats 1 and 2 hold it. A gob matches fields by name, so they never change.
type (
	gobProgram struct {
		Options    gobOptions
		Names      gobNames
		Documents  []gobDocument
		Predicates []gobPredicate
		Rules      []gobRule
		Origins    []gobOrigin
		Omissions  []gobOmission
		Obsolete   []gobObsolete
		Followed   []string
		Bridges    []gobBridge
		Axioms     int
	}
	gobOptions struct {
		Layout     string
		Profile    string
		Follow     []string
		InferTypes bool
		NoNegation bool
		NoLog      bool
		Defer      []string
	}
	gobNames struct {
		Namespace string
		Prefixes  []gobPrefix
	}
	gobPrefix struct {
		Name string
		IRI  string
	}
	gobDocument struct {
		File    string
		Digest  string
		IRI     string
		Profile string
		Text    string
		Rules   bool
	}
	gobPredicate struct {
		IRI        string
		Name       string
		Label      string
		Shorthand  string
		Table      string
		Objects    string
		Datatype   string
		Namespace  string
		AltIDs     []string
		Negatable  bool
		Annotation bool
		Hidden     bool
		Retired    bool
		Declared   bool
		Term       bool
		Viewed     bool
		Renamed    bool
	}
	gobRule struct {
		Kind     string
		Body     []gobAtom
		Calls    []gobCall
		Distinct []gobTerm
		Tests    []gobTest
		Head     *gobAtom
		Origin   int
		Via      string
		Also     []int
		Deferred bool
	}
	gobAtom struct {
		Relation int32
		Args     []gobTerm
	}
	gobTerm struct {
		Var   int
		Value *gobValue
	}
	gobValue struct {
		Text     string
		Datatype string
		Lang     string
	}
	gobCall struct {
		Op   string
		Args []gobTerm
	}
	gobTest struct {
		Term    gobTerm
		Ranges  []gobRange
		Outside bool
	}
	gobRange struct {
		Datatype string
		Bounds   []gobBound
		Value    *gobValue
	}
	gobBound struct {
		Op    string
		Limit string
	}
	gobOrigin struct {
		Text string
		File string
		Line int
	}
	gobOmission struct {
		Origin int
		Reason string
		Partly bool
	}
	gobObsolete struct {
		Name       string
		ReplacedBy []string
		AltIDs     []string
	}
	gobBridge struct {
		Name     string
		ID       string
		TargetID string
		Target   string
		Schema   string
		First    int32
		Outlets  []gobOutlet
	}
	gobOutlet struct {
		IRI   string
		Name  string
		There int32
	}
)
