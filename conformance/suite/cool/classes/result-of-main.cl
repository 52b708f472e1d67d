class Main {
  main() : Int { 6 * 7 };
};
