"options: --clock virtual"

| log p q gate |
log := OrderedCollection new.
show := [log asArray printNl. log removeAll].
gate := Semaphore new.

"States."
p := [gate wait] newProcess.
log add: p state.
p resume. log add: p state.
Processor yield. log add: p state.
p suspend. log add: p state.
p stop. log add: p state.
p resume. Processor yield. log add: p state.
gate signal. Processor yield. log add: p state; add: Processor activeProcess state.
show value. "=> (#suspended #ready #waiting #suspended #stopped #waiting #dead #active )"
([p resume] on: ProcessTerminated do: [:e | #refused]) printNl. "=> #refused"

"Names, ids and printing."
p := [gate wait] forkNamed: 'teller'.
q := [] forkAt: 33.
(q id - p id) printNl. "=> 1"
(q nameOrId = q id printString) printNl. "=> true"
p printNl. "=> Process('teller' at userSchedulingPriority, ready to run)"
q printNl. "=> Process(nil at priority 33, ready to run)"
Processor yield.
p printNl. "=> Process('teller' at userSchedulingPriority, waiting on a semaphore)"
(Processor allProcesses collect: [:each | each name]) printNl. "=> ('main' 'teller' nil )"
p suspendedContext isNil printNl. "=> false"
p terminate. q waitUntilTerminated.

"Bad arguments."
([[] forkAt: 81] on: ArgumentOutOfRange do: [:e | #range]) printNl. "=> #range"
([[] forkAt: nil] on: WrongClass do: [:e | #class]) printNl. "=> #class"
([[:x | x] fork] on: InvalidArgument do: [:e | #arity]) printNl. "=> #arity"
([Processor policy: #lottery] on: InvalidArgument do: [:e | #policy]) printNl. "=> #policy"
([(Delay forSeconds: 'soon') wait] on: InvalidArgument do: [:e | #time]) printNl. "=> #time"
Processor processCount printNl. "=> 1"
Processor processLimit: 3.
([[[] fork] repeat] on: Error do: [:e | e messageText]) displayNl. "=> cannot have more than 3 processes; see Processor processLimit:"
Processor processLimit: 1000; yield.

"A preempted process keeps its place, and one whose priority changes runs or gives way at once."
[log add: 1. [log add: 2] forkAt: 50. log add: 3] fork.
[log add: 4] fork.
p := [log add: 0] forkAt: 10.
p priority: 41.
Processor activeProcess withLowerPriorityDo: [log add: Processor activePriority].
log add: (Processor activeProcess changePriority: 40).
show value. "=> (0 1 2 3 4 39 40 )"
(([:a :b | log add: a + b] newProcessWith: #(3 4)) priority: 50) resume.
show value. "=> (7 )"

"An interrupted wait goes on waiting, and an interrupted sleep keeps its end."
p := [gate wait. log add: #signalled] forkAt: 50.
p interruptWith: [log add: Processor activeProcess == p].
log add: p state.
gate signal.
start := Time millisecondClock.
p := [100 milliSeconds wait. log add: Time millisecondClock - start] forkAt: 50.
30 milliSeconds wait.
p interruptWith: [log add: #first. 5 milliSeconds wait. log add: #done]; interruptWith: [log add: #second].
p waitUntilTerminated.
show value. "=> (true #waiting #signalled #first #done #second 100 )"

"interruptWith: resumes a suspended process, queueInterrupt: suspends it again, and a stopped one waits for resume."
p := [Processor activeProcess suspend. log add: #resumed. Processor activeProcess stop. log add: #end] forkAt: 50.
p queueInterrupt: [log add: #queued].
log add: p state.
p interruptWith: [log add: #interrupted].
p interruptWith: [log add: #late].
log add: p state.
p resume.
show value. "=> (#queued #suspended #interrupted #resumed #stopped #late #end )"

"Interrupts wait for uninterruptablyDo:, and an exception that one signals goes to the target's handlers."
Processor activeProcess uninterruptablyDo: [Processor activeProcess interruptWith: [log add: #after]. log add: #inside].
p := [[gate wait] on: Warning do: [:e | log add: e messageText]] forkAt: 50.
p interruptWith: [Warning signal: 'stop'].
show value. "=> (#inside #after 'stop' )"
gate waitingProcesses isEmpty printNl. "=> true"

"Waiting for another process."
p := [log add: 1. Processor activeProcess suspend. log add: 3] forkAt: 30.
p waitUntilSuspended. log add: 2.
log add: (p waitUntilTerminatedWithin: 1 seconds ifTimeout: [#alive]).
p resume; waitUntilTerminated; exitAction: [log add: #dead].
show value. "=> (1 2 #alive 3 #dead )"

"Restarting."
p := [[log add: #start. gate wait] ensure: [log add: #cleanup]] forkAt: 50.
p restart; terminate; restart.
gate signal.
show value. "=> (#start #cleanup #start #cleanup #start #cleanup )"
{p isRestartable. (p restartable: true) isRestartable} printNl. "=> (false true )"

"AbortSignal and the emergency handler."
p := [[[AbortSignal raise] on: Error do: [:e | log add: #wrong]. log add: #wrong] ensure: [log add: #aborted]] forkAt: 50.
AbortSignal handle: [:e | log add: #caught. e return] do: [AbortSignal raise].
p := [Error signal: 'oops'. log add: #wrong] newProcess.
p emergencySignalHandler: [:e | log add: e messageText. Processor terminateActive]; resume; waitUntilTerminated.
show value. "=> (#aborted #caught 'oops' )"

"A stack limit of its own."
Integer extend [ deep [ ^self = 0 ifTrue: [1 milliSeconds wait. 0] ifFalse: [(self - 1) deep + 1] ] ]
p := [log add: 100 deep. log add: ([5000 deep] on: StackOverflow do: [:e | #overflow])] newProcess.
p setMaximumStackSize: 64000; resume; waitUntilTerminated.
log add: 5000 deep; add: p maximumStackSize; add: p stackLimit; add: p totalStackSize >= 6400; add: p usedStackSize.
show value. "=> (100 #overflow 5000 64000 1000 true 0 )"

"Stepping and tracing."
count := 0.
p := [[count := count + 1] repeat] newProcess priority: 50; name: 'stepped'; yourself.
p resumeForSingleSend. log add: count; add: p state.
p singleStep: true; resume. log add: count > 0; add: p isSingleStepping; add: p state.
p vmTrace: true; resume; terminate.
show value. "=> (0 #suspended true true #suspended )"
"stderr: process 'stepped': [] in script (processes.st:"

"Variables."
DynamicVariable subclass: Depth [ Depth class >> default [ ^0 ] ]
ProcessLocalVariable subclass: Request [ Request class >> isInheritable [ ^true ] ]
Depth value: 1 during: [Depth value: 2 during: [log add: Depth value. [log add: Depth value] forkAt: 50]. log add: Depth value].
Request value: #outer.
[log add: Request value. Request value: #inner. log add: Request value] forkAt: 50.
log add: Request value; add: Depth value.
Processor processEnvironment at: #key put: 7.
[log add: (Processor processEnvironment at: #key)] forkAt: 50.
log add: (Processor processEnvironment associationAt: #key) value.
show value. "=> (2 0 1 #outer #inner #outer 0 nil 7 )"

"Counts."
p := [3 timesRepeat: [1 milliSeconds wait]. 1 to: 100000 do: [:each | each printString]] fork.
p waitUntilTerminated.
{p switchCount. p cpuTime > 0 seconds} printNl. "=> (4 true )"

"Policies. The two spinners both end only if they take turns."
spin := [| a b | a := b := false. [a := true. [b] whileFalse] fork. ([b := true. [a] whileFalse] fork) waitUntilTerminated].
Processor policy: #timeslice; timeSlice: 2 milliSeconds.
spin value.
{Processor policy. Processor timeSlice} printNl. "=> (#timeslice 2 )"
Processor policy: #priority.
done := false.
p := [[done] whileFalse] newProcess timeSliced: true; resume; yourself.
[done := true] fork.
p waitUntilTerminated.

"Under the fair policy, work done follows priority."
Processor policy: #fair; timeSlice: 0.1.
counts := Array new: 2 withAll: 0.
spinners := #(1 2) collect: [:index | [[counts at: index put: (counts at: index) + 1] repeat] forkAt: index * 30 - 20].
10 milliSeconds wait.
spinners do: [:each | each terminate].
(counts last / counts first) rounded printNl. "=> 4"
Processor policy: #priority.

"A daemon keeps no program alive, however busy."
[[Processor yield] repeat] fork beDaemon.
[[1 seconds wait] repeat] fork beDaemon.
[1 milliSeconds wait. 'last' displayNl] fork. "=> last"
