method kept {
    try { return "body" } finally { print "cleanup" }
}
method replaced {
    try { Exception.raise "lost" } finally { return "finally" }
}
print(kept)
print(replaced)
