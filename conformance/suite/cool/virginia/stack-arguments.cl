-- A dispatch has its record while its arguments are evaluated.
class Main inherits IO {
  id(x : Int) : Int { x };
  down(n : Int) : Object {
    if 0 < n then down(n - 1) else
      id(id(0)) -- here
    fi
  };
  main() : Object {{ down(996); out_string("fits"); down(997); out_string(" again"); }};
};
