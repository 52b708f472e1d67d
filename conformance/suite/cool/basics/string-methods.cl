class Main inherits IO {
  main() : Object { let s : String <- "sem".concat("antics") in { out_int(s.length()); out_string(s.substr(3, 3)); } };
};
