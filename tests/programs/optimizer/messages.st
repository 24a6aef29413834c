"A message put in a shared queue stays the object that the sender made, however hot the sending loop is. Each method
sends 3000 messages, and answers for how many of them the receiver saw the right thing."

Object subclass: Sender [
    | queue kept |
    initialize [ queue := SharedQueue new asShared ]

    count: aBlock [ ^((1 to: queue size) collect: [:each | aBlock value: queue next value: each]) occurrencesOf: true ]

    arrays [
        1 to: 3000 do: [:i | queue nextPut: {i. #tag}].
        ^self count: [:got :i | got isShared and: [got = {i. #tag}]]
    ]

    strings [
        (1 to: 3000) do: [:i | queue nextPut: 'n' , i printString].
        ^self count: [:got :i | got isShared and: [got = ('n' , i printString)]]
    ]

    objects [
        1 to: 3000 do: [:i | queue nextPut: i -> 0.5].
        ^self count: [:got :i | got key = i and: [got value = 0.5]]
    ]

    partUsedAfterwards [
        1 to: 3000 do: [:i | | part | part := {0}. queue nextPut: {part}. part at: 1 put: i].
        ^self count: [:got :i | got first first = i]
    ]

    changedAfterwards [
        1 to: 3000 do: [:i | | message | message := {0}. queue nextPut: message. message at: 1 put: i].
        ^self count: [:got :i | got first = i]
    ]

    changedThroughTheAnswer [
        1 to: 3000 do: [:i | (queue nextPut: 0 -> 0) value: i].
        ^self count: [:got :i | got value = i]
    ]

    changedRarely [
        1 to: 3000 do: [:i | | message | message := {0}. queue nextPut: message. i = 2900 ifTrue: [message at: 1 put: 1]].
        ^self count: [:got :i | got first = (i = 2900 ifTrue: [1] ifFalse: [0])]
    ]

    changedNextTurn [
        | previous |
        1 to: 3001 do: [:i | | message |
            message := {0}.
            i <= 3000 ifTrue: [queue nextPut: message].
            previous ifNotNil: [previous at: 1 put: i - 1].
            previous := message].
        ^self count: [:got :i | got first = i]
    ]

    changedByBlock [
        1 to: 3000 do: [:i | | message change |
            message := {0}.
            change := [message at: 1 put: i].
            queue nextPut: message.
            change value].
        ^self count: [:got :i | got first = i]
    ]

    storedBefore [
        1 to: 3000 do: [:i | queue nextPut: (kept := {0}). self changeKept: i].
        ^self count: [:got :i | got first = i]
    ]

    changeKept: i [ kept at: 1 put: i ]

    holdingItself [
        1 to: 3000 do: [:i | | message | message := Array new: 1. message at: 1 put: message. queue nextPut: message].
        ^self count: [:got :i | got first == got]
    ]

    sentTwice [
        1 to: 3000 do: [:i | | message | message := {i}. queue nextPut: message; nextPut: message].
        ^((1 to: 3000) collect: [:i | queue next == queue next]) occurrencesOf: true
    ]

    locks [
        1 to: 3000 do: [:i | queue nextPut: Semaphore new].
        ^self count: [:got :i | got signal; wait; isShared]
    ]

    bounded [
        queue := (SharedQueue bounded: 7) asShared.
        [1 to: 3000 do: [:i | queue nextPut: {i printString}]] fork.
        ^((1 to: 3000) collect: [:i | queue next first = i printString]) occurrencesOf: true
    ]

    closedMidway [
        [1 to: 4000 do: [:i | queue nextPut: {i}. i = 3000 ifTrue: [queue close]]] on: QueueClosed do: [:error | error return].
        ^self count: [:got :i | got first = i]
    ]
]

Sender new arrays printNl. "=> 3000"
Sender new strings printNl. "=> 3000"
Sender new objects printNl. "=> 3000"
Sender new partUsedAfterwards printNl. "=> 3000"
Sender new changedAfterwards printNl. "=> 3000"
Sender new changedThroughTheAnswer printNl. "=> 3000"
Sender new changedRarely printNl. "=> 3000"
Sender new changedNextTurn printNl. "=> 3000"
Sender new changedByBlock printNl. "=> 3000"
Sender new storedBefore printNl. "=> 3000"
Sender new holdingItself printNl. "=> 3000"
Sender new sentTwice printNl. "=> 3000"
Sender new locks printNl. "=> 3000"
Sender new bounded printNl. "=> 3000"
Sender new closedMidway printNl. "=> 3000"
