class Cell {
  content : Int <- 7;
  get() : Int { content };
};

class Main inherits IO {
  main() : Object { let c : Cell <- new Cell in out_int(c.get()) };
};
