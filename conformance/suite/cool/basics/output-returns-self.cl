class Main inherits IO {
  main() : Object { out_string("a").out_int(~1).out_string("b") };
};
