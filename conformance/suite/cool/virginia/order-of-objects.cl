-- An object is at most itself, and void at most void. No other objects are ordered.
class Main inherits IO {
  show(b : Bool) : Object { out_string(if b then "T" else "F" fi) };
  main() : Object {{
    let a : Object <- new Object, b : Object <- new Object, none : Object in {
      show(a < a); show(a <= a); show(a < b); show(b < a); show(a <= b);
      show(none < none); show(none <= none); show(none < a); show(none <= a); show(self <= a);
    };
  }};
};
