class Leaf { size() : Int { 1 }; };

class Fork inherits Leaf {
  left : Leaf;
  right : Leaf;
  init(l : Leaf, r : Leaf) : Fork { { left <- l; right <- r; self; } };
  size() : Int { 1 + left.size() + right.size() };
};

class Main inherits IO {
  build(depth : Int) : Leaf {
    if depth = 0 then new Leaf else (new Fork).init(build(depth - 1), build(depth - 1)) fi
  };
  main() : Object {
    let total : Int, i : Int in {
      while i < 40 loop { total <- total + build(14).size(); i <- i + 1; } pool;
      out_int(total);
    }
  };
};
