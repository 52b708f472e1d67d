class Box { n : Int; put(k : Int) : Box { { n <- k; self; } }; get() : Int { n }; };
class Main inherits IO {
  main() : Object { let a : Box <- (new Box).put(1), b : Box <- (new Box).put(2), c : Box <- a in { c.put(3); out_int(a.get()); out_int(b.get()); } };
};
