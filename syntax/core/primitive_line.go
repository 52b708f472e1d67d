package core

// Taking a line of input apart.
var (
	TrimSuffix = primitive("trim-suffix", "s t", "s without a t at its end")
	Character  = primitive("character", "n",
		"the UTF-8 string of the one character with the code n, or of U+FFFD if there is none")
	Describe = primitive("describe", "v", "v as a message quotes it: escaped, and cut short if it is long")
)
