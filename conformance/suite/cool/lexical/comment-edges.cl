-- Only (* and *) mean anything in a comment, and neither does in a string.
class Main inherits IO {
  main() : Object { {
    out_int(1 (**) + (***) 2 (*)*) + (* " *) 4 (* -- *) + (* \*) 8 (* ( * * ) *));
    out_string(" (* -- *)\n");
  } };
};
