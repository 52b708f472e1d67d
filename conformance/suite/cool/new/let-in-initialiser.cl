-- An initialiser has variables of its own, as a method has, and they outlast the calls that it makes.
class Box {
  first : Int <- let a : Int <- 3, b : Int <- a + 1 in twice(a) * 10 + b;
  second : Int <- let a : Int <- 5 in (let a : Int <- 7 in a) * 10 + a;
  twice(n : Int) : Int { let m : Int <- n in m + n };
  first() : Int { first };
  second() : Int { second };
};
class Main inherits IO {
  main() : Object {
    let kept : Int <- 9, box : Box <- new Box in
      out_int(box.first()).out_string(" ").out_int(box.second()).out_string(" ").out_int(kept).out_string("\n")
  };
};
