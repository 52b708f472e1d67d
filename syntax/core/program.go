package core

// A Program is a closed term, with the words in which its language speaks of a run.
type Program struct {
	Globals []string // variables that the whole program sees; they start unset
	Body    Term
	Words   *Vocabulary
}

// A Vocabulary lets the evaluator speak in a language's terms without knowing the language.
type Vocabulary struct {
	Unit, True, False string
	// Float, if set, writes binary64 numbers in place of [FormatFloat].
	Float func(float64) string

	// Set names the template of the library, if any, whose objects use only the keys of their tables.
	Set string

	// Lookup words the side condition by which a request finds its method. In the text, {receiver} is the receiver,
	// {class} the template that is asked, {name} the name that is requested and {owner} the layer that has the method.
	Lookup string

	// Faults words the conditions that are run-time errors. In the text, {name} is the
	// variable, field, method or primitive concerned, and {subject} the value at fault.
	// A run that meets any other is stuck, which the checks should have prevented.
	Faults map[Condition]string
	// Caveats words the conditions at which a run goes on, but depends on an open point.
	Caveats map[Condition]string
}

// A Condition is a way in which a rule's premise or a primitive can fail.
type Condition string

// The conditions.
const (
	Unset          Condition = "unset"            // a variable or field holds no value yet
	NoField        Condition = "no-field"         // the value has no such field
	NoMethod       Condition = "no-method"        // the receiver has no such method
	Confidential   Condition = "confidential"     // the method may not be requested from outside
	WrongArity     Condition = "wrong-arity"      // the function takes another number of arguments
	WrongKind      Condition = "wrong-kind"       // an operand is not the kind of value that is needed
	DeadLabel      Condition = "dead-label"       // the label of a break has already completed
	DivisionByZero Condition = "division-by-zero" // the divisor is zero
	Overflow       Condition = "overflow"         // a result that may not wrap does not fit 32 bits
	NegativeShift  Condition = "negative-shift"   // the count of a shift is negative
	OutOfRange     Condition = "out-of-range"     // an index lies outside a string or an array
	Wrapped        Condition = "wrapped"          // a result did not fit 32 bits; never a fault
	RoundedDown    Condition = "rounded-down"     // a quotient was rounded away from zero; never a fault
)
