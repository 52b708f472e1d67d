class Main {
  main() : Object { 1 = new Object };
};
