Object subclass: Future [
    | producer |
    <comment: 'A value that may not be there yet. It is settled once, with a value or a failure, and any number of processes may wait for that. A failure that nobody reads is reported.'>
    <category: 'Processes'>
    <native: 'status result watchers'>

    Future class >> value: anObject [
        ^self new resolve: anObject; yourself
    ]

    Future class >> all: futures [
        "Answer a future of an Array of all the values. It fails as soon as one of the futures does."
        | all sources remaining |
        all := Future new.
        sources := self privateCheck: futures asArray.
        remaining := Semaphore new: (sources size - 1 max: 0).
        sources isEmpty ifTrue: [all resolve: Array new].
        sources do: [:each |
            each privateWhenSettled: [
                each hasFailed
                    ifTrue: [all privateFollow: each]
                    ifFalse: [remaining tryAcquire ifFalse: [all resolve: (sources collect: [:source | source value])]]]].
        ^all
    ]

    Future class >> any: futures [
        "Answer a future of the first value to arrive. If all the futures fail, it fails as the last did."
        | any remaining |
        futures isEmpty ifTrue: [^EmptyCollection signalOn: futures].
        any := Future new.
        remaining := Semaphore new: futures size - 1.
        (self privateCheck: futures) do: [:each |
            each privateWhenSettled: [
                (each hasFailed and: [remaining tryAcquire]) ifTrue: [each failure] ifFalse: [any privateFollow: each]]].
        ^any
    ]

    Future class >> privateCheck: futures [
        <category: 'private'>
        futures do: [:each | (each isKindOf: Future) ifFalse: [^WrongClass signalOn: each mustBe: Future]].
        ^futures
    ]

    Future class >> privateWasReceived: anException [
        <primitive: 'future.wasReceived'>
        <category: 'private'>
    ]

    Future class >> privateReportUnread: exceptions [
        <category: 'private'>
        exceptions do: [:each | each addBacktrace: '  in a Future whose failure nobody read'; report]
    ]

    value [
        "Wait until the receiver is settled. Answer its value, or signal its failure."
        self wait.
        ^self hasFailed ifTrue: [self privateRead signal] ifFalse: [self privateRead]
    ]

    valueWithin: aDuration onTimeout: aBlock [
        "Running out of time does not cancel the receiver."
        ([self wait. true] privateWaitWithin: aDuration orElse: [false]) ifFalse: [^aBlock value].
        ^self value
    ]

    valueWithin: aDuration [
        ^self valueWithin: aDuration onTimeout: [TimedOut signal]
    ]

    wait [
        "Wait until the receiver is settled, either way."
        <primitive: 'future.wait'>
    ]

    isResolved [
        "Whether the receiver is settled, either way."
        <primitive: 'future.isSettled'>
    ]

    hasFailed [
        <primitive: 'future.hasFailed'>
    ]

    hasValue [
        ^self isResolved and: [self hasFailed not]
    ]

    isCancelled [
        ^self hasFailed and: [self privatePeek isKindOf: FutureCancelled]
    ]

    failure [
        "The exception, if the receiver has failed, or nil. It then counts as read."
        ^self hasFailed ifTrue: [self privateRead]
    ]

    resolve: anObject [
        "Settle the receiver with a value. Answer false, and change nothing, if it is settled already."
        <primitive: 'future.resolve'>
    ]

    fail: anExceptionOrText [
        "Settle the receiver with a failure. Answer false, and change nothing, if it is settled already."
        anExceptionOrText isString ifTrue: [^self privateFail: (Error new messageText: anExceptionOrText; yourself)].
        (anExceptionOrText isKindOf: Exception) ifFalse: [^WrongClass signalOn: anExceptionOrText mustBe: Exception].
        ^self privateFail: anExceptionOrText
    ]

    cancel [
        "Unless the receiver is settled, fail it with FutureCancelled and terminate the process that computes it."
        | process |
        [
            process := producer.
            self privateAbandon ifFalse: [process := nil].
            process ifNotNil: [process privateRequestTermination]
        ] valueUninterruptably.
        process ifNotNil: [process privateAwaitAnswer]
    ]

    then: aBlock [
        "Answer a future of aBlock's value, given the receiver's. A failure passes through."
        ^self privateDerive: [aBlock cull: self value] unless: [self hasFailed] from: aBlock
    ]

    onError: aBlock [
        "Answer a future of the receiver's value or, if it fails, of aBlock's, given the exception."
        ^self privateDerive: [aBlock cull: self failure] unless: [self hasValue] from: aBlock
    ]

    copy [ ^self ]
    deepCopy [ ^self ]

    printOn: aStream [
        super printOn: aStream.
        aStream nextPut: $(.
        self isResolved
            ifFalse: [aStream nextPutAll: 'pending']
            ifTrue: [
                self hasFailed
                    ifTrue: [aStream nextPutAll: 'failed: '; nextPutAll: self privatePeek messageText displayString]
                    ifFalse: [aStream print: self privatePeek]].
        aStream nextPut: $)
    ]

    privateDerive: aBlock unless: skipBlock from: origin [
        "If aBlock answers a future, the new one follows that."
        <category: 'private'>
        | derived |
        derived := Future new.
        ^derived privateFrom: origin settleBy: [| source |
            self wait.
            source := skipBlock value ifTrue: [self] ifFalse: [aBlock value].
            (source isKindOf: Future) ifTrue: [derived privateFollow: source] ifFalse: [derived resolve: source]]
    ]

    privateFollow: aFuture [
        "Be settled as aFuture is. A failure that has been read already need not be read again."
        <category: 'private'>
        aFuture wait hasFailed ifFalse: [^self resolve: aFuture value].
        [| wasReceived |
            wasReceived := Future privateWasReceived: aFuture privatePeek.
            (self privateFail: aFuture failure) & wasReceived ifTrue: [self privateRead]
        ] valueUninterruptably
    ]

    privateCompute: aBlock [
        <category: 'private'>
        aBlock numArgs = 0 ifFalse: [^InvalidArgument signalOn: aBlock reason: 'a future needs a block without arguments'].
        ^self privateFrom: aBlock settleBy: [self resolve: aBlock value]
    ]

    privateFrom: origin settleBy: aBlock [
        "Start the process that is to settle the receiver. A failure is given out only after the cleanups have run."
        <frame: #protected>
        <category: 'private'>
        | process failure |
        process := [aBlock on: UnhandledError do: [:error | failure := error asFailure]] newProcess.
        process privateOrigin: origin.
        process exitAction: [failure isNil ifTrue: [self privateAbandon] ifFalse: [self privateFail: failure]].
        producer := process.
        process resume
    ]

    privateWhenSettled: aBlock [
        "aBlock is a few steps of the kernel's. They run at once, since whoever waits for them may be more urgent than the caller."
        <category: 'private'>
        [self wait. aBlock value] forkAt: Processor timingPriority
    ]

    privateAbandon [
        "A cancellation is no error, so it need not be read."
        <category: 'private'>
        (self isResolved not and: [self privateFail: FutureCancelled new]) ifFalse: [^false].
        self privateRead.
        ^true
    ]

    privateFail: anException [
        <primitive: 'future.fail'>
        <category: 'private'>
    ]

    privateRead [
        "The value or the exception. A failure counts as read from now on."
        <primitive: 'future.read'>
        <category: 'private'>
    ]

    privatePeek [
        <primitive: 'future.peek'>
        <category: 'private'>
    ]

    privateIsUnread [
        <primitive: 'future.isUnread'>
        <category: 'private'>
    ]
]
