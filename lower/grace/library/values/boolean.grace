// The methods of true and false.

method not is primitive "not"
method prefix! is primitive "not"
method &&(other) { if (self) then { if (other) then { true } else { false } } else { false } }
method ||(other) { if (self) then { true } else { if (other) then { true } else { false } } }

method ifTrue(action: Procedure0) { if (self) then (action) }
method ifFalse(action: Procedure0) { if (self) then { done } else (action) }
method ifTrue(action: Procedure0) ifFalse(alternative: Procedure0) { if (self) then (action) else (alternative) }
method ifFalse(alternative: Procedure0) ifTrue(action: Procedure0) { if (self) then (action) else (alternative) }

method hash { if (self) then { 1231 } else { 1237 } }
method asString is primitive "show"
method asDebugString is primitive "show"

// The copy of a Boolean is that Boolean.
method asCondition is confidential, primitive "copy"
