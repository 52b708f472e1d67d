// The dialect that has the names of standard, and whose modules are type-checked before they run.
// It declares nothing: the checker is the package types/grace/static.
