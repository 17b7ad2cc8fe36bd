package highlight

import "github.com/alecthomas/chroma/v2"

// Work is counted in steps, each about as long as comparing a character. A count
// depends on the source alone, never on what earlier sources left compiled.
const (
	sourceSteps = 120_000_000 // for all the code of one source

	// One block may take so many, so that a hopeless one leaves some for the rest.
	blockSteps        = 40_000_000
	blockStepsPerByte = 2_000

	lexSteps        = 200 // to start on a block, or on code within code
	lexStepsPerByte = 4
	ruleSteps       = 20 // to apply a rule that matched
	tokenSteps      = 20
	mergeSteps      = 200   // for a token of a language that is woven into another
	spanSteps       = 400   // for all that a build later does with a span
	boxSteps        = 4_000 // and with the elements around a block
	searchSteps     = 100_000

	maxNesting = 50 // of code within code
)

func compileSteps(expression string) int { return 3_000 + 60*len(expression) }

// Budget is the work done on the code of one source. The zero value is ready.
type Budget struct {
	spent  int
	loaded map[*grammar]bool
	found  map[string]chroma.Lexer
}

func (b *Budget) allowance(code string) int {
	return min(sourceSteps-b.spent, blockSteps+blockStepsPerByte*min(len(code), sourceSteps/blockStepsPerByte))
}
