class Main inherits IO {
  main() : Object { { out_int(in_int()); out_int(in_int()); } };
};
