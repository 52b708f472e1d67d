class Main inherits IO {
  main() : Object { { out_string("before"); abort(); out_string("after"); } };
};
