package transform

import "fmt"

// Position is a place in a mock's source. Line is 0 where it is not known.
type Position struct {
	File string
	Line int
}

func (p Position) String() string {
	if p.Line == 0 {
		return p.File
	}
	return fmt.Sprintf("%s:%d", p.File, p.Line)
}

// Error is a fault in a mock, or in the rules for it. [Compile] joins all that
// it finds with [errors.Join].
type Error struct {
	Position
	Problem string
	Remedy  string
}

func (e *Error) Error() string {
	return fmt.Sprintf("%s: %s; %s", e.Position, e.Problem, e.Remedy)
}
