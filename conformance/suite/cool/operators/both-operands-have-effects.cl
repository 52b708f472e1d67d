class Main inherits IO {
  n : Int;
  show(b : Bool) : Object { out_string(if b then "yes " else "no " fi).out_int(n).out_string("\n") };
  main() : Object {{
    show((n <- n + 1) < (n <- n * 2));
    show((n <- n + 1) = (n <- n * 2));
    show((n <- n + 1) - (n <- n * 2) = ~7);
  }};
};
