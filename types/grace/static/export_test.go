package static

import names "github.com/sem-lang/sem/types/grace"

// Methods lists the names that have signatures in a type of the standard dialect.
func Methods(program *names.Checked, name string) []string {
	u := newUniverse(program)
	return u.methods(u.standard(name, orUnknowns(nil, u.Attribute(u.described, name).TypeParameters)...))
}
