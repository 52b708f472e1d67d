# The DeltaBlue incremental constraint solver of Freeman-Benson, Maloney and Borning, on a chain of equalities.
# A lower strength is stronger. Collections are linked lists, which every language here can build.

WEAKEST = 9


class Link:
    def __init__(self, item, rest):
        self.item, self.rest = item, rest


class Variable:
    def __init__(self):
        self.value, self.walk, self.mark = 0, WEAKEST, 0
        self.constraints = self.determiner = None


class Anchor:
    """A stay or an edit: a constraint on one variable."""

    def __init__(self, variable, strength):
        self.strength, self.source, self.output = strength, None, None
        self.variable = variable
        variable.constraints = Link(self, variable.constraints)

    def choose(self, mark):
        self.output = None
        if self.variable.mark != mark and self.strength < self.variable.walk:
            self.output = self.variable

    def recalculate(self):
        self.output.walk = self.strength

    def execute(self):
        pass


class Equality:
    def __init__(self, a, b, strength):
        self.strength, self.source, self.output = strength, None, None
        self.a, self.b = a, b
        a.constraints = Link(self, a.constraints)
        b.constraints = Link(self, b.constraints)

    def choose(self, mark):
        self.source, self.output = self.a, self.b
        if self.b.mark == mark or (self.a.mark != mark and self.a.walk > self.b.walk):
            self.source, self.output = self.b, self.a
        if self.output.mark == mark or self.strength >= self.output.walk:
            self.output = None

    def recalculate(self):
        self.output.walk = self.strength
        if self.source.walk > self.strength:
            self.output.walk = self.source.walk

    def execute(self):
        self.output.value = self.source.value


def consumers(variable, rest):
    link = variable.constraints
    while link is not None:
        if link.item.output is not None and link.item.output is not variable:
            rest = Link(link.item, rest)
        link = link.rest
    return rest


class Planner:
    def __init__(self):
        self.mark = 0

    def add(self, constraint):
        self.mark = self.mark + 1
        while constraint is not None:
            constraint = self.satisfy(constraint)

    def satisfy(self, constraint):
        constraint.choose(self.mark)
        output = constraint.output
        if output is None:
            return None
        if constraint.source is not None:
            constraint.source.mark = self.mark
        overridden = output.determiner
        if overridden is not None:
            overridden.output = None
        output.determiner = constraint
        self.propagate(Link(constraint, None))
        output.mark = self.mark
        return overridden

    def propagate(self, todo):
        while todo is not None:
            todo.item.recalculate()
            todo = consumers(todo.item.output, todo.rest)

    def retract(self, edit, stay):
        variable = edit.output
        variable.constraints = variable.constraints.rest
        variable.determiner, variable.walk = None, WEAKEST
        self.propagate(consumers(variable, None))
        self.add(stay)

    def plan(self, edit):
        first = last = Link(edit, None)
        todo = consumers(edit.output, None)
        while todo is not None:
            last.rest = Link(todo.item, None)
            last = last.rest
            todo = consumers(todo.item.output, todo.rest)
        return first


def chain(length):
    planner, first = Planner(), Variable()
    last, i = first, 0
    while i < length:
        following = Variable()
        planner.add(Equality(last, following, 0))
        last, i = following, i + 1
    stay = Anchor(last, 3)
    planner.add(stay)
    edit = Anchor(first, 2)
    planner.add(edit)
    plan, total, i = planner.plan(edit), 0, 0
    while i < 100:
        first.value = i
        link = plan
        while link is not None:
            link.item.execute()
            link = link.rest
        total, i = total + last.value, i + 1
    planner.retract(edit, stay)
    return total + first.walk


def main():
    total, i = 0, 0
    while i < 200:
        total, i = total + chain(100), i + 1
    print(total)


main()
