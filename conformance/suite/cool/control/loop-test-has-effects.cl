class Main inherits IO {
  n : Int;
  main() : Object {{
    while (n <- n + 1) < 4 loop out_int(n) pool;
    out_int(n);
  }};
};
