package store

// ConditionsUnder is for the test of their plans, which loads a database through package app.
var ConditionsUnder = conditionsUnder
