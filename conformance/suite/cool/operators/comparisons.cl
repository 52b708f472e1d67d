class Main inherits IO {
  show(b : Bool) : Object { out_string(if b then "T" else "F" fi) };
  main() : Object { { show(1 < 2); show(2 < 2); show(2 <= 2); show(3 <= 2); show(not false); show(not true); } };
};
