-- The order of the branches does not matter.
class A { };
class B inherits A { };
class C inherits B { };
class Main inherits IO {
  main() : Object { out_string(case new C of o : Object => "Object"; b : B => "B"; a : A => "A"; esac) };
};
