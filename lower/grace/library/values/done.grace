// done has no equality, and none of the confidential default methods.

method asString { "done" }
method asDebugString { "done" }
