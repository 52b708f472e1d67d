class Main inherits IO {
  main() : Object { case 1 of a : Int => 0; b : Int => 1; esac };
};
