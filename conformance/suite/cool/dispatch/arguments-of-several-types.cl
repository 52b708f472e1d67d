class Main inherits IO {
  say(s : String, n : Int) : Object { out_string(s).out_int(n) };
  main() : Object {{
    say("a", 1);
    self@Main.say("b", 2);
  }};
};
