-- An operating system's scheduler, after Martin Richards's benchmark. Sentinel objects stand in for null.

class Packet {
  real : Int; work : Int; task : Int; count : Int;
  link : Packet <- self;
  init(r : Int, w : Int, t : Int) : Packet { { real <- r; work <- w; task <- t; self; } };
  real() : Int { real };
  work() : Int { work };
  task() : Int { task };
  count() : Int { count };
  link() : Packet { link };
  setTask(t : Int) : Object { task <- t };
  setCount(n : Int) : Object { count <- n };
  setLink(p : Packet) : Object { link <- p };
};

class Queue {
  size : Int; first : Packet; last : Packet;
  size() : Int { size };
  first() : Packet { first };
  put(p : Packet) : Object { {
    if size = 0 then first <- p else last.setLink(p) fi;
    last <- p;
    size <- size + 1;
  } };
  take() : Packet { let p : Packet <- first in { first <- p.link(); size <- size - 1; p; } };
};

class Task {
  system : System; priority : Int; lower : Task;
  inbox : Queue <- new Queue;
  waiting : Int <- 1; held : Int;
  start(s : System, p : Int, l : Task) : Task { { system <- s; priority <- p; lower <- l; self; } };
  priority() : Int { priority };
  lower() : Task { lower };
  inbox() : Queue { inbox };
  wake() : Object { waiting <- 0 };
  release() : Object { held <- 0 };
  step(p : Packet) : Task { self };
  run() : Task {
    if held = 1 then lower else
    if waiting = 0 then step(system.nothing()) else
    if inbox.size() = 0 then lower else { waiting <- 0; step(inbox.take()); } fi fi fi
  };
  wait() : Task { { waiting <- 1; self; } };
  hold() : Task { { system.countHold(); held <- 1; lower; } };
  favour(other : Task) : Task { if priority < other.priority() then other else self fi };
  send(p : Packet) : Task {
    let target : Task <- system.find(p.task()) in {
      system.countSend();
      p.setTask(priority);
      target.inbox().put(p);
      favour(target);
    }
  };
};

class Idle inherits Task {
  seed : Int <- 1; left : Int <- 60000;
  step(p : Packet) : Task {
    if (left <- left - 1) = 0 then hold() else {
      seed <- seed * 75 + 74;
      seed <- seed - seed / 65537 * 65537;
      let device : Task <- system.find(5 + seed / 32769) in { device.release(); favour(device); };
    } fi
  };
};

class Worker inherits Task {
  handler : Int <- 3;
  step(p : Packet) : Task {
    if p.real() = 0 then wait() else {
      handler <- 7 - handler;
      p.setTask(handler);
      p.setCount(4);
      send(p);
    } fi
  };
};

class Handler inherits Task {
  jobs : Queue <- new Queue; buffers : Queue <- new Queue;
  step(p : Packet) : Task { {
    if p.real() = 1 then if p.work() = 1 then jobs.put(p) else buffers.put(p) fi else 0 fi;
    if jobs.size() = 0 then wait() else
      let job : Packet <- jobs.first() in
        if job.count() = 0 then send(jobs.take()) else
        if buffers.size() = 0 then wait() else { job.setCount(job.count() - 1); send(buffers.take()); } fi fi
    fi;
  } };
};

class Device inherits Task {
  busy : Queue <- new Queue;
  step(p : Packet) : Task {
    if p.real() = 1 then { busy.put(p); hold(); } else
    if busy.size() = 0 then wait() else send(busy.take()) fi fi
  };
};

class System inherits IO {
  sends : Int; holds : Int;
  nothing : Packet <- new Packet;
  top : Task <- (new Task).start(self, 0, top);
  nothing() : Packet { nothing };
  top() : Task { top };
  countSend() : Object { sends <- sends + 1 };
  countHold() : Object { holds <- holds + 1 };
  report() : Object { out_int(sends).out_string(" ").out_int(holds) };
  add(task : Task, packets : Int, work : Int, target : Int) : Object { {
    top <- task.start(self, top.priority() + 1, top);
    while 0 < packets loop { task.inbox().put((new Packet).init(1, work, target)); packets <- packets - 1; } pool;
  } };
  find(priority : Int) : Task {
    let task : Task <- top in { while priority < task.priority() loop task <- task.lower() pool; task; }
  };
};

class Main {
  main() : Object {
    let system : System <- new System, task : Task in {
      system.add(new Idle, 0, 0, 0);
      system.top().wake();
      system.add(new Worker, 2, 1, 0);
      system.add(new Handler, 3, 0, 5);
      system.add(new Handler, 3, 0, 6);
      system.add(new Device, 0, 0, 0);
      system.add(new Device, 0, 0, 0);
      task <- system.top();
      while 0 < task.priority() loop task <- task.run() pool;
      system.report();
    }
  };
};
