class Main inherits IO {
  main() : Object { {
    out_int(20 - 5 - 3);
    out_string(" ");
    out_int(64 / 8 / 2);
  } };
};
