-- Each *) that closes no comment is an error, and lexing goes on after it.
class Main inherits IO {
  main() : Object { {
    1 *) 2 (* (* *) *) *) 3 **) 4;
  } };
};
