-- An escaped backslash does not escape the quote after it.
class Main inherits IO {
  main() : Object { {
    out_string("a\\"); out_string("b");
    out_string("\\\\").out_int("\\".length()).out_string("\\\"\n");
  } };
};
