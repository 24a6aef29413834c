"options: --clock virtual"
Object subclass: Account [
    | balance log |
    initialize [ balance := 0. log := OrderedCollection new ]
    deposit: amount [ | seen | seen := balance. 1 milliSeconds wait. ^balance := seen + amount ]
    note: entry [ log add: entry ]
    log [ ^log asArray ]
    a: a b: b c: c d: d e: e [ ^{a. b. c. d. e} ]
    run: aBlock [ ^aBlock cull: self ]
    actorDown: other reason: reason [ log add: other printString , ' ' , reason messageText ]
    actorStopped: reason [ Farewells add: (reason ifNotNil: [reason messageText]) ]
]
| account other third reason gate sender sent chain |
Farewells := OrderedCollection new.
reason := [:future | future wait failure messageText].

"One message at a time, in each sender's order"
account := Account new asActor.
(Future all: ((1 to: 50) collect: [:each | [(account deposit: 2) value] future])) value sorted last printNl. "=> 100"
1 to: 200 do: [:each | account note: each].
(account log value = (1 to: 200) asArray) printNl. "=> true"
(account a: 1 b: 2 c: 3 d: 4 e: 5) value printNl. "=> (1 2 3 4 5 )"

"Object's own messages are queued too, but a reference stays fit for collections"
other := Dictionary new asActor.
other at: #key put: 3.
{(other at: #key) value. other size value. other isNil. other isString. (Set with: other with: other) size} printNl. "=> (3 1 false false 1 )"
other printNl. "=> <actor Dictionary>"

"An actor knows its reference, and answers that instead of its object"
{(account note: 0) value == account. (account run: [:me | me asActor == Actor current]) value. Actor current} printNl. "=> (true true nil )"

"A failure reaches the sender, and the actor lives on"
([(account deposit: nil) value] on: Error do: [:error | #failed]) printNl. "=> #failed"
(account fly wait failure class) printNl. "=> MessageNotUnderstood"
(reason value: (account run: [Processor activeProcess terminate])) displayNl. "=> actor Account was terminated while it handled #run:"
(account deposit: 1) value printNl. "=> 101"

"An actor that waits or spins holds up no other"
gate := Semaphore new.
other := Account new asActor.
account run: [gate wait].
third := Account new asActor.
third run: [[sent isNil] whileTrue].
(other run: [sent := 0. #served]) value printNl. "=> #served"

"A message that is cancelled before its turn is dropped"
(account deposit: 1000) cancel.
gate signal.
(account deposit: 0) value printNl. "=> 101"

"A handler that answers a Future replies later, and is free meanwhile"
chain := [:n | n = 0 ifTrue: [#end] ifFalse: [other run: [chain value: n - 1]]].
(chain value: 20000) value printNl. "=> #end"

"A full mailbox holds senders back, and one that gives up has sent nothing"
account := Account new asActor.
account actorControl mailboxLimit: 2.
account run: [gate wait].
sender := [1 to: 5 do: [:each | account note: each. sent := each]] fork.
1 seconds wait.
{sent. account actorControl mailboxSize. sender waitDescription} printNl. "=> (2 2 'room in the mailbox of actor Account' )"
([account note: #late] valueWithin: 1 seconds onTimeout: [#timedOut]) printNl. "=> #timedOut"
gate signal.
sender waitUntilTerminated.
account log value printNl. "=> (1 2 3 4 5 )"

"The registry"
Actor register: account as: #bank.
{(Actor named: 'bank') == account. Actor registeredNames. Actor named: #other ifAbsent: [#none]} printNl. "=> (true ('bank' ) #none )"
([Actor register: other as: #bank] on: AlreadyDefined do: [:error | #taken]) printNl. "=> #taken"

"Stopping lets the queued messages finish"
sent := account deposit: 7.
account actorControl stop.
{sent value. account actorControl isAlive. reason value: account log. Actor registeredNames. Farewells removeFirst} printNl.
"=> (7 false 'actor Account has stopped' () nil )"

"Killing runs the cleanups, fails the queued messages, and tells monitors"
account := Account new asActor.
other actorControl monitor: account.
sent := {account run: [[gate wait] ensure: [Farewells add: #cleanup]]. account log}.
1 seconds wait.
account actorControl kill.
(sent collect: [:each | each wait failure class]) printNl. "=> (ActorStopped ActorStopped )"
Farewells asArray printNl. "=> (#cleanup 'actor Account was killed' )"
1 seconds wait.
other log value printNl. "=> ('<actor Account> actor Account was killed' )"

"A failure spreads along links, but not a plain stop or an undone link"
chain := (1 to: 5) collect: [:each | Account new asActor].
(chain at: 1) actorControl linkTo: (chain at: 2).
(chain at: 2) actorControl linkTo: (chain at: 3); linkTo: (chain at: 4); linkTo: (chain at: 5); unlinkFrom: (chain at: 5).
(chain at: 4) actorControl stop.
((chain at: 1) run: [nil error: 'boom']) wait failure.
(chain at: 3) actorControl termination value messageText displayNl. "=> boom"
(chain collect: [:each | each actorControl isAlive]) printNl. "=> (false false false false true )"

"An actor can stop or kill itself, and one that will not stop is killed"
account := Account new asActor.
{(account run: [Actor current actorControl stop. #answered]) value. account actorControl termination value} printNl. "=> (#answered nil )"
account := Account new asActor.
(account run: [Actor current actorControl kill. #answered]) wait failure class printNl. "=> ActorStopped"
account := Account new asActor.
sent := account run: [gate wait].
(account actorControl stopWithin: 1 seconds) termination value messageText displayNl. "=> actor Account did not stop in time"
sent wait failure.

"Priorities"
other actorControl priority: 50.
(other run: [Processor activePriority]) isResolved printNl. "=> true"
