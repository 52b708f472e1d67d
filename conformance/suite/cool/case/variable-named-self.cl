class Main inherits IO {
  main() : Object { case 1 of self : Int => 0; esac };
};
