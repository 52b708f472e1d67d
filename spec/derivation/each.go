package derivation

// each applies a function to every value of a list. Its result is never nil, so JSON shows an empty one as [].
func each[From, To any](values []From, f func(From) To) []To {
	mapped := make([]To, len(values))
	for i, v := range values {
		mapped[i] = f(v)
	}
	return mapped
}
