class Main inherits IO {
  printer() : IO { new IO };
  seven() : Int { 7 };
  main() : Object { printer()@IO.out_int(seven()) };
};
