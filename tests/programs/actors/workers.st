"no stress: the work is in primitives and in waiting, which the other programs put under stress"
"options: --workers 2 --log-level silent"
Object subclass: Ledger [
    | entries |
    initialize [ entries := OrderedCollection new ]
    note: entry [ entries add: entry ]
    entries [ ^entries copy ]
    run: aBlock [ ^aBlock cull: self ]
    isolate [ ^Processor isolateId ]
    actorDown: other reason: reason [ entries add: reason class name ]
    actorStarted [ entries add: #started ]
]
| far near gate sent sender supervisor child first pending |

"Messages keep their order, and answers are ordinary objects"
far := Ledger new asActorOnWorker.
1 to: 1500 do: [:each | far note: each].
{far entries value asArray = (1 to: 1500) asArray. far entries value add: 0. far isolate value > 0} printNl. "=> (true 0 true )"
([(far run: [1 / 0]) value] on: ZeroDivide do: [:error | #zero]) printNl. "=> #zero"
((Array new: 2) asActorOnWorker at: 1 put: 5; at: 1) value printNl. "=> 5"

"References cross in both directions, and keep their identity"
near := Ledger new asActor.
(far run: [(near note: #fromWorker) value == near]) value printNl. "=> true"
{near entries value first. (far note: 0) value == far. [near] offload value == near} printNl. "=> (#fromWorker true true )"
[1 to: 3 do: [:each | near note: each]] offload value.
near entries value asArray printNl. "=> (#fromWorker 1 2 3 )"

"The registry is the same everywhere"
(far run: [Actor register: Actor current as: #far]) value.
{(Actor named: #far) == far. [(Actor named: #far) isolate value] offload value = far isolate value} printNl. "=> (true true )"

"A full mailbox holds back the senders of other threads"
gate := Semaphore new.
far actorControl mailboxLimit: 2.
far run: [gate wait].
sender := [1 to: 9 do: [:each | far note: each. sent := each]] fork.
[far actorControl mailboxSize < 2] whileTrue: [1 milliSeconds wait].
20 milliSeconds wait.
{sent. far actorControl mailboxSize} printNl. "=> (2 2 )"
gate signal.
sender waitUntilTerminated.

"Stopping"
pending := far note: #last.
far actorControl stop.
{pending value == far. far actorControl isAlive. far entries wait failure class. Actor registeredNames} printNl.
"=> (true false ActorStopped () )"

"A link crosses threads"
far := Ledger new asActorOnWorker.
near actorControl linkTo: far.
(far run: [nil error: 'far away']) wait failure.
near actorControl termination value messageText displayNl. "=> far away"

"A supervised child restarts after an error, and on another worker when its thread dies"
supervisor := Supervisor oneForOne.
child := supervisor add: #ledger startOnWorker: [Ledger new].
pending := {child note: 1. child run: [1 / 0]. child note: 2. child entries}.
{pending first value == child. pending second wait failure class. pending last value asArray} printNl.
"=> (true ZeroDivide (#started 2 ) )"
first := child isolate value.
near := Ledger new asActor.
far := (child run: [Ledger new asActor]) value.
near actorControl monitor: far.
pending := {child run: [gate wait]. child isolate}.
(Isolate workers detect: [:each | each id = first]) kill.
{pending first wait failure class. pending last value ~= first} printNl. "=> (WorkerLost true )"
{far actorControl termination value class. far entries wait failure class. near entries value asArray} printNl.
"=> (WorkerLost WorkerLost (#WorkerLost ) )"
supervisor stop
