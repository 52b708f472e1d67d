class Main inherits IO {
  main() : Object {{
    out_string(let n : Int <- 1 in "one ");
    out_int(let s : String in s.length() + 2);
  }};
};
