package owl

// SquareRoot is the built-in swrlm:sqrt.
const SquareRoot = "http://swrl.stanford.edu/ontologies/built-ins/3.4/swrlm.owl#sqrt"
