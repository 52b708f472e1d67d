class Main inherits IO {
  pair(a : Object, b : Object) : Object { out_int(4) };
  main() : Object { out_int(3)@Main.pair(out_int(1), out_int(2)) };
};
