class Main {
  main() : Object { case 1 of g : Ghost => 0; o : Object => 0; esac };
};
