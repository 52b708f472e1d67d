-- A queue of numbers, with a mistake: it fails once it has been emptied and used again.
class Node {
  item : Int;
  next : Node;
  init(n : Int) : Node { { item <- n; self; } };
  item() : Int { item };
  next() : Node { next };
  link(node : Node) : Node { next <- node };
};

class Queue {
  first : Node;
  last : Node;

  add(n : Int) : Node {
    let node : Node <- (new Node).init(n) in {
      if isvoid last then first <- node else last.link(node) fi;
      last <- node;
    }
  };

  take() : Int {
    let n : Int <- first.item() in {
      first <- first.next();
      n;
    }
  };
};

class Main inherits IO {
  main() : Object {
    let queue : Queue <- new Queue in {
      queue.add(1);
      queue.add(2);
      out_int(queue.take() + queue.take());
      queue.add(3);
      out_int(queue.take());
    }
  };
};
