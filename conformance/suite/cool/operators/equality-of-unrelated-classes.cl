class A { };
class Main inherits IO {
  main() : Object { new A = new IO };
};
