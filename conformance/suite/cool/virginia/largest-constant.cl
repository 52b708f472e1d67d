-- Overflow wraps, and is no open point.
class Main inherits IO {
  main() : Object {{
    out_int(2147483647 + 1).out_string(" ");
    out_int((~2147483647 - 1) / ~1).out_string(" ");
    out_int(00000000002147483647 * 2);
  }};
};
