// The dialect that has the names of standard, and demands a type on every declaration.
// It declares nothing: its restrictions are in types/grace/restrictions.go.
