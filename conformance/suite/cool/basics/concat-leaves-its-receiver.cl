-- Two strings made from one long string do not share what was added.
class Main inherits IO {
  main() : Object {
    let s : String <- "x" in {
      while s.length() < 300 loop s <- s.concat("y") pool;
      let a : String <- s.concat("a"), b : String <- s.concat("b") in
        out_string(a.substr(300, 1).concat(b.substr(300, 1))).out_int(s.length());
    }
  };
};
