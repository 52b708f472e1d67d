class Main inherits IO {
  main() : Object { let me : SELF_TYPE <- self in me.out_int(1) };
};
