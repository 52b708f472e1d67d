-- A line keeps its backslashes, a NUL empties it, the last needs no newline, and then comes "".
class Main inherits IO {
  main() : Object {{
    let i : Int in while (i <- i + 1) < 6 loop
      let s : String <- in_string() in out_int(s.length()).out_string("[").out_string(s).out_string("]")
    pool;
  }};
};
