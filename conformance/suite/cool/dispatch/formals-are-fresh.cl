class Cell {
  content : Int <- 7;
  get() : Int { content };
  sum(a : Int, b : Int, c : Int) : Int { content + a + b + c };
};

class Main inherits IO {
  main() : Object {{
    out_int((new Cell).sum(10, 200, 3000));
    out_string(" ");
    out_int((new Cell)@Cell.sum(10, 200, 3000));
  }};
};
