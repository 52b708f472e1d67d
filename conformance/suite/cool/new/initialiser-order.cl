-- The oldest ancestor's initialisers run first, each class's in source order.
class B inherits A { c : Object <- out_int(3); };
class A inherits IO { a : Object <- out_int(1); b : Object <- out_int(2); };
class Main inherits IO {
  main() : Object { new B };
};
