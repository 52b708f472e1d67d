print "{2.5.rounded} {(-2.6).rounded} {(-2.6).truncated} {(-2.1).floor} {2.1.ceiling} {(-3).sgn} {2 ^ 10}"
