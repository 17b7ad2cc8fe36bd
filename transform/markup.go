package transform

import (
	"fmt"
	"strings"

	"golang.org/x/net/html"
)

// node writes one node, with the edit's attributes and content.
func (c *compiler) node(n *html.Node, e *edit) {
	switch {
	case n.Type == html.DocumentNode || e.unwrapped:
		c.values(e.content)
	case n.Type == html.TextNode:
		Text(n.Data).emit(c)
	case n.Type == html.CommentNode && c.mock.xml:
		c.write("<!--" + n.Data + "-->")
	case n.Type == html.ElementNode:
		attributes := attributesOf(n)
		for _, change := range e.attributes {
			attributes = change(attributes)
		}
		c.element(n, attributes, c.contentOf(n, e))
	default:
		var markup strings.Builder
		if err := html.Render(&markup, n); err != nil {
			c.fail(err.Error(), "take the node out of the mock")
		}
		c.write(markup.String())
	}
}

// contentOf returns what writes n's content, or nil if it has none.
func (c *compiler) contentOf(n *html.Node, e *edit) func() {
	asDrawn := len(e.content) == 1 && isChildren(e.content[0])
	if len(e.content) == 0 || asDrawn && n.FirstChild == nil {
		return nil
	}
	return func() {
		if !c.mock.xml && dropsNewline(n) && (!asDrawn || c.mayStartWithNewline(n.FirstChild)) {
			c.write("\n")
		}
		c.values(e.content)
	}
}

func (c *compiler) mayStartWithNewline(first *html.Node) bool {
	return c.edits[span{first, first}] != nil || len(c.ranges[first]) > 0 || strings.HasPrefix(first.Data, "\n")
}

func (c *compiler) element(n *html.Node, attributes []attribute, content func()) {
	c.write("<" + n.Data)
	for _, a := range attributes {
		var controls []control
		for _, when := range a.conditions {
			controls = append(controls, when.control)
		}
		c.controlled(controls, func() { c.attribute(a) })
	}
	switch {
	case c.mock.xml && content == nil:
		c.write("/>")
	case !c.mock.xml && isVoid(n):
		if content != nil {
			c.fail(fmt.Sprintf("<%s> cannot hold content", n.Data), "set one of its attributes, or use another element")
		}
		c.write(">")
	default:
		c.write(">")
		if content != nil {
			outer, inJSON := c.parent, c.inJSON
			c.parent, c.inJSON = n, !c.mock.xml && n.Data == "script" && isRawText(n) && hasJSONType(attributes)
			content()
			c.parent, c.inJSON = outer, inJSON
		}
		c.write("</" + n.Data + ">")
	}
}

func (c *compiler) attribute(a attribute) {
	c.write(" " + a.name + `="`)
	name := strings.ToLower(a.name)
	_, fixed := fixedText(a.values)
	if !fixed && !c.mock.xml && (strings.HasPrefix(name, "on") || name == "style" || name == "srcdoc") {
		c.fail(fmt.Sprintf("data cannot go into the %s attribute, which holds code", a.name),
			"put it in a data- attribute")
	}
	if fixed || !isURLAttribute(name) {
		c.attributeValue(a.values, false)
	} else {
		url := c.nested(func() { c.attributeValue(a.values, true) })
		c.step(func(s *state) {
			start := len(s.out)
			url.run(s)
			if runsCode(s.out[start:]) {
				s.out = append(s.out[:start], '#')
			}
		})
	}
	c.write(`"`)
}

func (c *compiler) attributeValue(values []Value, isURL bool) {
	plain := htmlAttribute
	if c.mock.xml {
		plain = xmlAttribute
	}
	forData := plain
	if isURL {
		forData = wholeURL
	}
	for _, value := range values {
		switch v := value.(type) {
		case Text:
			c.literal = plain.append(c.literal, string(v))
			if isURL && strings.Contains(string(v), "?") {
				forData = queryParameter
			}
		case hole:
			v.emitEscaped(c, forData)
		default:
			c.fail("markup cannot go into an attribute", "use text")
		}
	}
}

func (c *compiler) textEscapes() escapes {
	if c.mock.xml {
		return xmlText
	}
	return htmlText
}

func (c *compiler) inRawText() bool {
	return !c.mock.xml && c.parent != nil && isRawText(c.parent)
}

func (c *compiler) refuseDataInCode() {
	if c.inRawText() || !c.mock.xml && c.parent != nil && (c.parent.Data == "script" || c.parent.Data == "style") {
		tag := c.parent.Data
		c.fail(fmt.Sprintf("data cannot go into <%s>, where text is not escaped", tag), wayOutOf(tag))
	}
}

func wayOutOf(tag string) string {
	switch tag {
	case "script":
		return `use transform.JSON in a <script type="application/json">, or a data- attribute`
	case "style":
		return "set a class or a data- attribute for the CSS to select, or write the element with Callback"
	}
	return "put it in a data- attribute or in another element"
}
