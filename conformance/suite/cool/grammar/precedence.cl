-- Multiplication binds tighter than addition, and ~ tighter than both.
class Main inherits IO {
  main() : Object { out_int(~2 + 3 * 4 - 10 / 5) };
};
