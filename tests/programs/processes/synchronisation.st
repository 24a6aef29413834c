"options: --clock virtual"

| log gate queue lock |
log := OrderedCollection new.
show := [log asArray printNl. log removeAll].

"Semaphores serve waiters in order, whatever their priority."
gate := Semaphore new.
#(45 60 50) do: [:priority | [gate wait. log add: priority] forkAt: priority].
gate printNl. "=> Semaphore(nil: held, 3 waiting processes)"
gate signal; signalForAll; notify.
log add: gate excessSignals; add: (gate waitTimeoutMSecs: 10); add: (gate signal waitTimeoutMSecs: 0).
Processor signal: gate atMilliseconds: 50.
log add: Processor isTimeoutProgrammed; add: (Time millisecondsToRun: [gate wait]); add: Processor isTimeoutProgrammed.
show value. "=> (45 60 50 0 true false true 50 false )"

"Being interrupted or suspended costs a waiter nothing of its place."
waiters := (1 to: 4) collect: [:each | [gate wait. log add: each] forkAt: 50].
#(3 1 2) do: [:index | (waiters at: index) suspend].
waiters last interruptWith: [Processor yield].
#(2 1 3) do: [:index | (waiters at: index) resume].
4 timesRepeat: [gate signal].
show value. "=> (1 2 3 4 )"

"A signal that came in time counts, however late its waiter runs."
p := [log add: (gate waitTimeoutMSecs: 10)] forkAt: 10.
1 milliSeconds wait.
gate signal.
start := Time millisecondClock.
[Time millisecondClock - start < 10] whileTrue.
p waitUntilTerminated.
show value. "=> (false )"

"Delays."
start := Time millisecondClock.
#(30 10 20 10) doWithIndex: [:time :index | [(Delay forMilliseconds: time) wait. log add: index] fork].
(Delay untilMilliseconds: start + 40) wait.
log add: Time millisecondClock - start; add: (Delay forSeconds: 0.5) = (Delay forMilliseconds: 500).
log add: (Delay forSeconds: 1) resumptionTime - Time millisecondClock; add: (Time millisecondsToRun: [(Delay forSeconds: 1/4) wait]).
show value. "=> (2 4 3 1 40 true 1000 250 )"

