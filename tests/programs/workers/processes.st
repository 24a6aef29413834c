"Processes, futures, errors and output across threads."
"options: --workers 2"

Error subclass: Overdrawn [ | amount | amount [ ^amount ] amount: n [ amount := n ] ]
Object subclass: Finder [ find [ [^3] offload value. ^4 ] ]

| started gate process future signal stream |
started := Semaphore new.
gate := Semaphore new.

process := [[started signal. [true] whileTrue] ensure: [('cleanup ' , (Processor isolateId > 0) printString) displayNl]] forkOnWorkerAt: 30.
process exitAction: [('exit action ' , Processor isolateId printString) displayNl].
started wait.
process suspend.
{process isKindOf: Process. process priority. process isSuspended} printNl. "=> (true 30 true )"
process priority: 35; resume.
process interruptWith: [Processor activePriority printNl. gate signal]. "=> 35"
gate wait.
process terminate.
"=> cleanup true"
"=> exit action 0"
process isTerminated printNl. "=> true"

process := [[started signal. gate wait] on: TerminateSignal do: [:e | 'declined' displayNl]. gate wait] forkOnWorker.
started wait.
process terminate. "=> declined"
process isTerminated printNl. "=> false"
gate signal.
process waitUntilTerminated.
[gate wait. 'wrong' displayNl] forkOnWorker terminate.

future := [[started signal. gate wait] ensure: ['cancelled' displayNl]] offload.
started wait.
future cancel. "=> cancelled"
future isCancelled printNl. "=> true"

"A future or a process may be given to a worker, or come from one."
future := Future new.
process := [(future then: [:value | value * 2]) value printNl] forkOnWorker.
future resolve: 21.
process waitUntilTerminated. "=> 42"
future := Future new.
[future resolve: (OrderedCollection with: 1)] offload value.
(future value add: 2; yourself) printNl. "=> OrderedCollection (1 2 )"
([future] offload value == future) printNl. "=> true"
[[3 + 4] future] offload value value printNl. "=> 7"
process := [[gate wait] ensure: ['ended from afar' displayNl]] fork.
Processor yield.
[process terminate. process isTerminated] offload value printNl.
"=> ended from afar"
"=> true"

"Far more waiting blocks than workers."
future := Future all: ((1 to: 300) collect: [:i | [started signal. gate wait. i] offload]).
300 timesRepeat: [started wait].
300 timesRepeat: [gate signal].
future value sum printNl. "=> 45150"

"An error keeps its class, its contents and its place."
([[(Overdrawn new amount: 5) signal: 'no money'] offload value]
    on: Overdrawn do: [:e | {e messageText. e amount. e locationString. e reportString includesSubstring: 'on worker'}]) printNl.
"=> ('no money' 5 'processes.st:60' true )"
signal := Signal new.
([[signal raise] offload value] on: signal do: [:e | 'handled']) displayNl. "=> handled"
([Finder new find] on: SharingError do: [:e | e messageText]) displayNl.
"=> a non-local return cannot cross threads: make the block answer its value without ^"
stream := Generator on: [:g | g yield: 1].
future := [stream next] offload.
([future value] on: SharingError do: [:e | e messageText]) displayNl.
"=> a Generator cannot cross to another thread: use it on the thread that made it"
([[{Generator on: [:g | ]}] offload value] on: SharingError do: [:e | e messageText]) displayNl.
"=> a Generator cannot cross to another thread (an Array refers to it): use it on the thread that made it"

"The process that was answered is the block's active process."
process := [
    gate wait.
    signal := Processor activeProcess == process.
    stream := Processor activeProcess name: 'mine'.
    started signal.
    gate wait] forkOnWorker.
gate signal.
started wait.
{stream == process. signal. process name} printNl. "=> (true true 'mine' )"
process terminate.

"Output keeps the order in which things happened."
process := [3 timesRepeat: [gate wait. Transcript show: 'b'. started signal]] forkOnWorker.
3 timesRepeat: [Transcript show: 'a'. gate signal. started wait].
Transcript cr. "=> ababab"

"The program waits for what workers still do, but not for their daemons."
[[1 milliSeconds wait] repeat] forkOnWorker beDaemon.
[[20 milliSeconds wait. 'last' displayNl] fork] offload. "=> last"

"no stress: it starts many threads"
