-- Each dispatch and creation gives its record back.
class Main inherits IO {
  main() : Object {{
    let i : Int in while (i <- i + 1) < 1002 loop { new Object; new Int; self@Object.copy(); type_name(); } pool;
    out_string("done");
  }};
};
