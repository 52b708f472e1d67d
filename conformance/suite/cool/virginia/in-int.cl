-- Each call reads one line. What is no number of 32 bits gives 0.
class Main inherits IO {
  main() : Object {{
    let i : Int in while (i <- i + 1) < 13 loop out_int(in_int()).out_string(",") pool;
  }};
};
