class Main inherits IO {
  digits(a : Int, b : Int, c : Int) : Int { a * 100 + b * 10 + c };
  main() : Object { out_int(digits(1, digits(0, 0, 2), 3)) };
};
