// The dialect for a first course. It has the names of minispec and of standard, but a collection takes its elements
// as arguments. Those methods are in generated.go, and its restrictions are in types/grace/restrictions.go.

dialect "minispec"
import "standard" as standard
