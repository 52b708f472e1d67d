class Box { n : Int; put(k : Int) : Box { { n <- k; self; } }; get() : Int { n }; };
class Pair { own : Int; box : Box <- new Box; set(k : Int) : Object { box.put(own <- k) }; sum() : Int { own * 10 + box.get() }; };
class Main inherits IO {
  main() : Object { let a : Pair <- new Pair, b : Pair <- a.copy() in { b.set(7); out_int(a.sum()); } };
};
