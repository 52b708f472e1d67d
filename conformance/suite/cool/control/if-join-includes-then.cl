class Main {
  main() : Object { (if true then "one" else 1 fi) + 1 };
};
