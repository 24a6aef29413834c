Object subclass: SharedQueue [
    | name |
    <comment: 'Passes objects between processes, first in, first out. #next waits for an element, and #nextPut: waits for room if the queue is bounded. An element given to a process that is terminated before it runs goes back to its place.'>
    <category: 'Processes'>
    <native: 'queue'>

    SharedQueue class >> new: sizeHint [
        ^self new
    ]

    SharedQueue class >> bounded: anInteger [
        ^self new privateBound: anInteger
    ]

    SharedQueue class >> select: queues [
        "Wait for an element from any of the queues, and answer queue -> element. If several have one, the first wins."
        ^(self privateSelect: queues asArray) ifNil: [QueueClosed signal: 'all the queues are closed and empty']
    ]

    SharedQueue class >> select: queues within: aDuration ifTimeout: aBlock [
        ^[self select: queues] privateWaitWithin: aDuration orElse: aBlock
    ]

    SharedQueue class >> privateSelect: queues [
        "Answer queue -> element, or nil if all are closed and empty. The statements serve queues shared between threads."
        <primitive: 'queue.select'>
        <category: 'private'>
        | open |
        [
            open := queues reject: [:each | each isClosed].
            1 to: queues size do: [:index | | queue element |
                queue := queues at: index.
                element := queue nextIfEmpty: [self privateNone].
                element == SharedQueue privateNone ifFalse: [^self privateQueue: queue element: element]].
            open isEmpty ifTrue: [^nil].
            self privateAwaitAnyOf: open
        ] repeat
    ]

    SharedQueue class >> privateAwaitAnyOf: queues [
        <category: 'private'>
        | news watchers |
        news := Semaphore new.
        watchers := OrderedCollection new.
        [
            [queues do: [:each | watchers add: [each privateAwaitElement. news signal] fork]] valueUninterruptably.
            news wait
        ] ensure: [watchers do: [:each | each requestTermination]]
    ]

    SharedQueue class >> privateQueue: queue element: element [
        "A primitive, so that there is no poll between taking an element and answering it."
        <primitive: 'queue.pair'>
        <category: 'private'>
    ]

    SharedQueue class >> privateNone [
        "Stands for no element."
        <noPoll>
        <category: 'private'>
        ^#'no element of a SharedQueue'
    ]

    name [ ^name ]
    name: aString [ name := aString ]

    next [
        "Remove the oldest element and answer it, waiting for one if need be."
        <primitive: 'queue.next'>
        ^QueueClosed signal: 'the queue is closed and empty'
    ]

    nextIfEmpty: aBlock [
        <primitive: 'queue.nextNow'>
        ^aBlock value
    ]

    nextOrNil [
        ^self nextIfEmpty: [nil]
    ]

    nextIfClosed: aBlock [
        "Like #next, but once the receiver is closed and empty answer the value of aBlock."
        | element |
        element := self privateNextOrNone.
        ^element == SharedQueue privateNone ifTrue: [aBlock value] ifFalse: [element]
    ]

    nextWithin: aDuration ifTimeout: aBlock [
        ^[self next] privateWaitWithin: aDuration orElse: aBlock
    ]

    peek [
        "The element that #next would answer, or nil if there is none yet."
        <primitive: 'queue.peek'>
    ]

    do: aBlock [
        "Evaluate aBlock for each element as it comes, until the receiver is closed and empty."
        | element |
        [(element := self privateNextOrNone) == SharedQueue privateNone] whileFalse: [aBlock value: element]
    ]

    nextPut: anObject [
        "Add anObject and answer it, waiting for room if need be."
        <primitive: 'queue.nextPut'>
        ^QueueClosed signal
    ]

    nextPutAll: aCollection [
        aCollection do: [:each | self nextPut: each].
        ^aCollection
    ]

    tryNextPut: anObject [
        "Add anObject if there is room, and answer whether there was."
        <primitive: 'queue.tryPut'>
        ^QueueClosed signal
    ]

    nextPut: anObject within: aDuration ifTimeout: aBlock [
        ^[self nextPut: anObject] privateWaitWithin: aDuration orElse: aBlock
    ]

    close [
        "Refuse further elements. Those already in the receiver can still be taken."
        <primitive: 'queue.close'>
    ]

    isClosed [
        <primitive: 'queue.isClosed'>
    ]

    atEnd [
        ^self isClosed and: [self isEmpty]
    ]

    size [
        <primitive: 'queue.size'>
    ]

    isEmpty [ ^self size = 0 ]
    notEmpty [ ^self size > 0 ]

    bound [
        "The most elements that the receiver holds, or nil."
        <primitive: 'queue.bound'>
    ]

    isFull [
        ^self bound notNil and: [self size >= self bound]
    ]

    asArray [
        "The elements, oldest first. They stay in the receiver."
        <primitive: 'queue.contents'>
    ]

    shallowCopy [
        | copy |
        copy := self class new name: name.
        copy nextPutAll: self asArray.
        self bound ifNotNil: [:bound | copy privateBound: bound].
        self isClosed ifTrue: [copy close].
        ^copy
    ]

    privateNextOrNone [
        <primitive: 'queue.nextUnlessClosed'>
        <category: 'private'>
        ^SharedQueue privateNone
    ]

    privateAwaitElement [
        "Wait until the receiver has an element or is closed, and take nothing."
        <primitive: 'queue.awaitElement'>
        <category: 'private'>
    ]

    privateBound: anInteger [
        <primitive: 'queue.setBound'>
        <category: 'private'>
        ^InvalidArgument signalOn: anInteger reason: 'the bound of a queue must be a positive integer'
    ]
]
