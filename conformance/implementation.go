package conformance

// MaxOutput is the most bytes that a program may print.
const MaxOutput = 16 << 20
