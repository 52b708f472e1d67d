-- A backslash at the end of a line puts the newline in the string.
class Main inherits IO {
  main() : Object { out_string("one\
two") };
};
