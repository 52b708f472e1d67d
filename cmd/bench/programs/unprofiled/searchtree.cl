class Empty {
  insert(key : Int) : Empty { (new Node).init(key, self, self) };
  contains(key : Int) : Bool { false };
};

class Node inherits Empty {
  own : Int;
  left : Empty;
  right : Empty;
  init(key : Int, l : Empty, r : Empty) : Node { { own <- key; left <- l; right <- r; self; } };
  insert(key : Int) : Empty { {
    if key < own then left <- left.insert(key) else self fi;
    if own < key then right <- right.insert(key) else self fi;
    self;
  } };
  contains(key : Int) : Bool {
    if key = own then true else if key < own then left.contains(key) else right.contains(key) fi fi
  };
};

class Main inherits IO {
  main() : Object {
    let seed : Int <- 1, found : Int, round : Int in {
      while round < 10 loop
        let tree : Empty <- new Empty, i : Int in {
          while i < 5000 loop {
            seed <- seed * 75 + 74;
            seed <- seed - seed / 65537 * 65537;
            tree <- tree.insert(seed / 8);
            i <- i + 1;
          } pool;
          i <- 0;
          while i < 8192 loop { if tree.contains(i) then found <- found + 1 else 0 fi; i <- i + 1; } pool;
          round <- round + 1;
        }
      pool;
      out_int(found);
    }
  };
};
