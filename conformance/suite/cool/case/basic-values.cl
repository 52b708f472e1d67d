class Main inherits IO {
  kind(o : Object) : Object { out_string(case o of i : Int => "I"; s : String => "S"; b : Bool => "B"; x : Object => "O"; esac) };
  main() : Object { { kind(1); kind(""); kind(false); kind(self); } };
};
