class Main {
  _x : Int;
  main() : Object { 0 };
};
