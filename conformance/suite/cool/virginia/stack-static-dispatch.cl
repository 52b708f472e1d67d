-- A static dispatch takes a record.
class Main inherits IO {
  id(x : Int) : Int { x };
  down(n : Int) : Object {
    if 0 < n then down(n - 1) else
      self@Main.id(0) -- here
    fi
  };
  main() : Object {{ down(997); out_string("fits"); down(998); out_string(" again"); }};
};
