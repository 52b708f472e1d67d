-- The longest word is the token, and the letter case of a name counts.
class Main inherits IO {
  main() : Object { {
    let classy : Int <- 1, if_ : Int <- 2, fi2 : Int <- 4, notes : Int <- 8, truest : Int <- 16, selF : Int <- 32 in
      out_int(classy + if_ + fi2 + notes + truest + selF);
  } };
};
