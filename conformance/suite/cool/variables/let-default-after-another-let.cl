-- A variable with no initialiser gets its default, whatever an earlier variable held.
class Main inherits IO {
  main() : Object { {
    let a : Int <- 7, s : String <- "old", b : Bool <- true, o : Object <- self in out_int(a).out_string(s);
    let a : Int, s : String, b : Bool, o : Object in {
      out_string(" ").out_int(a).out_string("[").out_string(s).out_string("]");
      out_string(if b then " true" else " false" fi);
      out_string(if isvoid o then " void" else " object" fi);
    };
    let a : Int <- 8 in let c : Int in out_string(" ").out_int(c).out_string("\n");
  } };
};
