package blog_test

import (
	"strings"
	"testing"

	"madness/blog"
)

func TestReferenceListsEveryHook(t *testing.T) {
	hooks, err := blog.Hooks(blog.Options{Dir: ".."})
	check(t, err)
	var want strings.Builder
	for _, hook := range hooks {
		want.WriteString("| " + hook.Name + " | " + hook.Effect + " |\n")
	}
	_, table, _ := strings.Cut(strings.ReplaceAll(folder("..").read(t, "docs/hooks.md"), "\r", ""), "|---|---|\n")
	if strings.ReplaceAll(table, "`", "") != want.String() {
		t.Errorf("the table in docs/hooks.md should be:\n%s", want.String())
	}
}
