class Main inherits IO {
  say(word : String) : SELF_TYPE { out_string(word.concat("\n")) };
  main() : Object {
    say("receiver").say({ say("argument"); "call"; })
  };
};
