class Main inherits IO {
  say(n : Int) : Int { { out_int(n); n; } };
  main() : Object { { say(1) - say(2); say(3) < say(4); say(5) = say(6); } };
};
