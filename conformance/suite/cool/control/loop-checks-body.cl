class Main {
  main() : Object { while false loop ghost pool };
};
