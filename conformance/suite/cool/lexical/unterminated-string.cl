class Main inherits IO {
  main() : Object { out_string("no end) };
};
