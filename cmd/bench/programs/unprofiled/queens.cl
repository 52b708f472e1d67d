class Queen {
  row : Int;
  column : Int;
  above : Queen;
  init(r : Int, c : Int, a : Queen) : Queen { { row <- r; column <- c; above <- a; self; } };
  row() : Int { row };
  allows(r : Int, c : Int) : Bool {
    if row = 0 then true else
      let distance : Int <- r - row in
        if c = column then false else
        if c = column + distance then false else
        if c = column - distance then false else above.allows(r, c) fi fi fi
    fi
  };
};

class Main inherits IO {
  solutions(last : Queen, size : Int) : Int {
    if last.row() = size then 1 else
      let count : Int, row : Int <- last.row() + 1, column : Int <- 1 in {
        while column <= size loop {
          if last.allows(row, column) then count <- count + solutions((new Queen).init(row, column, last), size) else 0 fi;
          column <- column + 1;
        } pool;
        count;
      }
    fi
  };
  main() : Object { out_int(solutions(new Queen, 10)) };
};
