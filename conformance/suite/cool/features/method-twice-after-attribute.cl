-- A class defines a method once, wherever its attributes stand.
class Main {
  before : Int;
  size() : Int { 1 };
  between : Int;
  size() : Int { 2 };
  main() : Object { 0 };
};
