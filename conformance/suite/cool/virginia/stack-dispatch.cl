-- main and down(997) to down(0) hold 999 records, so one more call fits. From down(998) it does not.
class Main inherits IO {
  id(x : Int) : Int { x };
  down(n : Int) : Object {
    if 0 < n then down(n - 1) else
      id(0) -- here
    fi
  };
  main() : Object {{ down(997); out_string("fits"); down(998); out_string(" again"); }};
};
