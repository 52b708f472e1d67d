class Main inherits IO {
  main() : Object { let i : Int, s : String, b : Bool, o : IO in { out_int(i); out_int(s.length()); out_string(if b then "T" else "F" fi); out_string(if isvoid o then "V" else "O" fi); } };
};
