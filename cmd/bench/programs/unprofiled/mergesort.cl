class Link {
  item : Int;
  rest : Link;
  init(i : Int, r : Link) : Link { { item <- i; rest <- r; self; } };
  item() : Int { item };
  rest() : Link { rest };
  setRest(r : Link) : Link { rest <- r };
};

class Main inherits IO {
  link(item : Int, rest : Link) : Link { (new Link).init(item, rest) };
  merge(a : Link, m : Int, b : Link, n : Int) : Link {
    let head : Link <- link(0, a), last : Link <- head in {
      while if 0 < m then 0 < n else false fi loop {
        if b.item() < a.item()
          then { last.setRest(link(b.item(), b)); b <- b.rest(); n <- n - 1; }
          else { last.setRest(link(a.item(), a)); a <- a.rest(); m <- m - 1; }
        fi;
        last <- last.rest();
      } pool;
      last.setRest(if 0 < m then a else b fi);
      head.rest();
    }
  };
  sort(items : Link, count : Int) : Link {
    if count = 1 then link(items.item(), items) else
      let half : Int <- count / 2, later : Link <- items, i : Int in {
        while i < half loop { later <- later.rest(); i <- i + 1; } pool;
        merge(sort(items, half), half, sort(later, count - half), count - half);
      }
    fi
  };
  main() : Object {
    let seed : Int <- 1, total : Int, round : Int in {
      while round < 20 loop
        let items : Link, i : Int in {
          while i < 2000 loop {
            seed <- seed * 75 + 74;
            seed <- seed - seed / 65537 * 65537;
            items <- link(seed, items);
            i <- i + 1;
          } pool;
          items <- sort(items, 2000);
          i <- 0;
          while i < 1000 loop { total <- total + items.item(); items <- items.rest(); i <- i + 1; } pool;
          round <- round + 1;
        }
      pool;
      out_int(total);
    }
  };
};
