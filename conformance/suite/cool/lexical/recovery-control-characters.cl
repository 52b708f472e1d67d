-- A control character outside a string or a comment is an error.
class Main inherits IO {
  main() : Object { {
    ab  12;
  } };
};
