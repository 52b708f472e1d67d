-- Reverses three words, with the classes of stack.cl.
class Main inherits IO {
  main() : Object {
    let words : Stack <- (new Stack).push("one").push("two").push("three") in
      while not words.isEmpty() loop {
        out_string(words.top().concat("\n"));
        words <- words.rest();
      } pool
  };
};
