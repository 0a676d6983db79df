package cli

import (
	"cmp"
	"context"
	"io"
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/ontodb/ontodb/internal/app"
	"github.com/ontodb/ontodb/internal/report"
)

func joined(parts []string) report.Cell {
	if !slices.ContainsFunc(parts, func(part string) bool { return part != "" }) {
		return report.Cell{}
	}
	return report.Cell{Text: strings.Join(parts, " > ")}
}

// estimate has one decimal, or as many as give a small figure four digits.
func estimate(x float64) report.Cell {
	if x >= 1e15 || x < 1e-4 {
		return report.Cell{Text: strconv.FormatFloat(x, 'e', 5, 64), Number: true}
	}
	text := strconv.FormatFloat(x, 'f', max(1, 3-int(math.Floor(math.Log10(x)))), 64)
	text = strings.TrimRight(text, "0")
	if strings.HasSuffix(text, ".") {
		text += "0"
	}
	return report.Cell{Text: text, Number: true}
}

func counted[T int | float64](n T) report.Cell {
	return report.Cell{Text: strconv.FormatFloat(float64(n), 'f', 0, 64), Number: true}
}

func (r *pathsRequest) write(ctx context.Context, w io.Writer, found *app.Paths) (err error) {
	var out *report.Rows
	switch {
	case r.objects:
		out = report.NewRows(w, *r.format, []string{"objects", "path", "labels"})
		err = found.Objects(ctx, func(p *app.SourcePath, ids []string) error {
			return out.Write([]report.Cell{joined(ids), joined(p.Sources), joined(p.Labels)})
		})
	case r.targets:
		out = report.NewRows(w, *r.format, []string{"target", "path", "label"})
		err = found.Targets(ctx, func(p *app.SourcePath, id, label string) error {
			return out.Write([]report.Cell{{Text: id}, joined(p.Sources), {Text: label}})
		})
	default:
		return r.writeSourcePaths(ctx, w, found)
	}
	// What came before a failure is the best of the list, and the exit code says that there is more.
	return cmp.Or(err, out.Close())
}

func (r *pathsRequest) writeSourcePaths(ctx context.Context, w io.Writer, found *app.Paths) error {
	forPrograms := *r.format != report.Table
	columns := []string{"path", "labels", "length", "pc", "toc", "cost"}
	if r.count {
		columns = []string{"path", "labels", "length", "pc", "true_pc", "toc", "true_toc", "cost"}
	}
	if r.Rank == "attributes" {
		columns = append(columns, "attributes")
	}
	if forPrograms || onlyConditionsDiffer(found.List) {
		columns = append(columns, "conditions")
	}
	if forPrograms {
		columns = append(columns, "classes", "origins", "targets")
	}
	// A count can fail, and then nothing is written.
	counts := make([][2]float64, len(found.List))
	for i := 0; r.count && i < len(counts); i++ {
		var err error
		if counts[i][0], counts[i][1], err = found.Count(ctx, &found.List[i]); err != nil {
			return err
		}
	}
	out, row := report.NewRows(w, *r.format, columns), make([]report.Cell, len(columns))
	for i := range found.List {
		for j, column := range columns {
			row[j] = pathCell(column, &found.List[i], counts[i])
		}
		if err := out.Write(row); err != nil {
			return err
		}
	}
	return out.Close()
}

func onlyConditionsDiffer(list []app.SourcePath) bool {
	seen := map[[2]report.Cell]bool{}
	for _, p := range list {
		seen[[2]report.Cell{joined(p.Sources), joined(p.Labels)}] = true
	}
	return len(seen) < len(list)
}

func pathCell(column string, p *app.SourcePath, counts [2]float64) report.Cell {
	switch column {
	case "path":
		return joined(p.Sources)
	case "labels":
		return joined(p.Labels)
	case "length":
		return counted(len(p.Sources))
	case "pc":
		return estimate(p.PC)
	case "true_pc":
		return counted(counts[0])
	case "toc":
		return estimate(p.TOC)
	case "true_toc":
		return counted(counts[1])
	case "cost":
		return estimate(p.Cost)
	case "attributes":
		return counted(p.Attributes)
	case "conditions":
		var narrowed []string
		for i, condition := range p.Conditions {
			if condition != "" {
				narrowed = append(narrowed, p.Sources[i]+"["+condition+"]")
			}
		}
		return report.Cell{Text: strings.Join(narrowed, " ")}
	case "classes":
		return joined(p.Classes)
	case "origins":
		return joined(p.Origins)
	}
	return joined(p.Targets)
}
