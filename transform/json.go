package transform

import (
	"encoding/json"
	"fmt"
	"strings"
)

// JSON is the value that a part of the data has in [encoding/json]. It goes in
// a script whose type is JSON, such as application/ld+json, and cannot end it.
// A string comes with its quotes.
func JSON[T, U any](r *Rules[T], part func(T) U) Value {
	return jsonHole{r.scope, func(s *state) {
		encoded, err := json.Marshal(part(r.data(s))) // it escapes < and >
		if err != nil {
			s.err = fmt.Errorf("cannot write the data as JSON: %w", err)
		}
		s.out = append(s.out, encoded...)
	}}
}

type jsonHole markupHole

func (h jsonHole) emit(c *compiler) {
	if !c.inJSON {
		c.fail("JSON can go only into a <script> whose type is JSON", `put it in a <script type="application/json">`)
	}
	c.read(h.scope)
	c.step(h.write)
}

// hasJSONType goes by the attributes as they are written, since without that type a script is run.
func hasJSONType(attributes []attribute) bool {
	for _, a := range attributes {
		if strings.EqualFold(a.name, "type") {
			written, _ := fixedText(a.values)
			name, _, _ := strings.Cut(strings.ToLower(written), ";")
			name = strings.TrimSpace(name)
			return a.conditions == nil && (name == "application/json" || strings.HasSuffix(name, "+json"))
		}
	}
	return false
}
