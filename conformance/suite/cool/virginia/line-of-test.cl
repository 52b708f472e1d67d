class Main inherits IO { n : Int; main() : Object {
  if -- here
  1 then 2 else 3 fi
}; };
