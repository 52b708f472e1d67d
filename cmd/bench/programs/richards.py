# An operating system's scheduler, after Martin Richards's benchmark. Sentinel objects stand in for null.


class Packet:
    def __init__(self, real, work, task):
        self.real, self.work, self.task = real, work, task
        self.count = 0
        self.link = self


class Queue:
    def __init__(self):
        self.size = 0
        self.first = self.last = Packet(0, 0, 0)

    def put(self, packet):
        if self.size == 0:
            self.first = packet
        else:
            self.last.link = packet
        self.last = packet
        self.size = self.size + 1

    def take(self):
        packet = self.first
        self.first = packet.link
        self.size = self.size - 1
        return packet


class Task:
    def start(self, system, priority, lower):
        self.system, self.priority, self.lower = system, priority, lower
        self.inbox = Queue()
        self.waiting, self.held = 1, 0
        return self

    def run(self):
        if self.held == 1:
            return self.lower
        if self.waiting == 0:
            return self.step(self.system.nothing)
        if self.inbox.size == 0:
            return self.lower
        self.waiting = 0
        return self.step(self.inbox.take())

    def wait(self):
        self.waiting = 1
        return self

    def hold(self):
        self.system.holds = self.system.holds + 1
        self.held = 1
        return self.lower

    def favour(self, other):
        if other.priority > self.priority:
            return other
        return self

    def send(self, packet):
        target = self.system.find(packet.task)
        self.system.sends = self.system.sends + 1
        packet.task = self.priority
        target.inbox.put(packet)
        return self.favour(target)


class Idle(Task):
    def __init__(self):
        self.seed, self.left = 1, 60000

    def step(self, packet):
        self.left = self.left - 1
        if self.left == 0:
            return self.hold()
        self.seed = self.seed * 75 + 74
        self.seed = self.seed - self.seed // 65537 * 65537
        device = self.system.find(5 + self.seed // 32769)
        device.held = 0
        return self.favour(device)


class Worker(Task):
    def __init__(self):
        self.handler = 3

    def step(self, packet):
        if packet.real == 0:
            return self.wait()
        self.handler = 7 - self.handler
        packet.task = self.handler
        packet.count = 4
        return self.send(packet)


class Handler(Task):
    def __init__(self):
        self.jobs, self.buffers = Queue(), Queue()

    def step(self, packet):
        if packet.real == 1:
            if packet.work == 1:
                self.jobs.put(packet)
            else:
                self.buffers.put(packet)
        if self.jobs.size == 0:
            return self.wait()
        job = self.jobs.first
        if job.count == 0:
            return self.send(self.jobs.take())
        if self.buffers.size == 0:
            return self.wait()
        job.count = job.count - 1
        return self.send(self.buffers.take())


class Device(Task):
    def __init__(self):
        self.busy = Queue()

    def step(self, packet):
        if packet.real == 1:
            self.busy.put(packet)
            return self.hold()
        if self.busy.size == 0:
            return self.wait()
        return self.send(self.busy.take())


class System:
    def __init__(self):
        self.nothing = Packet(0, 0, 0)
        self.sends, self.holds = 0, 0
        self.top = Task().start(self, 0, None)

    def add(self, task, packets, work, target):
        self.top = task.start(self, self.top.priority + 1, self.top)
        while packets > 0:
            task.inbox.put(Packet(1, work, target))
            packets = packets - 1

    def find(self, priority):
        task = self.top
        while task.priority > priority:
            task = task.lower
        return task


def main():
    system = System()
    system.add(Idle(), 0, 0, 0)
    system.top.waiting = 0
    system.add(Worker(), 2, 1, 0)
    system.add(Handler(), 3, 0, 5)
    system.add(Handler(), 3, 0, 6)
    system.add(Device(), 0, 0, 0)
    system.add(Device(), 0, 0, 0)
    task = system.top
    while task.priority > 0:
        task = task.run()
    print(system.sends, system.holds)


main()
