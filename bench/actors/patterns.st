"Actor workloads after the patterns of the Savina suite. patterns.erl does the same in Erlang.
 Run as: skein patterns.st -- NAME SIZE"

Object subclass: Pinger [
    | left count ponger done |
    start: rounds with: anActor done: aFuture [
        left := rounds. count := 0. ponger := anActor. done := aFuture.
        ponger ping: Actor current
    ]
    pong [
        count := count + 1.
        count = left ifTrue: [done resolve: count] ifFalse: [ponger ping: Actor current]
    ]
]

Object subclass: Ponger [
    ping: sender [ sender pong ]
]

Object subclass: Tally [
    | total |
    initialize [ total := 0 ]
    add: amount [ total := total + amount ]
    total [ ^total ]
]

Object subclass: Producer [
    send: count to: aTally done: aFuture [
        count timesRepeat: [aTally add: 1].
        aFuture resolve: aTally total value
    ]
]

Object subclass: RingNode [
    | number next done |
    number: anInteger next: anActor done: aFuture [ number := anInteger. next := anActor. done := aFuture ]
    pass: token [ token = 0 ifTrue: [done resolve: number] ifFalse: [next pass: token - 1] ]
]

Object subclass: Labourer [
    | total |
    initialize [ total := 0 ]
    work: seed [ total := total + (seed * seed \\ 7) ]
    total [ ^total ]
]

Object subclass: Mall [
    | left waiting waitingColour creatures meetings done |
    meetings: count creatures: population done: aFuture [
        left := count. creatures := population. meetings := 0. done := aFuture
    ]
    arrive: creature colour: colour [
        left = 0 ifTrue: [creature leave. ^self].
        waiting isNil ifTrue: [waiting := creature. waitingColour := colour. ^self].
        left := left - 1.
        waiting meet: creature colour: colour.
        waiting := nil
    ]
    report: count [
        meetings := meetings + count.
        (creatures := creatures - 1) = 0 ifTrue: [done resolve: meetings]
    ]
]

Object subclass: Chameneos [
    | mall colour meetings |
    enter: anActor colour: anInteger [
        mall := anActor. colour := anInteger. meetings := 0.
        mall arrive: Actor current colour: colour
    ]
    meet: other colour: otherColour [
        self turn: (colour = otherColour ifTrue: [colour] ifFalse: [3 - colour - otherColour]).
        other turn: colour
    ]
    turn: newColour [
        colour := newColour.
        meetings := meetings + 1.
        mall arrive: Actor current colour: colour
    ]
    leave [ mall report: meetings ]
]

Object subclass: Buffer [
    | capacity items idleProducers idleConsumers left total done |
    capacity: size expecting: count done: aFuture [
        capacity := size. left := count. total := 0. done := aFuture.
        items := OrderedCollection new. idleProducers := OrderedCollection new. idleConsumers := OrderedCollection new
    ]
    put: item from: producer [
        idleConsumers isEmpty ifTrue: [items addLast: item] ifFalse: [idleConsumers removeFirst consume: item].
        items size >= capacity ifTrue: [idleProducers addLast: producer] ifFalse: [producer produce]
    ]
    finished: result by: consumer [
        total := total + result.
        (left := left - 1) = 0 ifTrue: [done resolve: total].
        self ready: consumer
    ]
    ready: consumer [
        items isEmpty ifTrue: [idleConsumers addLast: consumer. ^self].
        consumer consume: items removeFirst.
        idleProducers isEmpty ifFalse: [idleProducers removeFirst produce]
    ]
]

Object subclass: Supplier [
    | buffer left |
    supply: count to: aBuffer [ left := count. buffer := aBuffer. self produce ]
    produce [
        left = 0 ifTrue: [^self].
        buffer put: left from: Actor current.
        left := left - 1
    ]
]

Object subclass: Customer [
    | buffer |
    buyFrom: aBuffer [ buffer := aBuffer. buffer ready: Actor current ]
    consume: item [ buffer finished: item \\ 7 by: Actor current ]
]

Object subclass: Patterns [
    pingPong: size done: done [ Pinger new asActor start: size with: Ponger new asActor done: done ]

    counting: size done: done [ Producer new asActor send: size to: Tally new asActor done: done ]

    threadRing: size done: done [
        | nodes |
        nodes := (1 to: 503) collect: [:each | RingNode new asActor].
        nodes doWithIndex: [:each :index | each number: index next: (nodes at: index \\ 503 + 1) done: done].
        nodes first pass: size
    ]

    forkJoinThroughput: size done: done [
        | labourers |
        labourers := (1 to: 60) collect: [:each | Labourer new asActor].
        1 to: size // 60 do: [:seed | labourers do: [:each | each work: seed]].
        done resolve: (self sumOf: (labourers collect: [:each | each total]))
    ]

    forkJoinCreation: size done: done [
        done resolve: (self sumOf: ((1 to: size) collect: [:seed | Labourer new asActor work: seed; total]))
    ]

    chameneos: size done: done [
        | mall |
        mall := Mall new asActor.
        mall meetings: size creatures: 100 done: done.
        1 to: 100 do: [:each | Chameneos new asActor enter: mall colour: each \\ 3]
    ]

    boundedBuffer: size done: done [
        | buffer |
        buffer := Buffer new asActor.
        buffer capacity: 50 expecting: size // 40 * 40 done: done.
        40 timesRepeat: [Customer new asActor buyFrom: buffer].
        40 timesRepeat: [Supplier new asActor supply: size // 40 to: buffer]
    ]

    sumOf: futures [ ^futures inject: 0 into: [:sum :each | sum + each value] ]
]

| done selector time |
done := Future new.
selector := (Smalltalk arguments first , ':done:') asSymbol.
time := Time millisecondsToRun: [
    Patterns new perform: selector with: Smalltalk arguments last asInteger with: done.
    done value].
Transcript showCr: 'result ' , done value printString; showCr: 'ms ' , time printString
