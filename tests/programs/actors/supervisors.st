"no stress optimize: actors.st covers the optimizer"
"options: --clock virtual --log-level silent"
Object subclass: Worker [
    | name count |
    Worker class >> named: aSymbol [ ^self new setName: aSymbol ]
    setName: aSymbol [ name := aSymbol. count := 0. Events add: '+' , name ]
    count [ ^count := count + 1 ]
    crash [ self error: 'crash of ' , name ]
    nap [ 1 seconds wait ]
    actorStopped: reason [ Events add: '-' , name ]
]
| family events supervisor a start attempts top pending |
Events := OrderedCollection new.
events := [1 milliSeconds wait. (' ' join: Events) displayNl. Events removeAll].
family := [:parent |
    #(a b c) do: [:name | parent add: name start: [Worker named: name]].
    Events removeAll.
    parent].

"A child keeps its reference and its mail, and gets a fresh object"
supervisor := family value: Supervisor oneForOne.
a := supervisor at: #a.
pending := {a count. a count. a crash. a count}.
(pending collect: [:each | each wait failure ifNil: [each value] ifNotNil: [:error | error messageText]]) printNl. "=> (1 2 'crash of a' 1 )"
events value. "=> -a +a"
a actorControl kill.
events value. "=> -a +a"

"The other strategies"
((family value: Supervisor oneForAll) at: #b) crash wait failure.
events value. "=> -c -b -a +a +b +c"
((family value: Supervisor restForOne) at: #b) crash wait failure.
events value. "=> -c -b +b +c"

"Two failures at once are one restart of all"
supervisor := family value: Supervisor oneForAll.
{(supervisor at: #a) crash. (supervisor at: #c) crash} do: [:each | each wait failure].
events value. "=> -c -b -a +a +b +c"

"A child that is stopped stays so; the rest stop in reverse order, after their mail"
(supervisor at: #b) actorControl stop.
pending := (supervisor at: #a) nap.
supervisor stop.
events value. "=> -b -c -a"
{pending hasValue. supervisor isAlive. supervisor children} printNl. "=> (true false () )"

"Backoff doubles up to its limit, and starts again after a quiet time"
supervisor := family value: (Supervisor oneForOne maxRestarts: 10 within: 10 seconds; backoff: 100 milliSeconds upTo: 400 milliSeconds).
a := supervisor at: #a.
start := [Time millisecondsToRun: [a crash wait failure. a count value]].
((1 to: 4) collect: [:each | start value]) printNl. "=> (100 200 400 400 )"
1 minutes wait.
start value printNl. "=> 100"

"Too many restarts end them all"
supervisor := family value: (Supervisor oneForOne maxRestarts: 2 within: 1 seconds).
a := supervisor at: #a.
pending := {a crash. a crash. a crash. a count}.
supervisor termination value messageText displayNl. "=> crash of a"
(pending collect: [:each | each wait failure class]) printNl. "=> (Error Error Error ActorStopped )"
events value. "=> -a +a -a +a -c -b -a"

"A start that fails: the first is the caller's error, and later ones count as restarts"
supervisor := Supervisor oneForOne.
([supervisor add: #x start: [1 / 0]] on: ZeroDivide do: [:error | supervisor children]) printNl. "=> ()"
attempts := 0.
a := supervisor add: #x start: [(#(2 3) includes: (attempts := attempts + 1)) ifTrue: [1 / 0]. Worker named: #x].
a crash wait failure.
{a count value. attempts} printNl. "=> (1 4 )"

"A supervisor that gives up is restarted by its own"
top := Supervisor oneForOne.
top add: #branch start: [family value: (Supervisor oneForOne maxRestarts: 0 within: 1 seconds)].
a := ((top at: #branch) at: #a) value.
a crash wait failure.
1 seconds wait.
{a actorControl isAlive. ((top at: #branch) at: #a) value count value} printNl. "=> (false 1 )"
top stop.
events value. "=> -c -b -a"
