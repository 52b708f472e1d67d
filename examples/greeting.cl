-- Reads a name and a number, each on a line of its own.
class Main inherits IO {
  main() : Object {{
    out_string("What is your name? ");
    let name : String <- in_string() in {
      out_string("Give me a number: ");
      let n : Int <- in_int() in {
        out_string(name).out_string(", its square is ");
        out_int(n * n).out_string(".\n");
      };
    };
  }};
};
