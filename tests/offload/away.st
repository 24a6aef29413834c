"What is done to a process while it is on a worker. `leave` spins until the process that evaluates it has moved."
"options: --offload auto --workers 1 --log-level debug"

Object subclass: Gauge [
    | ticks sum |
    ticks [ ^ticks ifNil: [0] ]
    tick [ ticks := self ticks + 1 ]
    sum [ ^sum ]
    total: input [ sum := input inject: 0 into: [:a :b | a + b] ]
]

| leave away whenAway process stop list same gauge input where interrupted |
leave := [[Processor isolateId = 0] whileTrue].
whenAway := [:block |
    away := false.
    process := block forkAt: Processor userBackgroundPriority.
    [away] whileFalse: [2 milliSeconds wait]].

"Handlers and cleanups that were set at home work on the worker."
whenAway value: [
    list := OrderedCollection new.
    [[leave value. 1 / 0] ensure: [list add: Processor isolateId]] on: ZeroDivide do: [:e | list add: #handled].
    away := true].
list printNl. "=> OrderedCollection (#handled 1 )"

"It can be suspended, interrupted and terminated, and looks like any other ready process."
whenAway value: [[leave value. away := true. [true] whileTrue] ensure: ['cleanup' displayNl]].
process state printNl. "=> #ready"
process suspend.
process isSuspended printNl. "=> true"
interrupted := Semaphore new.
process resume; interruptWith: ['interrupt' displayNl. interrupted signal]. "=> interrupt"
interrupted wait.
5 milliSeconds wait.
process terminate. "=> cleanup"
whenAway value: [leave value. ([[true] whileTrue: [away := true]] valueWithin: 300 milliSeconds onTimeout: ['timed out']) displayNl].
process waitUntilTerminated. "=> timed out"

"It sees what others write, and others see what it writes, in the very objects that they hold."
stop := false.
list := same := OrderedCollection new.
whenAway value: [leave value. list add: list. away := true. [stop] whileFalse. [list size = 1] whileTrue. list add: 3].
(same first == same) printNl. "=> true"
stop := true.
same add: 2.
process waitUntilTerminated.
same allButFirst printNl. "=> OrderedCollection (2 3 )"

"Large input does not keep it at home, and neither does an object of which others keep changing a different part."
input := (1 to: 200000) asArray.
gauge := Gauge new.
away := false.
process := [[gauge total: input. Processor isolateId = 0] whileTrue. away := true] forkAt: 30.
[away] whileFalse: [gauge tick. 1 milliSeconds wait].
gauge sum printNl. "=> 20000100000"

"What it has captured, others may change until it first uses that."
[:results |
    away := stop := false.
    process := [leave value. away := true. [stop] whileFalse. results at: 1 put: (results at: 2)] forkAt: 30.
    [away] whileFalse: [results at: 2 put: Time microsecondClock. 1 milliSeconds wait].
    results at: 2 put: 5.
    stop := true.
    process waitUntilTerminated.
    results printNl] value: (Array new: 2). "=> (5 5 )"

"If the worker dies, the process goes on at home."
stop := false.
whenAway value: [leave value. away := true. [stop] whileFalse. 'survived' displayNl].
Isolate workers first kill.
stop := true.
process waitUntilTerminated. "=> survived"

"A process that a busy one of higher priority keeps from running makes progress all the same."
where := nil.
[where := Processor isolateId] forkAt: 10.
[where isNil] whileTrue.
where printNl. "=> 2"

"Reading the clock and yielding to nobody do not bring it home."
process := [| start |
    leave value.
    start := Time millisecondClock.
    [Time millisecondClock - start < 30] whileTrue: [Processor yield].
    where := Processor isolateId] fork.
process waitUntilTerminated.
where printNl. "=> 2"

process := [[true] whileTrue: [where := where max: Processor isolateId]] newProcess.
where := 0.
process priority: 30; beLocal; resume.
[process cpuTime < 60 milliSeconds] whileTrue: [10 milliSeconds wait].
process terminate.
where printNl. "=> 0"

"stderr: moves to worker 1: it is busy"
"stderr: moves to worker 2: the main thread is too busy to run it"
"stderr: comes home: it was interrupted"
"stderr: comes home: worker 1 was killed"
"stderr: another process changed a Gauge that it reaches"
"stderr: stays at home: it was sent beLocal"
