-- An operating system's scheduler, after Martin Richards's benchmark. Sentinel objects stand in for null.

local function class(parent)
  local c = setmetatable({}, parent)
  c.__index = c
  return c
end

local function packet(real, work, task)
  local p = { real = real, work = work, task = task, count = 0 }
  p.link = p
  return p
end

local Queue = class()

local function queue()
  local none = packet(0, 0, 0)
  return setmetatable({ size = 0, first = none, last = none }, Queue)
end

function Queue:put(p)
  if self.size == 0 then self.first = p else self.last.link = p end
  self.last = p
  self.size = self.size + 1
end

function Queue:take()
  local p = self.first
  self.first = p.link
  self.size = self.size - 1
  return p
end

local Task = class()

function Task:start(system, priority, lower)
  self.system, self.priority, self.lower = system, priority, lower
  self.inbox = queue()
  self.waiting, self.held = 1, 0
  return self
end

function Task:run()
  if self.held == 1 then return self.lower end
  if self.waiting == 0 then return self:step(self.system.nothing) end
  if self.inbox.size == 0 then return self.lower end
  self.waiting = 0
  return self:step(self.inbox:take())
end

function Task:wait()
  self.waiting = 1
  return self
end

function Task:hold()
  self.system.holds = self.system.holds + 1
  self.held = 1
  return self.lower
end

function Task:favour(other)
  if other.priority > self.priority then return other end
  return self
end

function Task:send(p)
  local target = self.system:find(p.task)
  self.system.sends = self.system.sends + 1
  p.task = self.priority
  target.inbox:put(p)
  return self:favour(target)
end

local Idle, Worker, Handler, Device = class(Task), class(Task), class(Task), class(Task)

function Idle:step()
  self.left = self.left - 1
  if self.left == 0 then return self:hold() end
  self.seed = self.seed * 75 + 74
  self.seed = self.seed - self.seed // 65537 * 65537
  local device = self.system:find(5 + self.seed // 32769)
  device.held = 0
  return self:favour(device)
end

function Worker:step(p)
  if p.real == 0 then return self:wait() end
  self.handler = 7 - self.handler
  p.task = self.handler
  p.count = 4
  return self:send(p)
end

function Handler:step(p)
  if p.real == 1 then
    if p.work == 1 then self.jobs:put(p) else self.buffers:put(p) end
  end
  if self.jobs.size == 0 then return self:wait() end
  local job = self.jobs.first
  if job.count == 0 then return self:send(self.jobs:take()) end
  if self.buffers.size == 0 then return self:wait() end
  job.count = job.count - 1
  return self:send(self.buffers:take())
end

function Device:step(p)
  if p.real == 1 then
    self.busy:put(p)
    return self:hold()
  end
  if self.busy.size == 0 then return self:wait() end
  return self:send(self.busy:take())
end

local System = class()

function System:add(task, packets, work, target)
  self.top = task:start(self, self.top.priority + 1, self.top)
  while packets > 0 do
    task.inbox:put(packet(1, work, target))
    packets = packets - 1
  end
end

function System:find(priority)
  local task = self.top
  while task.priority > priority do task = task.lower end
  return task
end

local system = setmetatable({ nothing = packet(0, 0, 0), sends = 0, holds = 0 }, System)
system.top = setmetatable({}, Task):start(system, 0, nil)
system:add(setmetatable({ seed = 1, left = 60000 }, Idle), 0, 0, 0)
system.top.waiting = 0
system:add(setmetatable({ handler = 3 }, Worker), 2, 1, 0)
system:add(setmetatable({ jobs = queue(), buffers = queue() }, Handler), 3, 0, 5)
system:add(setmetatable({ jobs = queue(), buffers = queue() }, Handler), 3, 0, 6)
system:add(setmetatable({ busy = queue() }, Device), 0, 0, 0)
system:add(setmetatable({ busy = queue() }, Device), 0, 0, 0)
local task = system.top
while task.priority > 0 do task = task:run() end
print(system.sends .. " " .. system.holds)
