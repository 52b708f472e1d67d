//go:build long

package effort

// Long reports whether this is a long run.
const Long = true
