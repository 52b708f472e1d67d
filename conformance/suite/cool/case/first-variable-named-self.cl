class Main {
  main() : Object { case 1 of self : Int => 0; o : Object => 0; esac };
};
