class Main inherits IO {
  nothing : Object;
  show(b : Bool) : Object { out_string(if b then "T" else "F" fi) };
  main() : Object { { show(isvoid nothing); show(isvoid self); show(isvoid 0); show(isvoid ""); } };
};
