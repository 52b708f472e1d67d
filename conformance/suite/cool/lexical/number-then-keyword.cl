-- 12in is two tokens.
class Main inherits IO {
  main() : Object { let x : Int <- 12in out_int(x) };
};
