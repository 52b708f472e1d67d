package derivation

// bounded keeps a document to a size that its reader can open.
type bounded struct {
	recorder
	next sink
}

func (b *bounded) release() { resend(b.root.parts, b.next) }

const (
	deepRecursion = 1000 // in levels of premises
	deepBudget    = 50   // the steps in full of a derivation that lies so deep
)

// recursion passes on only an outline of each derivation that lies very deep, as those of an endless recursion do.
type recursion struct {
	sink    // the next stage, or else the outline
	outline *bounded
	depth   int
}

func (r *recursion) begin(g goal) {
	if r.depth++; r.depth == deepRecursion {
		r.outline = &bounded{recorder{budget: deepBudget}, r.sink}
		r.sink = r.outline
	}
	r.sink.begin(g)
}

func (r *recursion) end(c conclusion) {
	r.sink.end(c)
	if r.depth--; r.depth == deepRecursion-1 {
		r.outline.release()
		r.sink = r.outline.next
	}
}
