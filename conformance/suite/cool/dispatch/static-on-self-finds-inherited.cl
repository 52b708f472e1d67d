-- The class after @ need not define the method itself, and the receiver may have the type SELF_TYPE.
class A inherits IO {
  name() : String { "A" };
};
class B inherits A {
};
class Main inherits B {
  name() : String { "Main" };
  main() : Object { self@B.out_string(self@B.name().concat(" ").concat(self@Main.name()).concat("\n")) };
};
