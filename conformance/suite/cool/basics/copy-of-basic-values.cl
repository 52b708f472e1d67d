class Main inherits IO {
  main() : Object { { out_int(5.copy()); out_string("s".copy()); } };
};
