package sqlgen

const heldTable = "ontodb_held"

// HeldColumns are the columns of ontodb_held. The first six identify a row of ontodb_assertion, and give its fact.
var HeldColumns = []string{"relation", "subject", "object", "spelling", "change_no", "seq", "individual", "companion", "retry"}
