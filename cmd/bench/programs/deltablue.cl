-- The DeltaBlue incremental constraint solver of Freeman-Benson, Maloney and Borning, on a chain of equalities.
-- A lower strength is stronger. Collections are linked lists, which every language here can build.

class Link {
  item : Constraint; rest : Link;
  init(i : Constraint, r : Link) : Link { { item <- i; rest <- r; self; } };
  item() : Constraint { item };
  rest() : Link { rest };
  setRest(r : Link) : Link { rest <- r };
};

class Variable {
  value : Int; mark : Int; constraints : Link; determiner : Constraint;
  walk : Int <- 9;
  value() : Int { value };
  walk() : Int { walk };
  mark() : Int { mark };
  determiner() : Constraint { determiner };
  setValue(n : Int) : Object { value <- n };
  setWalk(n : Int) : Object { walk <- n };
  setMark(n : Int) : Object { mark <- n };
  setDeterminer(c : Constraint) : Object { determiner <- c };
  attach(c : Constraint) : Object { constraints <- (new Link).init(c, constraints) };
  detachLatest() : Object { let none : Constraint in { constraints <- constraints.rest(); determiner <- none; walk <- 9; } };
  consumers(rest : Link) : Link {
    let link : Link <- constraints in {
      while not isvoid link loop {
        if isvoid link.item().output() then 0 else
        if link.item().output() = self then 0 else rest <- (new Link).init(link.item(), rest) fi fi;
        link <- link.rest();
      } pool;
      rest;
    }
  };
};

class Constraint {
  strength : Int; source : Variable; output : Variable; none : Variable;
  source() : Variable { source };
  output() : Variable { output };
  drop() : Object { output <- none };
  choose(mark : Int) : Object { 0 };
  recalculate() : Object { output.setWalk(strength) };
  execute() : Object { 0 };
};

-- A stay or an edit: a constraint on one variable.
class Anchor inherits Constraint {
  variable : Variable;
  init(v : Variable, s : Int) : Anchor { { variable <- v; strength <- s; v.attach(self); self; } };
  choose(mark : Int) : Object {
    output <- if variable.mark() = mark then none else if strength < variable.walk() then variable else none fi fi
  };
};

class Equality inherits Constraint {
  a : Variable; b : Variable;
  init(x : Variable, y : Variable, s : Int) : Equality { { a <- x; b <- y; strength <- s; a.attach(self); b.attach(self); self; } };
  choose(mark : Int) : Object { {
    if if b.mark() = mark then true else if a.mark() = mark then false else b.walk() < a.walk() fi fi
      then { source <- b; output <- a; }
      else { source <- a; output <- b; }
    fi;
    if output.mark() = mark then drop() else if output.walk() <= strength then drop() else 0 fi fi;
  } };
  recalculate() : Object { output.setWalk(if strength < source.walk() then source.walk() else strength fi) };
  execute() : Object { output.setValue(source.value()) };
};

class Planner {
  mark : Int; empty : Link;
  add(c : Constraint) : Object { { mark <- mark + 1; while not isvoid c loop c <- satisfy(c) pool; } };
  satisfy(c : Constraint) : Constraint { {
    c.choose(mark);
    let output : Variable <- c.output(), overridden : Constraint in {
      if isvoid output then 0 else {
        if isvoid c.source() then 0 else c.source().setMark(mark) fi;
        overridden <- output.determiner();
        if isvoid overridden then 0 else overridden.drop() fi;
        output.setDeterminer(c);
        propagate((new Link).init(c, empty));
        output.setMark(mark);
      } fi;
      overridden;
    };
  } };
  propagate(todo : Link) : Object {
    while not isvoid todo loop { todo.item().recalculate(); todo <- todo.item().output().consumers(todo.rest()); } pool
  };
  retract(edit : Constraint, stay : Constraint) : Object { {
    edit.output().detachLatest();
    propagate(edit.output().consumers(empty));
    add(stay);
  } };
  plan(edit : Constraint) : Link {
    let first : Link <- (new Link).init(edit, empty), last : Link <- first, todo : Link <- edit.output().consumers(empty) in {
      while not isvoid todo loop {
        last <- last.setRest((new Link).init(todo.item(), empty));
        todo <- todo.item().output().consumers(todo.rest());
      } pool;
      first;
    }
  };
};

class Main inherits IO {
  chain(length : Int) : Int {
    let planner : Planner <- new Planner, first : Variable <- new Variable, last : Variable <- first,
        stay : Anchor, edit : Anchor, plan : Link, total : Int, i : Int in {
      while i < length loop
        let following : Variable <- new Variable in {
          planner.add((new Equality).init(last, following, 0));
          last <- following;
          i <- i + 1;
        }
      pool;
      planner.add(stay <- (new Anchor).init(last, 3));
      planner.add(edit <- (new Anchor).init(first, 2));
      plan <- planner.plan(edit);
      i <- 0;
      while i < 100 loop {
        first.setValue(i);
        let link : Link <- plan in while not isvoid link loop { link.item().execute(); link <- link.rest(); } pool;
        total <- total + last.value();
        i <- i + 1;
      } pool;
      planner.retract(edit, stay);
      total + first.walk();
    }
  };
  main() : Object {
    let total : Int, i : Int in { while i < 200 loop { total <- total + chain(100); i <- i + 1; } pool; out_int(total); }
  };
};
