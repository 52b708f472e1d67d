class Main {
  main() : Object { true < 1 };
};
