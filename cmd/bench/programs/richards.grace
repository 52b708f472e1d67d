// An operating system's scheduler, after Martin Richards's benchmark. Sentinel objects stand in for null.

class packet(isReal, isWork, destination) {
    def real is public = isReal
    def work is public = isWork
    var task is public := destination
    var count is public := 0
    var link is public := self
}

class queue {
    var size is readable := 0
    var first is readable
    var last

    method put(p) {
        if (size == 0) then { first := p } else { last.link := p }
        last := p
        size := size + 1
    }

    method take {
        def p = first
        first := p.link
        size := size - 1
        p
    }
}

class basicTask {
    var system
    var priority is readable := 0
    var lower is readable
    def inbox is public = queue
    var waiting is public := 1
    var held is public := 0

    method step(p) is required

    method start(s, below) {
        system := s
        lower := below
        priority := below.priority + 1
        self
    }

    method run {
        if (held == 1) then { return lower }
        if (waiting == 0) then { return step(system.nothing) }
        if (inbox.size == 0) then { return lower }
        waiting := 0
        step(inbox.take)
    }

    method wait {
        waiting := 1
        self
    }

    method hold {
        system.holds := system.holds + 1
        held := 1
        lower
    }

    method favour(other) {
        if (other.priority > priority) then { other } else { self }
    }

    method send(p) {
        def target = system.find(p.task)
        system.sends := system.sends + 1
        p.task := priority
        target.inbox.put(p)
        favour(target)
    }
}

class idle {
    inherit basicTask
    var seed := 1
    var left := 60000

    method step(p) {
        left := left - 1
        if (left == 0) then { return hold }
        seed := seed * 75 + 74
        seed := seed - (seed ÷ 65537) * 65537
        def woken = system.find(5 + (seed ÷ 32769))
        woken.held := 0
        favour(woken)
    }
}

class worker {
    inherit basicTask
    var next := 3

    method step(p) {
        if (p.real == 0) then { return wait }
        next := 7 - next
        p.task := next
        p.count := 4
        send(p)
    }
}

class handler {
    inherit basicTask
    def jobs = queue
    def buffers = queue

    method step(p) {
        if (p.real == 1) then {
            if (p.work == 1) then { jobs.put(p) } else { buffers.put(p) }
        }
        if (jobs.size == 0) then { return wait }
        def job = jobs.first
        if (job.count == 0) then { return send(jobs.take) }
        if (buffers.size == 0) then { return wait }
        job.count := job.count - 1
        send(buffers.take)
    }
}

class device {
    inherit basicTask
    def busy = queue

    method step(p) {
        if (p.real == 1) then {
            busy.put(p)
            return hold
        }
        if (busy.size == 0) then { return wait }
        send(busy.take)
    }
}

class scheduler {
    def nothing is public = packet(0, 0, 0)
    var top is readable := basicTask
    var sends is public := 0
    var holds is public := 0

    method add(task, packets, work, target) {
        top := task.start(self, top)
        repeat (packets) times { task.inbox.put(packet(1, work, target)) }
    }

    method find(priority) {
        var task := top
        while { task.priority > priority } do { task := task.lower }
        task
    }
}

method main {
    def system = scheduler
    system.add(idle, 0, 0, 0)
    system.top.waiting := 0
    system.add(worker, 2, 1, 0)
    system.add(handler, 3, 0, 5)
    system.add(handler, 3, 0, 6)
    system.add(device, 0, 0, 0)
    system.add(device, 0, 0, 0)
    var task := system.top
    while { task.priority > 0 } do { task := task.run }
    print "{system.sends} {system.holds}"
}

main
