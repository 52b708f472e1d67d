-- Leading zeros do not make a constant octal.
class Main inherits IO {
  main() : Object { out_int(010) };
};
