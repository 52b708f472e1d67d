class Main inherits IO {
  main() : Object { let o : Object in out_int((o <- 4) + 1) };
};
