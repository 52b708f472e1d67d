-- The override runs before its own class's attributes are initialised.
class A { seen : Int <- value(); value() : Int { 1 }; seen() : Int { seen }; };
class B inherits A { extra : Int <- 5; value() : Int { 20 + extra }; };
class Main inherits IO {
  main() : Object { out_int((new B).seen()) };
};
