class Cell {
  content : Int <- 7;
  get() : Int { content };
  set(n : Int) : Cell {{ content <- n; self; }};
  both(other : Cell) : Int { 100 * content + 10 * get() + other.get() };
};

class Main inherits IO {
  main() : Object { out_int((new Cell).set(1)@Cell.both((new Cell).set(2))) };
};
