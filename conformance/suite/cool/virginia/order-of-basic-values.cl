-- Strings go by their bytes, a prefix first, and false is less than true.
class Main inherits IO {
  show(b : Bool) : Object { out_string(if b then "T" else "F" fi) };
  main() : Object {{
    show("a" < "b");
    show("b" < "a");
    show("a" < "ab");
    show("a" < "a");
    show("a" <= "a");
    show("Z" < "a");
    show("b" <= "ab");
    show("z" < "é");
    show(false < true);
    show(true < false);
    show(true < true);
    show(true <= true);
    show(true <= false);
    show(~1 < 0);
    show(2 <= 1);
  }};
};
