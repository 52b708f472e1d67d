class Main inherits IO {
  main() : Object { {
    out_int(7 / 2);
    out_int(~7 / 2);
    out_int(7 / ~2);
    out_int(~7 / ~2);
  } };
};
