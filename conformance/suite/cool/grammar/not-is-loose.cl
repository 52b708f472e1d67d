-- not takes in the whole comparison, even after an operator.
class Main inherits IO {
  main() : Object { if true = not 2 < 1 then out_string("yes") else out_string("no") fi };
};
