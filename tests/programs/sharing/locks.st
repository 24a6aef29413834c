"options: --workers 2"
Semaphore subclass: CountingSemaphore [
    | count |
    count [ ^count ]
    signal [ count := (count ifNil: [0]) + 1. super signal ]
]
| sem order queue other lock started process result monitor box |

"Waiters from before the sharing keep their places."
sem := CountingSemaphore new.
order := OrderedCollection new.
1 to: 3 do: [:each | [sem wait. order add: each] fork].
Processor yield.
sem asShared.
[sem signal; signal; signal; signal] offload value.
sem wait.
{order asArray. sem count. sem excessSignals. sem waitTimeoutMSecs: 1} printNl. "=> ((1 2 3 ) 4 0 true )"

"A waiter blocks only itself, and one that is terminated takes no signal."
started := Semaphore new.
process := [started signal. sem wait. 'never' displayNl] forkOnWorker.
started wait.
((1 to: 4) collect: [:each | [each] offload value]) printNl. "=> (1 2 3 4 )"
process terminate.
sem signal.
sem excessSignals printNl. "=> 1"

"A bounded queue keeps the order, takes its old elements along, and closes."
queue := SharedQueue bounded: 2.
queue nextPut: 0.
[1 to: 500 do: [:each | queue nextPut: each]. queue close] forkOnWorker.
result := OrderedCollection new.
queue do: [:each | result add: each].
{result asArray = (0 to: 500) asArray. queue nextOrNil. [queue next] on: QueueClosed do: [:e | #closed]} printNl.
"=> (true nil #closed )"

"An element is the same object at both ends, and select: takes shared and private queues."
queue := SharedQueue new.
other := SharedQueue new.
box := OrderedCollection new.
result := [queue next add: 7] offload.
queue nextPut: box.
result value.
[queue nextPut: 'far'] forkOnWorker.
{box asArray. (SharedQueue select: {other. queue}) value. queue nextWithin: 1 milliSeconds ifTimeout: [#late]} printNl.
"=> ((7 ) 'far' #late )"

"A mutex that is held when it first crosses stays held, and a far waiter lends its priority."
lock := Mutex new.
lock critical: [lock critical: [
    [{lock isOwned. lock critical: [#in] ifLocked: [#locked]}] offload value printNl]. "=> (true #locked )"
    process := [lock critical: [started signal]] forkOnWorkerAt: 60.
    [Processor activeProcess effectivePriority = 60] whileFalse: [1 milliSeconds wait]].
Processor activeProcess effectivePriority printNl. "=> 40"
started wait.

"A holder that ends without its cleanups lets go."
process := [lock critical: [started signal. Semaphore new wait]] forkOnWorker.
started wait.
process terminateNoSignal.
(lock critical: [#free]) printNl. "=> #free"

monitor := Monitor new.
box := {false} asShared.
result := [monitor critical: [started signal. monitor waitUntil: [box first]. #woken]] offload.
started wait.
monitor critical: [box at: 1 put: true. monitor signalAll].
result value printNl. "=> #woken"

"The death of a holder is reported to each who waits, and then the mutex is as good as new."
process := Isolate workers first offload: [lock critical: [started signal. [true] whileTrue]].
started wait.
result := {
    [[lock critical: [#in]] on: MutexAbandoned do: [:e | e messageText includesSubstring: 'when that worker died']] future.
    [[lock critical: [#repaired]] on: MutexAbandoned do: [:e | e resume]] future}.
Processor yield.
Isolate workers first kill.
{(Future all: result) value. process wait failure class. lock critical: [#sound]} printNl.
"=> ((true #repaired ) WorkerLost #sound )"
