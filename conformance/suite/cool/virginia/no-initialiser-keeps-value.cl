-- An attribute with no initialiser is not reset when its turn comes.
class Main inherits IO {
  early : Int <- late <- 7;
  late : Int;
  main() : Object {{
    out_int(late);
  }};
};
