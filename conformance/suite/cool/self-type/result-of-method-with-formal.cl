class Main inherits IO {
  say(n : Int) : SELF_TYPE { out_int(n) };
  main() : Object { say(1).say(2) };
};
