class Main inherits IO {
  nothing : Object;
  same(a : Object, b : Object) : Object { out_string(if a = b then "T" else "F" fi) };
  main() : Object { { same(self, self); same(new IO, new IO); same(self, copy()); same(nothing, nothing); same(nothing, self); same(nothing, 0); } };
};
