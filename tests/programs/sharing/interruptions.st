"options: --workers 2"
"no stress: it is the timing that is stressed here"
"Waiters on three threads time out and are terminated all the while. No element, signal or lock is lost or doubled."
| count queue signals lock seen tally consume start consumers random |
count := (Smalltalk arguments at: 1 ifAbsent: ['100']) asInteger.
queue := SharedQueue bounded: 3.
signals := Semaphore new.
lock := Mutex new.
seen := (Array new: count withAll: 0) asShared.
tally := (Dictionary new at: #signals put: 0; at: #locked put: 0; at: #entered put: 0; yourself) asShared.
consume := [
    [| element |
        element := queue nextWithin: 1 milliSeconds ifTimeout: [nil].
        [element ifNotNil: [seen at: element atomicAdd: 1]] valueUninterruptably.
        (signals waitTimeoutMSecs: 1) ifFalse: [[tally at: #signals atomicAdd: 1] valueUninterruptably].
        lock
            critical: [[| before |
                before := tally at: #locked.
                tally at: #entered atomicAdd: 1.
                Processor yield.
                tally at: #locked put: before + 1] valueUninterruptably]
            within: 1 milliSeconds
            ifTimeout: []
    ] repeat].
start := [:index | index = 1 ifTrue: [consume fork] ifFalse: [consume forkOnWorker]].
consumers := (1 to: 5) collect: start.
random := Random seed: 1.
1 to: count do: [:each | | victim |
    queue nextPut: each.
    signals signal.
    each \\ 5 = 0 ifTrue: [
        victim := random between: 1 and: 5.
        (consumers at: victim) terminate.
        consumers at: victim put: (start value: victim)]].
consumers do: [:each | each terminate].
queue close; do: [:each | seen at: each atomicAdd: 1].
(seen allSatisfy: [:each | each = 1]) printNl. "=> true"
((tally at: #signals) + signals excessSignals = count) printNl. "=> true"
{(tally at: #locked) = (tally at: #entered). (tally at: #locked) > 0. lock isOwned} printNl. "=> (true true false )"
