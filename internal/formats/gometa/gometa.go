// Package gometa reads the metadata folder of the Gene Ontology Consortium's go-site repository:
// the rules, and the tables that they consult.
//
// Each file is read when it is first asked for, and once. Several goroutines may ask at a time.
// A file that the folder lacks gives a [MissingError], and one that is there and unreadable, a diagnostic.
package gometa

import (
	"context"
	"errors"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"regexp"
	"strconv"
	"strings"
	"sync"

	"go.yaml.in/yaml/v3"

	"github.com/ontodb/ontodb/internal/diag"
	"github.com/ontodb/ontodb/internal/formats"
)

// Folder is GO's metadata. Each function reads one file.
type Folder struct {
	// Path is empty if no folder was given.
	Path string

	// Rules are by id, from rules/.
	Rules func() (map[string]Rule, error)
	// Databases are by prefix and by each synonym, from db-xrefs.yaml.
	Databases func() (map[string]*Database, error)
	// Groups are the shorthands in groups.yaml.
	Groups func() (map[string]bool, error)
	// References are by id, by each former id and by each group's own id for them, from gorefs.yaml.
	References func() (map[string]*Reference, error)
	// Retracted has the ids in retracted-publications.txt.
	Retracted func() (map[string]bool, error)
	// Usages are from eco-usage-constraints.yaml, and Extensions from extensions-constraints.yaml.
	Usages     func() ([]Usage, error)
	Extensions func() ([]Extension, error)
	// Species has the taxa of go-reference-species.yaml, as in "taxon:9606".
	Species func() (map[string]bool, error)
}

// MissingError names a file that is not there. NoFolder says that no folder was given at all.
type MissingError struct {
	Name     string
	NoFolder bool
}

func (e *MissingError) Error() string {
	if e.NoFolder {
		return "it needs GO's " + e.Name + "; give --metadata FOLDER"
	}
	return "the metadata folder has no " + e.Name
}

// Open returns the metadata in a folder, or in its folder "metadata". With an empty path, every file is missing.
func Open(ctx context.Context, path string) (*Folder, error) {
	if path != "" {
		inner := filepath.Join(path, "metadata")
		if isFolder(inner) {
			path = inner
		}
		if !isFolder(filepath.Join(path, "rules")) && !hasTable(path) {
			return nil, diag.At(diag.Pos{File: path}, diag.Input, "this is not GO's metadata: it is no folder with rules/ or db-xrefs.yaml").
				Fix("give the folder metadata of GO's go-site repository")
		}
	}
	r := reader{ctx, path}
	return &Folder{
		Path:  path,
		Rules: sync.OnceValues(r.rules), Databases: sync.OnceValues(r.databases), Groups: sync.OnceValues(r.groups),
		References: sync.OnceValues(r.references), Retracted: sync.OnceValues(r.retracted),
		Usages: sync.OnceValues(r.usages), Extensions: sync.OnceValues(r.extensions), Species: sync.OnceValues(r.species),
	}, nil
}

// ReadAhead reads the larger files, so that they are ready when they are asked for. Their errors wait until then.
func (f *Folder) ReadAhead() {
	_, _ = f.Databases()
	_, _ = f.References()
	_, _ = f.Retracted()
}

func isFolder(path string) bool {
	info, err := os.Stat(path)
	return err == nil && info.IsDir()
}

func hasTable(path string) bool {
	for _, name := range []string{databasesFile, groupsFile, referencesFile, retractedFile, usagesFile, extensionsFile, speciesFile} {
		if _, err := os.Stat(filepath.Join(path, name)); err == nil {
			return true
		}
	}
	return false
}

type reader struct {
	ctx    context.Context
	folder string
}

// require fails unless the folder has an entry.
func (r reader) require(name string) error {
	if r.folder == "" {
		return &MissingError{Name: name, NoFolder: true}
	}
	_, err := os.Stat(filepath.Join(r.folder, name))
	if errors.Is(err, fs.ErrNotExist) {
		return &MissingError{Name: name}
	}
	return nil
}

var lineEnds = strings.NewReplacer("\r\n", "\n", "\r", "\n")

func (r reader) text(name string) (text string, err error) {
	if err := r.require(name); err != nil {
		return "", err
	}
	err = formats.ReadText(r.ctx, filepath.Join(r.folder, name), nil, func(in io.Reader) error {
		content, err := io.ReadAll(in)
		text = lineEnds.Replace(string(content))
		return err
	})
	return text, err
}

const restore = "take the file afresh from GO's go-site repository"

func (r reader) fault(name string, line int, format string, args ...any) error {
	return diag.At(diag.Pos{File: filepath.Join(r.folder, name), Line: line}, diag.Syntax, format, args...).Fix(restore)
}

// yamlFault finds the line and the cause in an error of the YAML reader.
var yamlFault = regexp.MustCompile(`line (\d+): (.*)`)

func decode[T any](r reader, name, text string) (value T, err error) {
	err = yaml.Unmarshal([]byte(text), &value)
	if err == nil {
		return value, nil
	}
	line, cause := 0, err.Error()
	if match := yamlFault.FindStringSubmatch(cause); match != nil {
		line, _ = strconv.Atoi(match[1])
		cause, _, _ = strings.Cut(match[2], " into ")
	}
	return value, r.fault(name, line, "this is not the YAML that GO publishes: %s", cause)
}

func readYAML[T any](r reader, name string) (value T, err error) {
	text, err := r.text(name)
	if err != nil {
		return value, err
	}
	return decode[T](r, name, text)
}

// requireEntries refuses a table without entries, by which every line would pass, or every line fail.
func (r reader) requireEntries(name string, count int, err error) error {
	if err == nil && count == 0 {
		return r.fault(name, 0, "the file has no entries")
	}
	return err
}
