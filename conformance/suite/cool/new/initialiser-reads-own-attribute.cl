-- An attribute is in scope in its own initialiser, where it still has its default.
class Main inherits IO {
  count : Int <- count + 5;
  text : String <- text.concat("!");
  flag : Bool <- not flag;
  link : Object <- if isvoid link then 0 else "set" fi;
  main() : Object { {
    out_int(count).out_string(text);
    out_string(if flag then " true" else " false" fi);
    out_string(" ").out_string(link.type_name()).out_string("\n");
  } };
};
