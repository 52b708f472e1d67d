class Main inherits IO {
  main() : Object { {
    out_string("before");
    1 / 0;
    out_string("after");
  } };
};
