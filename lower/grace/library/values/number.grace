// The methods of numbers, which are IEEE binary64.

method +(other) is primitive "float-add"
method -(other) is primitive "float-sub"
method *(other) is primitive "float-mul"
method /(other) is primitive "float-div"
method %(other) is primitive "float-mod"
method ÷(other) is primitive "float-quot"
method ^(other) is primitive "float-power"
method prefix- is primitive "float-neg"

method <(other) is primitive "float-less"
method ≤(other) is primitive "float-less-eq"
method >(other) is primitive "float-greater"
method ≥(other) is primitive "float-greater-eq"
method compare(other) { if (self < other) then { -1 } elseif { self > other } then { 1 } else { 0 } }
method hash is primitive "float-hash"

method prefix< { numbers("<", self) suchThat { n → n < self } }
method prefix≤ { numbers("≤", self) suchThat { n → n ≤ self } }
method prefix> { numbers(">", self) suchThat { n → n > self } }
method prefix≥ { numbers("≥", self) suchThat { n → n ≥ self } }

method ..(last: Number) { range.from(self) to(last) }
method downTo(last: Number) { range.from(self) downTo(last) }
method @(y) { pointAt(self, y) }

method truncated is primitive "float-truncate"
method floor is primitive "float-floor"
method ceiling is primitive "float-ceiling"
method abs is primitive "float-abs"
method sgn { if (isNaN) then { self } else { compare 0 } }

// A half goes up.
method rounded { if ((self - floor) < 0.5) then { floor } else { ceiling } }

method isInteger is primitive "is-whole"
method isEven { (self % 2) == 0 }
method isOdd { (self % 2) == 1 }
method isNaN { self ≠ self }

method sqrt is primitive "float-sqrt"
method exp is primitive "float-exp"
method ln is primitive "float-ln"
method lg is primitive "float-lg"
method log10 is primitive "float-log10"
method sin is primitive "float-sin"
method cos is primitive "float-cos"
method tan is primitive "float-tan"
method asin is primitive "float-asin"
method acos is primitive "float-acos"
method atan is primitive "float-atan"

method asString { primitive.show(primitive.floatRoundTo(self, 6)) }
method asDebugString is primitive "show"

method asStringDecimals(places: Number) {
    if (abs < infinity) then { primitive.floatFixed(self, places) } else { asString }
}

method inBase(base: Number) {
    if (base.isInteger.not || (base < 2) || (base > 36)) then {
        RequestError.raise "the base must be a whole number from 2 to 36, not {base}"
    }
    if ((abs < infinity).not) then { return asString }
    if (self < 0) then { return "-" ++ abs.inBase(base) }
    def last = "0123456789abcdefghijklmnopqrstuvwxyz".at((floor % base) + 1)
    if (self < base) then { last } else { (self ÷ base).inBase(base) ++ last }
}
