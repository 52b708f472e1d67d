class Main inherits IO {
  me() : SELF_TYPE { let x : SELF_TYPE in { x <- self; x; } };
  main() : Object { me().out_string("me") };
};
