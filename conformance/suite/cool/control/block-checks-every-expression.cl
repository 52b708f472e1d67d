class Main {
  main() : Object { { ghost; 0; } };
};
