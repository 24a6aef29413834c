Object subclass: ReadWriteLock [
    | gate room counter readers |
    <comment: 'Lets in any number of readers, or one writer. Both are served in the order in which they came, so neither starves. A reader may read again, and a writer may read or write again; a reader may not write.

Everyone passes the gate, and a writer holds it throughout. The room is taken by a writer, or by the readers together.'>
    <category: 'Processes'>

    initialize [
        gate := Mutex new name: 'of a ReadWriteLock'.
        room := Semaphore forMutualExclusion name: 'the readers of a ReadWriteLock'.
        counter := Mutex new.
        readers := 0
    ]

    readerCount [ ^readers ]

    read: aBlock [
        ^self read: aBlock within: nil ifTimeout: nil
    ]

    read: aBlock within: aDuration ifTimeout: timeoutBlock [
        "The time limit is on the wait, not on aBlock."
        <releases>
        | entered |
        (gate isOwnerProcess or: [self privateIsReading]) ifTrue: [^aBlock value].
        entered := false.
        [
            gate
                critical: [[self privateEnter. entered := true] valueUninterruptably]
                within: aDuration
                ifTimeout: [].
            entered ifTrue: [^aBlock value]
        ] ensure: [entered ifTrue: [self privateLeave]].
        ^timeoutBlock value
    ]

    write: aBlock [
        ^self write: aBlock within: nil ifTimeout: nil
    ]

    write: aBlock within: aDuration ifTimeout: timeoutBlock [
        "The time limit is on the wait, not on aBlock."
        <releases>
        | hasGate hasRoom |
        gate isOwnerProcess ifTrue: [^aBlock value].
        self privateIsReading ifTrue: [^InvalidState signalOn: self reason: 'a reader that wrote would wait for itself'].
        hasGate := hasRoom := false.
        [
            [gate privateAcquire. hasGate := true. room wait. hasRoom := true] privateWaitWithin: aDuration orElse: [].
            hasRoom ifTrue: [^aBlock value]
        ] ensure: [
            hasRoom ifTrue: [room signal].
            hasGate ifTrue: [gate privateRelease]].
        ^timeoutBlock value
    ]

    privateIsReading [
        <category: 'private'>
        ^(Processor activeProcess privatePropertyAt: self) notNil
    ]

    privateEnter [
        "The sender holds the gate, so no writer has the room."
        <category: 'private'>
        counter critical: [(readers := readers + 1) = 1 ifTrue: [room wait]].
        Processor activeProcess privatePropertyAt: self put: true
    ]

    privateLeave [
        <category: 'private'>
        Processor activeProcess privateProperties removeKey: self.
        counter critical: [(readers := readers - 1) = 0 ifTrue: [room signal]]
    ]
]
