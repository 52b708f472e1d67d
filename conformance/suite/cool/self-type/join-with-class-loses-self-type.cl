class A { f() : SELF_TYPE { if true then self else new A fi }; };
class Main inherits IO {
  main() : Object { 0 };
};
