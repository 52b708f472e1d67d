-- Each character that starts no token is an error, and lexing goes on after it.
class Main inherits IO {
  main() : Object { {
    1 ! 2 # 3 $ 4 % 5 ^ 6 & 7;
    a > b ? [c] | `d` \ 'e';
    _f __;
  } };
};
