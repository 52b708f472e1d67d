-- Ints, Strings and Bools compare by content, even as Objects.
class Main inherits IO {
  same(a : Object, b : Object) : Object { out_string(if a = b then "T" else "F" fi) };
  main() : Object { { same(3, 1 + 2); same("ab", "a".concat("b")); same(true, not false); same(0, false); same(1, 2); same("", 0); } };
};
