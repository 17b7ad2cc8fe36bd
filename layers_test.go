package madness

import (
	"go/ast"
	"go/parser"
	"go/token"
	"io/fs"
	"os"
	"path"
	"path/filepath"
	"slices"
	"strings"
	"testing"
)

// layers goes from the top down. A package may import its own subpackages and
// those of later rows, and nothing else of ours.
var layers = [][]string{
	{"cmd/madness"},
	{"blog"},
	{"blog/internal/serve"},
	{"blog/internal/fragment", "blog/internal/adopt", "blog/internal/move", "blog/internal/tools"},
	{"blog/internal/check"},
	{"blog/internal/plan"},
	{"blog/internal/load", "blog/internal/view", "blog/internal/asset"},
	{"blog/internal/content", "blog/internal/mock", "blog/internal/output", "blog/internal/search"},
	{"blog/internal/config", "blog/internal/cache"},
	{"blog/internal/source", "blog/internal/data", "blog/internal/dom"},
	{"blog/internal/fault", "blog/internal/address", "blog/internal/digest", "blog/internal/stamp", "blog/internal/parallel", "blog/internal/calendar", "."},
	{"transform"},
}

// layerOf returns the row of a package, and the entry there that it is under.
func layerOf(dir string) (row int, family string) {
	for name := dir; ; name = path.Dir(name) {
		row = slices.IndexFunc(layers, func(names []string) bool { return slices.Contains(names, name) })
		if row >= 0 || strings.Count(name, "/") < 3 {
			return row, name
		}
	}
}

func TestImportsRunDownward(t *testing.T) {
	checked := 0
	err := fs.WalkDir(os.DirFS("."), ".", func(name string, _ fs.DirEntry, err error) error {
		if err != nil || path.Ext(name) != ".go" || strings.HasSuffix(name, "_test.go") {
			return err
		}
		file, err := parser.ParseFile(token.NewFileSet(), name, nil, parser.ImportsOnly)
		if err != nil {
			return err
		}
		row, family := layerOf(path.Dir(name))
		if row < 0 {
			t.Errorf("%s is in no layer", name)
		}
		for _, imported := range file.Imports {
			if dir, ours := strings.CutPrefix(strings.Trim(imported.Path.Value, `"`)+"/", "madness/"); ours {
				checked++
				if itsRow, itsFamily := layerOf(path.Clean(dir)); itsRow <= row && itsFamily != family {
					t.Errorf("%s imports %s, which is not below it", name, imported.Path.Value)
				}
			}
		}
		return nil
	})
	if err != nil || checked == 0 {
		t.Fatalf("checked %d imports: %v", checked, err)
	}
}

// The tables of view name marks and values. Nodes are for outline and bind.
func TestViewTouchesNoNodes(t *testing.T) {
	names, err := filepath.Glob("blog/internal/view/*.go")
	if err != nil || len(names) == 0 {
		t.Fatalf("view has no files: %v", err)
	}
	forNodes := []string{"golang.org/x/net/html", "madness/blog/internal/dom", "github.com/PuerkitoBio/goquery", "github.com/andybalholm/cascadia"}
	reachNodes := []string{"Nodes", "Node", "Holder", "Marks", "Select", "SelectRange", "Document", "Edit", "Callback", "FirstChild", "Parent", "Attr"}
	for _, name := range names {
		file, err := parser.ParseFile(token.NewFileSet(), name, nil, 0)
		if err != nil {
			t.Fatal(err)
		}
		for _, imported := range file.Imports {
			if slices.Contains(forNodes, strings.Trim(imported.Path.Value, `"`)) {
				t.Errorf("%s imports %s", name, imported.Path.Value)
			}
		}
		for n := range ast.Preorder(file) {
			if used, ok := n.(*ast.SelectorExpr); ok && slices.Contains(reachNodes, used.Sel.Name) {
				t.Errorf("%s reaches nodes through %s", name, used.Sel.Name)
			}
		}
	}
}
