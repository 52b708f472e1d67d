package core

// Arrays that grow and shrink. Sizes and positions are binary64 numbers, and positions count from 1.
var (
	IsWhole = primitive("is-whole", "v", "whether v is a finite binary64 number with no fraction")
	Count   = primitive("count", "a",
		"the number of elements of a, which is a collection: an array, or an object whose first field holds one")
	ElementAt  = primitive("element-at", "a p", "the element of the collection a at position p")
	ElementPut = primitive("element-put", "a p v",
		"stores v at position p of the collection a, which may be just past its end, and gives a")
	Append = primitive("append", "a v", "adds v at the end of the collection a, and gives a")
	Insert = primitive("insert", "a p v",
		"adds v at position p of the collection a, moves the later elements up, and gives a")
	Remove       = primitive("remove", "a p", "takes out and gives the element at position p of the collection a")
	ElementsFrom = primitive("elements-from", "a p q",
		"a new array of the elements of a at those positions from p to q that it has")
	Revision    = primitive("revision", "a", "how often the primitives of this group and of the next have changed a")
	SortScalars = primitive("sort-scalars", "a",
		"sorts a if it holds only numbers or only strings, and says whether it did")
)

// Tables. Keys are compared as "same" compares them, but NaN is itself, and an integer must fit 64 bits.
// The keys and the values are arrays that change with the table. No other primitive may change them.
var (
	Table         = primitive("table", "", "a new, empty table")
	TableKeys     = primitive("table-keys", "t", "the array of the keys of t")
	TableValues   = primitive("table-values", "t", "the array of the values of t, in the order of its keys")
	TablePosition = primitive("table-position", "t k", "the position of k among the keys of t, or 0")
	TablePut      = primitive("table-put", "t k v", "makes v the value of k in t; a new key comes last")
	TableRemove   = primitive("table-remove", "t p",
		"takes out the entry at position p of t, and moves the last entry there")
	IsScalar = primitive("is-scalar", "v", "whether v is a binary64 number, a string or a truth value")
)

// Strings, as Unicode characters. Sizes and positions are binary64 numbers, and positions count from 1.
var (
	TextSize     = primitive("text-size", "s", "the number of characters in s")
	TextAt       = primitive("text-at", "s p", "the character of s at position p, as a string")
	TextFrom     = primitive("text-from", "s p q", "the characters of s at those positions from p to q that it has")
	TextFind     = primitive("text-find", "s t p", "the least position from p on at which t occurs in s, or 0")
	TextFindLast = primitive("text-find-last", "s t p", "the greatest position up to p at which t occurs in s, or 0")
	TextCompare  = primitive("text-compare", "s t",
		"−1, 0 or 1, as s comes before, with or after t in the order of code points")
	TextSplit = primitive("text-split", "s t",
		"an array of the parts of s between occurrences of t, or of its characters if t is empty")
	TextJoin       = primitive("text-join", "a t", "the strings of the array a, with t between them")
	TextRepeat     = primitive("text-repeat", "s x", "s, as many whole times as x")
	TextUpper      = primitive("text-upper", "s", "s in upper case")
	TextLower      = primitive("text-lower", "s", "s in lower case")
	TextTrim       = primitive("text-trim", "s", "s without white space at its ends")
	TextCode       = primitive("text-code", "s", "the code point that s starts with, or NaN if s is empty")
	TextInCategory = primitive("text-in-category", "s c",
		"whether s starts with a character of the Unicode category named c")
	TextHash   = primitive("text-hash", "s", "the 32-bit FNV-1a hash of s")
	TextNumber = primitive("text-number", "s", "the signed decimal number that s holds between blanks, or NaN")
)
