-- Blanks and a sign may come first; the rest of the line is dropped.
class Main inherits IO {
  main() : Object { { out_int(in_int()); out_string(","); out_int(in_int()); out_string(","); out_int(in_int()); out_string(in_string()); } };
};
