// The DeltaBlue incremental constraint solver of Freeman-Benson, Maloney and Borning, on a chain of equalities.
// A lower strength is stronger. Collections are linked lists, which every language here can build.

def weakest = 9
def none = object { use identityEquality }

class link(i, r) {
    def item is public = i
    var rest is public := r
}

class variable {
    use identityEquality
    var value is public := 0
    var walk is public := weakest
    var mark is public := 0
    var constraints is public := none
    var determiner is public := none
}

// A stay or an edit: a constraint on one variable.
class anchor(v, strength) {
    def source is public = none
    var output is public := none
    v.constraints := link(self, v.constraints)

    method choose(mark) {
        output := none
        if ((v.mark ≠ mark) && { strength < v.walk }) then { output := v }
    }
    method recalculate { output.walk := strength }
    method execute { }
}

class equal(a, b, strength) {
    var source is public := none
    var output is public := none
    a.constraints := link(self, a.constraints)
    b.constraints := link(self, b.constraints)

    method choose(mark) {
        source := a
        output := b
        if ((b.mark == mark) || { (a.mark ≠ mark) && { a.walk > b.walk } }) then {
            source := b
            output := a
        }
        if ((output.mark == mark) || { strength ≥ output.walk }) then { output := none }
    }

    method recalculate {
        output.walk := strength
        if (source.walk > strength) then { output.walk := source.walk }
    }

    method execute { output.value := source.value }
}

method consumers(v, others) {
    var found := others
    var l := v.constraints
    while { none ≠ l } do {
        if ((none ≠ l.item.output) && { l.item.output ≠ v }) then { found := link(l.item, found) }
        l := l.rest
    }
    found
}

class planner {
    var mark := 0

    method add(constraint) {
        mark := mark + 1
        var c := constraint
        while { none ≠ c } do { c := satisfy(c) }
    }

    method satisfy(constraint) {
        constraint.choose(mark)
        def output = constraint.output
        if (none == output) then { return none }
        if (none ≠ constraint.source) then { constraint.source.mark := mark }
        def overridden = output.determiner
        if (none ≠ overridden) then { overridden.output := none }
        output.determiner := constraint
        propagate(link(constraint, none))
        output.mark := mark
        overridden
    }

    method propagate(start) {
        var todo := start
        while { none ≠ todo } do {
            todo.item.recalculate
            todo := consumers(todo.item.output, todo.rest)
        }
    }

    method retract(edit, stay) {
        def v = edit.output
        v.constraints := v.constraints.rest
        v.determiner := none
        v.walk := weakest
        propagate(consumers(v, none))
        add(stay)
    }

    method planFrom(edit) {
        def first = link(edit, none)
        var last := first
        var todo := consumers(edit.output, none)
        while { none ≠ todo } do {
            last.rest := link(todo.item, none)
            last := last.rest
            todo := consumers(todo.item.output, todo.rest)
        }
        first
    }
}

method chain(length) {
    def solver = planner
    def first = variable
    var last := first
    var i := 0
    while { i < length } do {
        def following = variable
        solver.add(equal(last, following, 0))
        last := following
        i := i + 1
    }
    def stay = anchor(last, 3)
    solver.add(stay)
    def edit = anchor(first, 2)
    solver.add(edit)
    def plan = solver.planFrom(edit)
    var total := 0
    i := 0
    while { i < 100 } do {
        first.value := i
        var l := plan
        while { none ≠ l } do {
            l.item.execute
            l := l.rest
        }
        total := total + last.value
        i := i + 1
    }
    solver.retract(edit, stay)
    total + first.walk
}

method main {
    var total := 0
    var i := 0
    while { i < 200 } do {
        total := total + chain 100
        i := i + 1
    }
    print(total)
}

main
