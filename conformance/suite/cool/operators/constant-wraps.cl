class Main inherits IO {
  main() : Object { out_int(4294967297) };
};
