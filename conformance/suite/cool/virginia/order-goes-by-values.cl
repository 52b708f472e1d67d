-- An Int in a variable of the type Object is still an Int.
class Main inherits IO {
  show(b : Bool) : Object { out_string(if b then "T" else "F" fi) };
  main() : Object {{
    let one : Object <- 1, two : Object <- 2, text : Object <- "1" in {
      show(one < two); show(two <= one); show(one < text); show(text < one); show(one <= text);
    };
  }};
};
