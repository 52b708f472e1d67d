dialect "staticTypes"
try { 1 } catch { e: Exception → e.refine "Another" }
