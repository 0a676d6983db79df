package app

import (
	"bytes"
	"io"
	"slices"

	"github.com/ontodb/ontodb/compiler"
	"github.com/ontodb/ontodb/internal/formats"
	"github.com/ontodb/ontodb/owl"
)

func (j *job) ontologyOptions() owl.Options {
	o := owl.Options{Stdin: j.Stdin, Imports: owl.RequireImports, Contexts: &owl.Contexts{Files: j.Schema.Contexts}}
	if len(j.Data) == 0 {
		o.Format = j.Format
	}
	if j.Schema.SkipImports {
		o.Imports = owl.TryImports
	}
	return o
}

// warnOfInputs adds to the result what reading the data files has guessed at or left out so far.
func (j *job) warnOfInputs() {
	for _, in := range j.inputs {
		j.result.Warnings = append(j.result.Warnings, in.Warnings()...)
	}
}

// digestOntologies notes the digests of the files that were given, which takes much less time than to parse them.
func (j *job) digestOntologies() error {
	reading := j.ontologyOptions()
	var all []string
	for _, file := range j.Ontologies {
		in, err := formats.Open(j.ctx, file, formats.Options{Format: formats.Format(reading.Format), Stdin: reading.Stdin})
		if err != nil {
			return err
		}
		info, err := in.Text(func(r io.Reader) (err error) {
			if file == "-" {
				j.piped, err = io.ReadAll(r)
			}
			return err
		})
		if in.Close(); err != nil {
			return err
		}
		all = append(all, info.Digest)
	}
	j.ontologyDigests = slices.Compact(slices.Sorted(slices.Values(all)))
	return nil
}

// isOntologyOf reports whether p was compiled from the job's ontology files and from what they import now.
func (j *job) isOntologyOf(p *compiler.Program) bool {
	stored := digestsOf(p, false)
	if slices.Equal(j.ontologyDigests, stored) {
		return true
	}
	if j.program != nil || slices.ContainsFunc(j.ontologyDigests, func(digest string) bool { return !slices.Contains(stored, digest) }) {
		return false
	}
	// The program has further files, and only the imports can say whether those are the same.
	reading := j.ontologyOptions()
	reading.Stdin, reading.Imports = bytes.NewReader(j.piped), owl.TryImports
	ontology, err := owl.Read(j.ctx, j.Ontologies, reading)
	if err != nil {
		return false
	}
	all := slices.Clone(j.ontologyDigests)
	for _, d := range ontology.Documents[len(j.Ontologies):] {
		all = append(all, d.Digest)
	}
	return slices.Equal(slices.Compact(slices.Sorted(slices.Values(all))), stored)
}
