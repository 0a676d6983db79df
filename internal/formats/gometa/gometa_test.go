package gometa

import (
	"errors"
	"os"
	"path/filepath"
	"strings"
	"testing"
)

// folderWith opens a checkout whose folder "metadata" has one file.
func folderWith(t *testing.T, name, text string) *Folder {
	t.Helper()
	checkout := t.TempDir()
	path := filepath.Join(checkout, "metadata", name)
	if err := os.MkdirAll(filepath.Dir(path), 0o700); err != nil {
		t.Fatal(err)
	}
	if err := os.WriteFile(path, []byte(text), 0o600); err != nil {
		t.Fatal(err)
	}
	folder, err := Open(t.Context(), checkout)
	if err != nil {
		t.Fatal(err)
	}
	return folder
}

func TestFilesAsWindowsSavesThem(t *testing.T) {
	rules, err := folderWith(t, "rules/gorule-0000002.md", "\uFEFF---\r\nid: GORULE:0000002\r\nfail_mode: Hard\r\n---\r\nProse: a: b\r\n").Rules()
	if err != nil || rules["GORULE:0000002"].FailMode != "hard" {
		t.Errorf("got %v, %v", rules, err)
	}
	retracted, err := folderWith(t, retractedFile, "\uFEFF! A remark\r\n\r\nPMID:1,PMCID:PMC2\r\nPMID:3").Retracted()
	if err != nil || len(retracted) != 3 || !retracted["PMCID:PMC2"] {
		t.Errorf("got %v, %v", retracted, err)
	}
}

func TestSyntaxKeepsPublicationsApart(t *testing.T) {
	databases, err := folderWith(t, databasesFile, `
- database: A
  synonyms: [B, C]
  entity_types:
    - {type_name: gene, id_syntax: 'g\d+'}
    - {type_name: protein, id_syntax: 'p\d+'}
- database: B
  entity_types:
    - {type_name: reference, id_syntax: '(?=python)'}
`).Databases()
	if err != nil {
		t.Fatal(err)
	}
	a, b := databases["C"], databases["B"]
	if a.Prefix != "A" || b.Prefix != "B" {
		t.Errorf("C is %s, and B is %s", a.Prefix, b.Prefix)
	}
	if !a.Things().Admits("p1") || a.Things().Admits("g1x") || !a.Citations().Admits("anything") || !b.Citations().Admits("anything") {
		t.Error("an id is judged by the wrong syntax")
	}
}

func TestBadFilesNameTheirPlace(t *testing.T) {
	for text, want := range map[string]string{
		"- shorthand: A\n- shorthand: [B]\n": "groups.yaml:2: ",
		"<html>Not found</html>\n":           "groups.yaml:1: ",
		"# Nothing\n":                        "groups.yaml: the file has no entries",
	} {
		_, err := folderWith(t, groupsFile, text).Groups()
		if err == nil || !strings.Contains(err.Error(), want) || !strings.Contains(err.Error(), "remedy") {
			t.Errorf("%q gives %v, want %q", text, err, want)
		}
	}
	_, err := folderWith(t, groupsFile, "").Species()
	if _, isMissing := errors.AsType[*MissingError](err); !isMissing {
		t.Errorf("a missing file gives %v", err)
	}
	if _, err := Open(t.Context(), t.TempDir()); err == nil {
		t.Error("an empty folder is taken for metadata")
	}
}
