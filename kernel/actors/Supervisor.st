Object subclass: Supervisor [
    | strategy children lock maxRestarts period restartTimes firstDelay longestDelay shutdownTimeout parent exit |
    <comment: 'Starts actors, and starts them afresh when they fail. A child keeps its reference and its queued messages through a restart; only the message that failed is lost, and its sender learns why.

After too many restarts the supervisor gives up and stops all its children. One that is itself the child of another then counts as failed.'>
    <category: 'Actors'>

    Supervisor class >> oneForOne [
        "Restarts only the child that failed."
        ^self new
    ]

    Supervisor class >> oneForAll [
        "Restarts all the children."
        ^self new setStrategy: #oneForAll
    ]

    Supervisor class >> restForOne [
        "Restarts the child that failed and those added after it."
        ^self new setStrategy: #restForOne
    ]

    initialize [
        strategy := #oneForOne.
        children := #().
        lock := Mutex new.
        restartTimes := OrderedCollection new.
        shutdownTimeout := 5 seconds.
        exit := Future new.
        firstDelay := longestDelay := 0.
        self maxRestarts: 5 within: 10 seconds
    ]

    maxRestarts: count within: aDuration [
        maxRestarts := count.
        period := aDuration privateAsTimeLimit
    ]

    backoff: aDuration upTo: longest [
        "Wait before each restart: first for aDuration, and twice as long each time that a child soon fails again."
        firstDelay := aDuration privateAsTimeLimit.
        longestDelay := longest privateAsTimeLimit
    ]

    shutdownTimeout: aDuration [
        "How long #stop lets each child work off its mailbox."
        shutdownTimeout := aDuration
    ]

    add: name start: aBlock [
        "aBlock makes the child's object, now and at each restart. Answers the child's reference."
        ^lock critical: [
            | child |
            self isAlive ifFalse: [^self error: 'this supervisor has stopped'].
            (self at: name ifAbsent: [nil]) ifNotNil: [^AlreadyDefined signalOn: name].
            child := SupervisedChild named: name starter: aBlock supervisor: self.
            child start.
            children := self livingChildren copyWith: child.
            child actor reference]
    ]

    add: name startOnWorker: aBlock [
        "aBlock runs on a worker, where the object then lives. If that thread dies, the child restarts on another."
        ^self add: name start: [RemoteActor startWithValueOf: aBlock]
    ]

    at: name [ ^self at: name ifAbsent: [NotFound signalOn: name what: 'child'] ]

    at: name ifAbsent: aBlock [
        ^(self livingChildren detect: [:each | each name = name] ifNone: [^aBlock value]) actor reference
    ]

    children [ ^self livingChildren collect: [:each | each actor reference] ]

    isAlive [ ^exit isResolved not ]

    termination [
        "A Future of nil after #stop, or of the failure at which the supervisor gave up."
        ^exit
    ]

    stop [
        "Stop the children, the last added first, each after its queued messages."
        | stopper |
        stopper := [lock critical: [self shutDown: nil]] fork.
        (self children includes: Actor current) ifFalse: [stopper waitUntilTerminated]
    ]

    actorStarted [
        <category: 'private'>
        parent := Actor current.
        exit isResolved ifTrue: [self escalate: exit value]
    ]

    actorStopped: reason [
        <category: 'private'>
        parent := nil.
        self stop
    ]

    setStrategy: aSymbol [
        <category: 'private'>
        strategy := aSymbol
    ]

    livingChildren [
        <category: 'private'>
        ^children select: [:each | each actor isAlive]
    ]

    child: anActor failed: anException [
        "The failure may have come about in a start block, under the lock, so it is dealt with in a process of its own."
        <category: 'private'>
        | object |
        object := anActor target.
        [lock critical: [
            self livingChildren do: [:each |
                (each actor == anActor and: [each isDown not and: [anActor target == object]])
                    ifTrue: [self recover: each from: anException]]]] fork
    ]

    recover: aChild from: anException [
        <category: 'private'>
        | delay affected |
        self mayRestart ifFalse: [^self giveUpOn: aChild after: anException].
        delay := firstDelay * (2 raisedTo: ((aChild countRestartWithin: (period max: longestDelay)) - 1 min: 30))
            min: longestDelay.
        Logger warn: 'restarting ' , aChild actor name fields: {#reason -> anException messageText. #delayMs -> delay}.
        affected := self childrenAffectedBy: aChild.
        affected do: [:each | each actor hold].
        affected reverseDo: [:each | each takeDown: anException].
        delay = 0 ifTrue: [^self restart: affected].
        self restart: affected after: delay
    ]

    restart: someChildren after: milliseconds [
        "Stopping cuts the wait short."
        <category: 'private'>
        [exit
            valueWithin: milliseconds milliSeconds
            onTimeout: [lock critical: [self restart: someChildren]]] fork
    ]

    restart: someChildren [
        <category: 'private'>
        someChildren do: [:each |
            (each isDown and: [each actor isAlive]) ifTrue: [
                ([each start. nil] on: UnhandledError do: [:error | error asFailure])
                    ifNotNil: [:failure | ^self recover: each from: failure]]]
    ]

    childrenAffectedBy: aChild [
        <category: 'private'>
        strategy == #oneForOne ifTrue: [^{aChild}].
        strategy == #oneForAll ifTrue: [^self livingChildren].
        ^(children copyFrom: (children indexOf: aChild)) select: [:each | each actor isAlive]
    ]

    mayRestart [
        <category: 'private'>
        | now |
        now := Time millisecondClock.
        [restartTimes notEmpty and: [now - restartTimes first > period]] whileTrue: [restartTimes removeFirst].
        restartTimes addLast: now.
        ^restartTimes size <= maxRestarts
    ]

    giveUpOn: aChild after: anException [
        <category: 'private'>
        Logger
            error: 'giving up on %1 after %2 restarts within %3 ms' % {aChild actor name. maxRestarts. period}
            fields: {#reason -> anException messageText}.
        self shutDown: anException
    ]

    shutDown: reason [
        <category: 'private'>
        self livingChildren reverseDo: [:each |
            (reason isNil and: [each isDown not])
                ifTrue: [each actor stopWithin: shutdownTimeout]
                ifFalse: [each actor stopWithReason: reason]].
        (exit resolve: reason) ifTrue: [self escalate: reason]
    ]

    escalate: reason [
        <category: 'private'>
        (reason notNil and: [parent notNil]) ifTrue: [
            | control |
            control := parent actorControl.
            [control fail: reason] fork]
    ]
]
