-- A string constant keeps its backslashes, and they count.
class Main inherits IO {
  main() : Object {{
    out_int("\n".length());
    out_int("\\".length());
    out_int("\"".length());
    out_string("a\tb".substr(2, 2));
  }};
};
