package picture

import (
	"encoding/xml"
	"errors"
	"io"
	"math"
	"strconv"
	"strings"
)

func drawingSize(r io.Reader) (width, height int, err error) {
	decoder := xml.NewDecoder(r)
	decoder.Strict = false
	decoder.CharsetReader = func(_ string, input io.Reader) (io.Reader, error) { return input, nil }
	for {
		token, err := decoder.RawToken()
		if err != nil {
			return 0, 0, errors.New("not an SVG drawing")
		}
		if root, ok := token.(xml.StartElement); ok {
			width, height = rootSize(root)
			return width, height, nil
		}
	}
}

// rootSize takes a missing side from the viewBox's proportions. A viewBox
// alone is no size: such a drawing fills whatever holds it.
func rootSize(root xml.StartElement) (width, height int) {
	attributes := map[string]string{}
	for _, a := range root.Attr {
		attributes[a.Name.Local] = strings.TrimSpace(a.Value)
	}
	w, h := pixels(attributes["width"]), pixels(attributes["height"])
	box := strings.Fields(strings.ReplaceAll(attributes["viewBox"], ",", " "))
	if len(box) == 4 && attributes["preserveAspectRatio"] != "none" {
		ratio := pixels(box[2]) / pixels(box[3])
		switch {
		case isOpen(attributes["width"]):
			w = h * ratio
		case isOpen(attributes["height"]):
			h = w / ratio
		}
	}
	if !isDrawable(w) || !isDrawable(h) {
		return 0, 0
	}
	return int(math.Round(w)), int(math.Round(h))
}

func isOpen(length string) bool {
	return length == "" || length == "auto" || strings.HasSuffix(length, "%")
}

func isDrawable(side float64) bool { return side >= 1 && side < math.MaxInt32 }

// pixels is 0 for a length that depends on a font or a window.
func pixels(length string) float64 {
	const inch = 96.0
	units := map[string]float64{
		"": 1, "px": 1, "in": inch, "cm": inch / 2.54, "mm": inch / 25.4, "pt": inch / 72, "pc": inch / 6,
	}
	length = strings.ToLower(length)
	number := strings.TrimRight(length, "abcdefghijklmnopqrstuvwxyz")
	value, err := strconv.ParseFloat(number, 64)
	if err != nil {
		return 0
	}
	return value * units[length[len(number):]]
}
