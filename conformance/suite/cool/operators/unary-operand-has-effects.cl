class Main inherits IO {
  n : Int;
  nothing : Object;
  main() : Object {{
    not { n <- n + 1; true; };
    out_int(n);
    ~(n <- n + 1);
    out_int(n);
    isvoid { n <- n + 1; nothing; };
    out_int(n);
    isvoid { n <- n + 1; self; };
    out_int(n);
  }};
};
