class Main inherits IO {
  n : Int;
  main() : Object {{
    if 0 < (n <- n + 1) then out_int(n) else out_int(0) fi;
    if (n <- n + 1) < 0 then out_int(0) else out_int(n) fi;
    out_int(n);
  }};
};
