-- sem follows the usual implementations here, with a caveat: the manual's rule would reset y.
class Main inherits IO {
  x : Int <- y <- 5;
  y : Int;
  main() : Object { out_int(y) };
};
