-- A Stack is empty, and a Layer is a word on top of another stack.
class Stack {
  isEmpty() : Bool { true };
  top() : String { { abort(); ""; } };
  rest() : Stack { { abort(); self; } };
  push(word : String) : Stack { (new Layer).init(word, self) };
};

class Layer inherits Stack {
  word : String;
  below : Stack;
  init(w : String, b : Stack) : Stack { { word <- w; below <- b; self; } };
  isEmpty() : Bool { false };
  top() : String { word };
  rest() : Stack { below };
};