"Priority is lent along a chain of mutexes, follows the lender, and comes back."
a := Mutex new. b := Mutex new.
low := [a critical: [gate wait]] forkAt: 10.
1 milliSeconds wait.
middle := [b critical: [a critical: []]] forkAt: 20.
1 milliSeconds wait.
high := [b critical: []] forkAt: 60.
log add: low effectivePriority; add: low priority.
high priority: 70. log add: low effectivePriority.
high terminate. log add: low effectivePriority.
log add: (a critical: [#wrong] within: 1 seconds ifTimeout: [#late]); add: (a critical: [#wrong] ifLocked: [#locked]).
log add: low effectivePriority; add: a owner == low.
gate signal. middle waitUntilTerminated.
log add: low effectivePriority; add: (a critical: [a critical: [a isOwnerProcess]]); add: a isOwned.
show value. "=> (60 10 70 20 #late #locked 20 true 10 true false )"

"Queues."
queue := SharedQueue bounded: 2.
log add: queue nextOrNil; add: queue peek; add: (queue nextWithin: 1 seconds ifTimeout: [#none]).
log add: (queue nextPut: 1); add: (queue tryNextPut: nil); add: (queue tryNextPut: 3).
log add: (queue nextPut: 3 within: 1 seconds ifTimeout: [#full]); add: queue peek; add: queue size.
show value. "=> (nil nil #none 1 true false #full 1 2 )"
[[queue nextPut: 4] on: QueueClosed do: [:e | log add: #refused]] forkAt: 50.
queue close.
queue do: [:each | log add: each].
log add: ([queue next] on: QueueClosed do: [:e | e messageText]); add: (queue nextIfClosed: [#end]).
show value. "=> (#refused 1 nil 'the queue is closed and empty' #end )"
([SharedQueue bounded: 0] on: InvalidArgument do: [:e | #bound]) printNl. "=> #bound"
queue := SharedQueue new.
1 to: 3000 do: [:each | queue nextPut: each. each \\ 3 = 0 ifTrue: [queue next]].
((1 to: queue size) collect: [:each | queue next]) = (1001 to: 3000) asArray ifTrue: ['in order' displayNl]. "=> in order"

"select: waits in its turn, passes over closed queues, and takes one element."
a := SharedQueue new. b := SharedQueue new.
[| pair | pair := SharedQueue select: {a. b. b}. log add: pair key == b; add: pair value] forkAt: 50.
[log add: b next negated] forkAt: 50.
a close.
b nextPutAll: #(1 2 3).
log add: (SharedQueue select: {a. b}) value; add: (SharedQueue select: {a. b} within: 5 ifTimeout: [#none]).
[b close] fork.
log add: ([SharedQueue select: {a. b}] on: QueueClosed do: [:e | #closed]).
show value. "=> (true 1 -2 3 #none #closed )"

"Monitors."
monitor := Monitor new.
#(#a #b nil nil) do: [:event | [monitor critical: [monitor critical: [monitor waitFor: event]]. log add: event] forkAt: 50].
monitor critical: [monitor signal: #b; signal: #c].
log add: 0.
monitor critical: [monitor signalAll: #a].
log add: (monitor critical: [monitor waitUntil: [false] maxMilliseconds: 20]).
log add: ([monitor signal] on: InvalidState do: [:e | #outside]).
show value. "=> (#b nil 0 #a nil false #outside )"

"Readers share, and a waiting writer keeps later readers out."
lock := ReadWriteLock new.
2 timesRepeat: [[lock read: [log add: lock readerCount. 10 milliSeconds wait. lock read: []]] forkAt: 50].
[lock write: [log add: #write. 10 milliSeconds wait]] forkAt: 50.
log add: (lock read: [#wrong] within: 15 ifTimeout: [#late]); add: (lock read: [#read]).
log add: ([lock read: [lock write: []]] on: InvalidState do: [:e | #upgrade]).
show value. "=> (1 2 #write #late #read #upgrade )"

"Futures."
after := [:time :block | [time milliSeconds wait. block value] future].
future := after value: 10 value: [6 * 7].
future printNl. "=> a Future(pending)"
log add: (future valueWithin: 5 onTimeout: [#late]); add: ((future then: [:n | [n + 1] future]) then: [:n | n * 2]) value.
future printNl. "=> a Future(42)"
failing := [[1 / 0] ensure: [log add: #cleaned]] future.
log add: (((failing then: [:n | #wrong]) onError: [:e | e class]) value); add: (future onError: [:e | #wrong]) value.
log add: ([failing value] on: ZeroDivide do: [:e | #again]); add: failing isResolved; add: (failing resolve: 1).
show value. "=> (#late 86 #cleaned ZeroDivide 42 #again true false )"
log add: (Future all: {after value: 20 value: [1]. after value: 10 value: [2]}) value; add: (Future all: #()) value.
log add: (Future any: {after value: 20 value: [#slow]. after value: 10 value: [#quick]. after value: 5 value: [1 / 0]}) value.
log add: (Time millisecondsToRun: [[(Future all: {Future new. after value: 5 value: [1 / 0]}) value] on: ZeroDivide do: []]).
log add: ([(Future any: {[1 / 0] future. after value: 1 value: [nil foo]}) value] on: Error do: [:e | e class]).
show value. "=> ((1 2 ) () #quick 5 MessageNotUnderstood )"
future := [[gate wait] ensure: [log add: #cleaned]] future.
Processor yield.
future cancel.
log add: future isCancelled; add: ([future value] on: FutureCancelled do: [:e | #cancelled]).
log add: [Processor terminateActive] future wait isCancelled.
show value. "=> (#cleaned true #cancelled true )"

"Groups."
log add: (ProcessGroup do: [:group |
    kept := group.
    group fork: [5 milliSeconds wait. group fork: [5 milliSeconds wait. log add: #grandchild]].
    #answer]).
[ProcessGroup do: [:group |
    group fork: [[gate wait] ensure: [log add: #sibling]]; fork: [1 milliSeconds wait. Error signal: 'first'].
    [gate wait] ensure: [log add: #body]]] on: Error do: [:e | log add: e messageText].
[ProcessGroup do: [:group | group fork: [[gate wait] ensure: [log add: #member]]. Processor yield. 1 / 0]]
    on: ZeroDivide do: [:e | nil].
log add: ([kept fork: []] on: InvalidState do: [:e | #ended]).
show value. "=> (#grandchild #answer #sibling #body 'first' #member #ended )"
