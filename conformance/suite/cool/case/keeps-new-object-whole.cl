class Cell {
  content : Int <- 7;
  get() : Int { content };
};

class Main inherits IO {
  main() : Object { case new Cell of c : Cell => out_int(c.get()); esac };
};
