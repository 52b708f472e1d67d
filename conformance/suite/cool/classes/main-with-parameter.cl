class Main {
  main(x : Int) : Object { 0 };
};
