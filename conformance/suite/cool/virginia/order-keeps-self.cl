-- The right operand has the same self as the left.
class Main inherits IO {
  main() : Object { out_string(if new Object <= self then "ordered" else "apart" fi) };
};
