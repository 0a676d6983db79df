package table

import (
	"bytes"
	"regexp"
	"strconv"
	"strings"
)

// Excelize gives a formula without a result as an empty cell, and rounds every number
// to 15 digits. So before it reads a sheet, such cells are rewritten as cells of text.

var (
	// valuedCell matches a cell that is no inline string. An element's name may have a prefix.
	// Its groups are the prefix, the attributes, the formula and the value.
	valuedCell = regexp.MustCompile(`<(\w+:)?c(\s[^>]*[^/>]|)>\s*` +
		`(<(?:\w+:)?f(?:\s[^>]*/>|(?:\s[^>]*)?>[^<]*</(?:\w+:)?f>))?\s*` +
		`(<(?:\w+:)?v\s*/>|<(?:\w+:)?v>[^<]*</(?:\w+:)?v>)?\s*</(?:\w+:)?c>`)
	cellType = regexp.MustCompile(`\st\s*=\s*["'](\w*)["']`)
	anyTag   = regexp.MustCompile(`<[^>]*>`)
	digits   = regexp.MustCompile(`^-?\d+$`)
)

// shownDigits is how many digits a spreadsheet shows.
const shownDigits = 15

// keepCells returns a sheet's XML with the cells rewritten that excelize would lose or round.
func keepCells(sheet []byte) []byte {
	if !hasFormula(sheet) && !hasLongNumber(sheet) {
		return sheet
	}
	return valuedCell.ReplaceAllFunc(sheet, keepCell)
}

func hasFormula(xml []byte) bool {
	for _, start := range []string{"<f>", "<f ", ":f>", ":f "} {
		if bytes.Contains(xml, []byte(start)) {
			return true
		}
	}
	return false
}

// hasLongNumber is a quick look for a value that [longNumber] may take.
func hasLongNumber(xml []byte) bool {
	for {
		_, rest, found := bytes.Cut(xml, []byte("v>"))
		if !found {
			return false
		}
		if end := bytes.IndexByte(rest, '<'); end > shownDigits && longNumber(string(rest[:end])) != "" {
			return true
		}
		xml = rest
	}
}

func keepCell(cell []byte) []byte {
	if !hasFormula(cell) && !hasLongNumber(cell) {
		return cell
	}
	m := valuedCell.FindStringSubmatch(string(cell))
	prefix, attributes, formula, valueElement := m[1], m[2], m[3], m[4]
	value, kind := anyTag.ReplaceAllString(valueElement, ""), "n"
	if t := cellType.FindStringSubmatch(attributes); t != nil {
		kind = t[1]
	}
	// A formula that gave the empty string has the type "str" and an empty value.
	gaveEmptyString := kind == "str" && valueElement != ""
	var text string
	switch {
	case formula != "" && value == "" && !gaveEmptyString:
		text = Uncalculated
	case kind == "n":
		text = longNumber(value)
	}
	if text == "" {
		return cell
	}
	attributes = cellType.ReplaceAllString(attributes, "") + ` t="str"`
	return []byte("<" + prefix + "c" + attributes + "><" + prefix + "v>" + text + "</" + prefix + "v></" + prefix + "c>")
}

// longNumber spells a stored number that rounding would make another id or sum of money, and is empty for any other.
// In a smaller number the digits past the fifteenth are the noise of binary fractions, as in 0.30000000000000004.
func longNumber(stored string) string {
	const smallest, largest = 1e12, 1e21
	n, err := strconv.ParseFloat(stored, 64)
	if size := max(n, -n); err != nil || size < smallest {
		return ""
	}
	text := strings.TrimSuffix(stored, ".0")
	if !digits.MatchString(text) {
		if max(n, -n) >= largest {
			return ""
		}
		text = strconv.FormatFloat(n, 'f', -1, 64)
	}
	if len(strings.ReplaceAll(strings.TrimPrefix(text, "-"), ".", "")) <= shownDigits {
		return ""
	}
	return text
}
