-- out_string turns a backslash before n or t into a control character, and leaves the others.
class Main inherits IO {
  main() : Object {{
    out_string("a\tb\n");
    out_string("\\n");
    out_string("\\ \" \b\n");
  }};
};
