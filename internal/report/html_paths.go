package report

import (
	"path/filepath"
	"slices"
	"strings"

	"github.com/ontodb/ontodb/compiler"
)

// baseName is how a page names a file. It is read on other machines, where the folders mean nothing.
func baseName(path string) string {
	_, base := filepath.Split(path)
	return base
}

func withoutFolder(o compiler.Origin) compiler.Origin {
	o.File = baseName(o.File)
	return o
}

func pageOrigin(o compiler.Origin) string { return originText(withoutFolder(o)) }

// dropFolders cuts some paths to their base names, wherever the texts of a page with findings quote them.
func (content *page) dropFolders(paths []string) {
	spellings := slices.Concat(paths, each(paths, filepath.Clean))
	// The longest must match first, since a folder's path begins those of its files.
	slices.SortFunc(spellings, func(a, b string) int { return len(b) - len(a) })
	var pairs []string
	for _, path := range spellings {
		if base := filepath.Base(path); path != base && strings.HasSuffix(path, base) {
			pairs = append(pairs, path, base)
		}
	}
	if pairs == nil {
		return
	}
	shorten := strings.NewReplacer(pairs...).Replace
	content.Warnings = each(content.Warnings, shorten)
	content.Data.Listing.Texts = each(content.Data.Listing.Texts, shorten)
	for _, g := range content.Tables {
		for _, row := range g.Rows {
			for i := range row {
				row[i].Text = shorten(row[i].Text)
			}
		}
	}
}
