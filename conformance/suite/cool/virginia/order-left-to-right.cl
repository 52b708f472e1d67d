-- Each operand sees what the one before it has stored, and the effects of both last.
class Main inherits IO {
  n : Int;
  show(b : Bool) : Object { out_string(if b then "T" else "F" fi) };
  main() : Object {{
    show((n <- n + 1) < (n <- n + 2));
    out_int(n);
    show((n <- n * 2) <= (n <- n + 1));
    out_int(n);
  }};
};
