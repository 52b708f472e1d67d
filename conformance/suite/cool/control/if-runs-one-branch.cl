class Main inherits IO {
  main() : Object { {
    if true then out_int(1) else out_int(2) fi;
    if false then out_int(3) else out_int(4) fi;
  } };
};
