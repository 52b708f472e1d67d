-- The assignment takes in all that follows it.
class Main inherits IO {
  main() : Object { let x : Int in { out_int(1 + x <- 2 + 3); out_int(x); } };
};
