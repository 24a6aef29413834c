"Arguments: the kind of work and its size. Each kind answers the size again, counted from what it did."

Object subclass: Work [
    semaphores: count [
        | ping pong trips |
        ping := Semaphore new.
        pong := Semaphore new.
        trips := 0.
        [count timesRepeat: [ping wait. trips := trips + 1. pong signal]] fork.
        count timesRepeat: [ping signal. pong wait].
        ^trips
    ]

    queues: count [
        | ping pong ball |
        ping := SharedQueue new.
        pong := SharedQueue new.
        ball := 0.
        [count timesRepeat: [pong nextPut: ping next + 1]] fork.
        count timesRepeat: [ping nextPut: ball. ball := pong next].
        ^ball
    ]

    spawn: count [
        ^self spawn: count whileParked: []
    ]

    park: count [
        "Stays parked for long enough that live-heap.cjs sees it."
        ^self spawn: count whileParked: [3 timesRepeat: [(Delay forMilliseconds: 300) wait]]
    ]

    spawn: count whileParked: aBlock [
        | gate done finished |
        gate := Semaphore new.
        done := Semaphore new.
        finished := 0.
        count timesRepeat: [[gate wait. finished := finished + 1. done signal] fork].
        Processor yield.
        aBlock value.
        count timesRepeat: [gate signal].
        count timesRepeat: [done wait].
        ^finished
    ]
]

Eval [
    | selector size start result |
    selector := (Smalltalk arguments first , ':') asSymbol.
    size := Smalltalk arguments last asNumber.
    start := Time nanosecondClock.
    result := Work new perform: selector with: size.
    Transcript showCr: 'ms ' , ((Time nanosecondClock - start) / 1000000.0) printString.
    Transcript showCr: 'result ' , result printString
]
