class Main {
  main() : Object { { new Ghost; 0; } };
};
