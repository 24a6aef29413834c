"Outer variables, globals, class variables and code are the same on every thread."
"options: --workers 2"

Object subclass: Ledger [
    Total := 0.
    Ledger class [ | opened | ]
    Ledger class >> total [ ^Total ]
    Ledger class >> add: n [ Total := Total + n ]
    Ledger class >> opened [ ^opened ]
    Ledger class >> open [ opened := (opened ifNil: [0]) + 1 ]
    Ledger class >> countWith: lock [
        | count |
        count := 0.
        (Future all: ((1 to: 3) collect: [:i | [50 timesRepeat: [lock critical: [count := count + 1]]] offload])) value.
        ^count
    ]
    rate [ ^1 ]
]

| everywhere stop started process result list |

"A class with a history is laid out alike on workers that start later."
Object subclass: Box [ | item | item [ ^item ] item: anObject [ item := anObject ] ]
Box removeInstVarName: 'item'; addInstVarName: 'item'.
result := (Box new item: 1) asShared.
[result item] offload value printNl. "=> 1"

everywhere := [:block | (Isolate workers collect: [:each | (each offload: block) value]) asSet asArray].

[Ledger add: 5; open. result := 6 * 7] offload value.
{Ledger total. Ledger opened. result} printNl. "=> (5 1 42 )"
Ledger add: 1; open.
(everywhere value: [{Ledger total. Ledger opened}]) printNl. "=> ((6 2 ) )"
(Ledger countWith: Mutex new) printNl. "=> 150"

"A running block sees an assignment."
stop := false.
started := Semaphore new.
process := [started signal. [stop] whileFalse] forkOnWorker.
started wait.
stop := true.
process waitUntilTerminated.

"What a worker has assigned, it cannot then change in secret."
[result := OrderedCollection new. result add: 1] offload value.
result printNl. "=> OrderedCollection (1 )"
[result := 'abc' copy. result at: 1 put: $x] offload value.
result printNl. "=> 'xbc'"
list := OrderedCollection with: 'a'.
[result := list copy. result add: 'b'] offload value.
result printNl. "=> OrderedCollection ('a' 'b' )"
([[result := {Generator on: [:g | ]}] offload value] on: SharingError do: [:e | result size]) printNl. "=> 2"

"Globals come, change and go."
Smalltalk at: #Settings put: (Dictionary new at: #size put: 1; yourself).
Ledger extend [ size [ ^Settings at: #size ] ].
(everywhere value: [Ledger new size]) printNl. "=> (1 )"
Settings at: #size put: 2.
(everywhere value: [Ledger new size]) printNl. "=> (2 )"
[Smalltalk at: #Made put: 3] offload value.
{Smalltalk at: #Made. everywhere value: [Smalltalk at: #Made]} printNl. "=> (3 (3 ) )"
Smalltalk removeKey: #Made.
(everywhere value: [Smalltalk includesKey: #Made]) printNl. "=> (false )"

"An object that is reached in two ways is one copy."
list := Settings.
Ledger extend [ settings [ ^Settings ] ].
[Ledger new settings == list] offload value printNl. "=> true"

"Warm workers follow changes to code, wherever they are made."
(everywhere value: [(1 to: 5000) inject: 0 into: [:sum :each | sum + Ledger new rate]]) printNl. "=> (5000 )"
Ledger extend [ | bonus | rate [ ^bonus ifNil: [2] ] ].
(everywhere value: [(1 to: 5000) inject: 0 into: [:sum :each | sum + Ledger new rate]]) printNl. "=> (10000 )"
Ledger removeSelector: #rate.
(everywhere value: [Ledger new respondsTo: #rate]) printNl. "=> (false )"
[(Ledger subclass: #Remote) compile: 'rate ^9'] offload value.
{Remote new rate. everywhere value: [Remote new rate]} printNl. "=> (9 (9 ) )"
Object subclass: Point [ x [ ^'mine' ] ].
(everywhere value: [{Point new x. (3 @ 4) x}]) printNl. "=> (('mine' 3 ) )"
Namespace current: Shop [ Object subclass: Till [ name [ ^Till printString ] ] ].
[Shop.Till new name] offload value printNl. "=> 'Shop.Till'"
Smalltalk addSubspace: #Prices.
Prices at: #Vat put: 20.
Shop import: Prices.
Shop.Till extend [ vat [ ^Vat ] ].
[Shop.Till new vat] offload value printNl. "=> 20"
(Shop.Till >> #vat) setPrivate.
([[Shop.Till new vat] offload value] on: Error do: [:e | 'private']) displayNl. "=> private"

"A number is simply copied home."
[result := 1 / 3] offload value.
result isShared printNl. "=> false"

"There is one clock."
result := Time microsecondClock.
([Time microsecondClock] offload value between: result and: Time microsecondClock) printNl. "=> true"

"Workers offload in turn, and their variables work in the same way."
[| depth descend |
    depth := 0.
    descend := [depth := depth + 1. depth < 6 ifTrue: [descend offload value]].
    descend value.
    depth] offload value printNl. "=> 6"
