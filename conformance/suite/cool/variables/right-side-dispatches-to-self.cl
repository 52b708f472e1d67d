class Main inherits IO {
  n : Int;
  seven() : Int { 7 };
  main() : Object {{
    n <- seven();
    let m : Int <- seven() + n in out_int(m);
  }};
};
