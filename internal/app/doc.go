// Package app holds the commands of ontodb, one function for each. The command line and the library both call it.
//
// Every command that changes a database takes the same way:
//
//  1. Read. Its inputs are the ontology, the data files and the annotation files, each read once.
//  2. Propose. On a snapshot, the command starts a draft under some Program, and gives it the statements that come and go.
//     This step alone differs from command to command.
//  3. Decide. Package change turns the draft into a delta, or finds violations.
//  4. Report. The result says what the delta does, and options such as Strict may refuse it for that.
//  5. Write. The store commits the delta.
//
// Steps 2 to 4 are request.decide. The store calls it within the transaction, and again if that loses a race,
// so it must leave the inputs fit to be used once more.
//
// Package ontodb defines the promised option and result types again, so that its documentation shows their fields.
// The compiler or a test there fails until a field that is added here is added there too.
package app
