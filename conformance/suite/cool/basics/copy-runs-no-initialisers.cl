class A inherits IO { x : Object <- out_string("once"); };
class Main inherits IO {
  main() : Object { (new A).copy() };
};
