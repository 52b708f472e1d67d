method inner { Exception.raise "deep" }
method around { inner }
try { around } catch { e ->
    print "{e.moduleName} {e.lineNumber}"
    e.backtrace.do { call -> print(call) }
}
