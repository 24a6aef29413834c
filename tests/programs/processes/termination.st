"options: --clock virtual"
"exit: 1"

| log p q gate |
log := OrderedCollection new.
show := [log asArray printNl. log removeAll].
gate := Semaphore new.

"Cleanups innermost first, then exit actions in order, all in the target."
p := [[[gate wait] valueNowOrOnUnwindDo: [log add: Processor activeProcess == p]] ifCurtailed: [log add: #outer]] forkAt: 50.
p exitAction: [log add: 1]; exitAction: [log add: 2]; terminate; terminate.
show value. "=> (true #outer 1 2 )"

"One that has not started runs nothing but its exit actions. So does one that is suspended or stopped."
([log add: #wrong] fork) exitAction: [log add: #exit]; terminate.
([[Processor activeProcess stop. log add: #wrong] ensure: [log add: #stopped]] forkAt: 50) terminate.
show value. "=> (#exit #stopped )"

"Neither an error nor a ^ in a cleanup saves the process or skips the other cleanups."
Object extend [ escape: gate [ [gate wait] ensure: [^#escaped] ] ]
p := [
    [[[nil escape: gate. log add: #wrong] ensure: [Error signal: 'in a cleanup']] on: Error do: [:e | log add: #wrong].
        log add: #wrong] ensure: [log add: #last]] forkAt: 50.
p exitAction: [Error signal: 'in an exit action']; exitAction: [log add: #exit]; terminate.
show value. "=> (#last #exit )"
"stderr: in a cleanup"
"stderr: in an exit action"

"A handler may pass the signal, resume, or leave; terminate answers after the unwinding."
p := [[gate wait] on: Process terminateSignal do: [:e | log add: #seen. e pass]] forkAt: 50.
p terminate. log add: p state.
p := [[gate wait. log add: #signalled] on: TerminateSignal do: [:e | e resume]] forkAt: 50.
p terminate. log add: p state. gate signal.
p := [[[gate wait] ensure: [log add: #unwound]] on: TerminateSignal do: [:e | e return]. gate wait] forkAt: 10.
1 milliSeconds wait.
p terminate. log add: p effectivePriority.
p terminate. log add: p state.
show value. "=> (#seen #dead #waiting #signalled #unwound 10 #dead )"

"The target borrows the caller's priority, past a process that never yields."
p := [[gate wait] ensure: [log add: Processor activeProcess effectivePriority]] forkAt: 10.
1 milliSeconds wait.
q := [[true] whileTrue] forkAt: 30.
p terminate. q terminate.
show value. "=> (40 )"

"A cleanup that is suspended is resumed and finishes; nothing after it runs."
p := [[] ensure: [Processor activeProcess suspend. log add: #finished]. reached := true] forkAt: 50.
p terminate. log add: reached.
([[gate wait] ensure: [Processor activeProcess suspend. log add: #later]] forkAt: 50) terminate.
show value. "=> (#finished nil #later )"

"terminateWithin: gives up on cleanups that hang and on handlers that decline."
p := [[[gate wait] ensure: [log add: #stuck. gate wait]] ensure: [log add: #wrong]] forkAt: 50.
p exitAction: [log add: #exit]; terminateWithin: 1 seconds.
q := [[[gate wait] on: TerminateSignal do: [:e | e return]] repeat] forkAt: 50.
q terminateWithin: 1 seconds.
log add: p state; add: q state; add: gate waitingProcesses size.
show value. "=> (#stuck #exit #dead #dead 0 )"

"A hard termination releases mutexes and cancels timeouts."
lock := Mutex new.
p := [[lock critical: [lock critical: [gate wait]]] valueWithin: 1 seconds onTimeout: [log add: #wrong]] forkAt: 50.
[lock critical: [log add: #entered]] forkAt: 50.
p terminateNoSignal.
2 seconds wait.
show value. "=> (#entered )"

"It also spends no signal of a monitor, and ends a group. A release that a timeout has begun is finished."
monitor := Monitor new.
p := [monitor critical: [monitor wait]] forkAt: 50.
[monitor critical: [monitor wait. log add: #woken]] forkAt: 50.
p terminateNoSignal.
monitor critical: [monitor signal].
p := [ProcessGroup do: [:group | group fork: [[gate wait] ensure: [log add: #member]]]] forkAt: 50.
p terminateNoSignal.
lock := Semaphore forMutualExclusion.
p := [[lock critical: [gate wait]] valueWithin: 5 onTimeout: [log add: #wrong]] forkAt: 10.
1 milliSeconds wait. 4 milliSeconds wait.
p terminateNoSignal. log add: lock excessSignals.
show value. "=> (#woken #member 1 )"

"Two processes that terminate each other, and one that terminates itself."
p := [[gate wait. q terminate. log add: #wrong] ensure: [log add: #p]] forkAt: 50.
q := [[gate wait. gate wait] ensure: [p requestTermination. log add: #q]] forkAt: 50.
gate signal.
[[Processor terminateActive. log add: #wrong] ensure: [log add: #self]] forkAt: 50.
log sort.
show value. "=> (#p #q #self )"

"Elements granted to processes that die before they run return in their order."
queue := SharedQueue new.
takers := (1 to: 3) collect: [:each | [queue next. log add: #wrong] forkAt: 10].
1 milliSeconds wait.
queue nextPutAll: #(1 2 3 4).
#(2 1 3) do: [:index | (takers at: index) terminate].
queue asArray printNl. "=> (1 2 3 4 )"

"Timeouts: the outer one passes through the inner, past any handler, and none fires late."
log add: ([[[1 minutes wait] on: Exception do: [:e | #wrong]] valueWithin: 5 seconds onTimeout: [#wrong]]
    valueWithin: 1 seconds onTimeout: [#outer]).
log add: ([{[1 minutes wait] valueWithin: 1 seconds onTimeout: [#inner]}] valueWithin: 5 seconds onTimeout: [#wrong]).
log add: ([#quick] valueWithin: 10 onTimeout: [#wrong]).
log add: ([[true] whileTrue] valueWithin: 1 onTimeout: [#spun]).
log add: ([[gate wait] valueWithin: 1 seconds] on: TimedOut do: [:e | #signalled]).
1 minutes wait.
show value. "=> (#outer (#inner ) #quick #spun #signalled )"

"A timeout waits for a cleanup, works inside one, and survives a cleanup that diverts it."
log add: ([[] ensure: [2 seconds wait. log add: #whole]. gate wait] valueWithin: 1 seconds onTimeout: [#after]).
p := [[gate wait] ensure: [log add: ([gate wait] valueWithin: 1 seconds onTimeout: [#inside])]] forkAt: 50.
p terminate.
log add: ([[[gate wait] ensure: [1 / 0]] on: ZeroDivide do: [:e | nil]. gate wait] valueWithin: 1 onTimeout: [#again]).
show value. "=> (#whole #after #inside #again )"

"An unhandled error runs the cleanups of its process."
[[nil frobnicate] ensure: ['cleaned' displayNl]] forkNamed: 'teller'. "=> cleaned"
"stderr: in process 'teller' (priority 40), forked at termination.st:117"
