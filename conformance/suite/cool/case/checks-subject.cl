class Main {
  main() : Object { case ghost of o : Object => 0; esac };
};
