-- After a string that meets a newline, lexing goes on at the start of the next line.
class Main inherits IO {
  main() : Object { {
    "first
    1; "an escaped quote does not close it \"
    2; "nor does an escaped backslash protect the newline \\
    3; "an escaped newline \
    then a bare one
    4;
  } };
};
