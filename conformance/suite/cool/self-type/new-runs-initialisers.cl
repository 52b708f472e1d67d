class A inherits IO {
  greeting : Object <- out_string("made ");
  another() : SELF_TYPE { new SELF_TYPE };
};
class Main inherits IO {
  main() : Object { (new A).another().out_string("twice") };
};
