-- The arguments run before the receiver is found to be void.
class Main inherits IO {
  main() : Object { let io : IO in io.out_int({ out_string("argument"); 1; }) };
};
