"options: --workers 2 --shared-heap 1M"
"no stress: it is the heap that is stressed here"
"Threads rewire a shared graph with no locks, while collections run and workers are killed. A node's text follows from
 its number, so one that was freed, overwritten or badly moved gives itself away."
Object subclass: Node [
    | number text bytes links ballast |
    number: anInteger [
        number := anInteger.
        text := anInteger printString.
        bytes := (ByteArray new: anInteger \\ 20) atAllPut: anInteger \\ 251; yourself.
        links := Array new: 2.
        ballast := ByteArray new: anInteger \\ 3000
    ]
    links [ ^links ]
    isWhole [ ^text = number printString and: [bytes allSatisfy: [:each | each = (number \\ 251)]] ]
]
| roots queue lock progress damage mutate random faults jobs |
roots := ((1 to: 16) collect: [:each | Node new number: each]) asShared.
queue := SharedQueue bounded: 8.
lock := Mutex new.
progress := Semaphore new.
damage := {0} asShared.
mutate := [:seed | | dice pick |
    dice := Random seed: seed.
    pick := [| node |
        node := roots at: (dice between: 1 and: 16).
        node := (node links at: (dice between: 1 and: 2)) ifNil: [node].
        node isWhole ifFalse: [damage at: 1 atomicAdd: 1].
        node].
    [
        100 timesRepeat: [
            pick value links at: (dice between: 1 and: 2) put: pick value.
            queue tryNextPut: (Node new number: (dice between: 1 and: 100000)).
            [lock critical: [queue nextOrNil ifNotNil: [:node | roots at: (dice between: 1 and: 16) put: node]]]
                on: MutexAbandoned do: [:error | error resume]].
        progress signal
    ] repeat].
random := Random seed: 1.
faults := OrderedCollection new.
jobs := Isolate workers collect: [:worker | worker offload: [mutate value: worker id]].
1 to: 3 do: [:round | | victim |
    (random between: 10 and: 20) timesRepeat: [progress wait].
    victim := random between: 1 and: 2.
    [faults addAll: SharedHeap verify] fork.
    (Isolate workers at: victim) kill.
    (jobs at: victim) wait failure class == WorkerLost ifFalse: [faults add: (jobs at: victim) failure messageText].
    jobs at: victim put: ((Isolate workers at: victim) offload: [mutate value: round + 10]).
    faults addAll: SharedHeap verify].
jobs do: [:each | each cancel].
{faults asArray. damage first. SharedHeap verify. roots allSatisfy: [:each | each isWhole]} printNl. "=> (() 0 () true )"
(SharedHeap collectionCount > 7) printNl. "=> true"
