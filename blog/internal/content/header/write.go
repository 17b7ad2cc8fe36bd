package header

import (
	"strconv"
	"strings"

	"gopkg.in/yaml.v3"

	"madness/blog/internal/data"
)

// Quote writes text as a YAML value on one line that reads back as that text.
func Quote(text string) string {
	if data.Clean(text) != text {
		text = strings.ReplaceAll(text, "&", "&amp;")
	}
	plain, err := yaml.Marshal(text)
	if err == nil && string(plain) == text+"\n" && !strings.ContainsAny(text, ",[]{}") {
		return text
	}
	return strconv.Quote(text)
}
