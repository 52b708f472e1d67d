class SELF_TYPE { };
class Main inherits IO {
  main() : Object { 0 };
};
