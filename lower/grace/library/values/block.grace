// A block's apply and matches methods depend on its parameters, and come from lowering.

method asString { "a block" }
