-- An escape may be made by concat, but does not reach across two calls.
class Main inherits IO {
  main() : Object {{
    let slash : String <- "\\".substr(0, 1) in { out_string(slash.concat("n")); out_string(slash).out_string("n"); };
  }};
};
