Actor subclass: LocalActor [
    | supervisor isEnding |
    <comment: 'The controls of an actor whose mailbox is on this thread.

The actor''s object may define #actorStopped:, which it gets with the reason as its last message.'>
    <category: 'Actors'>
    <native: 'handle'>

    name [
        <primitive: 'actor.name'>
    ]

    name: aString [
        "What logs and reports call the actor."
        <primitive: 'actor.setName'>
    ]

    isAlive [ ^exit isNil or: [exit isResolved not] ]

    isolateId [ ^Processor isolateId ]

    mailboxSize [
        "How many messages wait."
        <primitive: 'actor.size'>
    ]

    mailboxLimit [
        <primitive: 'actor.limit'>
    ]

    mailboxLimit: countOrNil [
        "While so many messages wait, a sender waits too."
        countOrNil = 0 ifTrue: [^InvalidArgument signalOn: 0 reason: 'a mailbox must hold at least one message'].
        self setLimit: countOrNil
    ]

    handledCount [
        <primitive: 'actor.handled'>
    ]

    process [
        "The process that is handling a message, or nil."
        <primitive: 'actor.process'>
    ]

    priority [
        <primitive: 'actor.priority'>
    ]

    priority: anInteger [
        Processor privateCheckPriority: anInteger.
        self setPriority: anInteger
    ]

    stopsOnFailure: aBoolean [
        "Whether a message that fails ends the actor, as it does one that is linked or supervised."
        <primitive: 'actor.setStopsOnFailure'>
    ]

    stop [
        [self isClosed ifFalse: [self close; post: #endWith: to: self arguments: {nil} first: false]]
            valueUninterruptably.
        self isCurrent ifFalse: [self termination wait]
    ]

    fail: anException [
        self hold; apart: [self privateCrash: anException]
    ]

    stopWithReason: reason [
        "End the actor now, whether it is supervised or not."
        <category: 'private'>
        self hold; apart: [self endWith: reason]
    ]

    apart: aBlock [
        "Ending an actor terminates its process, which may be the active one, and must not stop half way."
        <category: 'private'>
        aBlock fork waitUntilTerminated
    ]

    isCurrent [
        <category: 'private'>
        ^Actor current == reference
    ]

    privateCrash: anException [
        "Also sent by the runtime, in a new process, when a message has failed."
        <category: 'private'>
        (supervisor isNil or: [self isClosed]) ifTrue: [^self endWith: anException].
        self reportFailure: anException; interrupt
    ]

    reportFailure: anException [
        <category: 'private'>
        supervisor child: self failed: anException
    ]

    forward: aMessage [
        "For a message from another thread, which has been told that there is room."
        <category: 'private'>
        ^self post: aMessage selector to: nil arguments: aMessage arguments first: false
    ]

    endWith: reason [
        <category: 'private'>
        ([isEnding isNil and: [isEnding := true]] valueUninterruptably) ifFalse: [^self termination wait].
        [self close; hold; retireObject: reason] ensure: [
            self failMailWith: (ActorStopped because: self name , ' has stopped').
            self announceEnd: reason]
    ]

    retireObject: reason [
        "With the mailbox held: terminate the message being handled, and take leave of the actor's object."
        <category: 'private'>
        | object |
        self interrupt.
        [object := self target. self holdWith: nil] valueUninterruptably.
        [[self takeLeaveOf: object reason: reason] valueWithin: self graceTime]
            on: UnhandledError
            do: [:error | Logger error: error exception]
    ]

    takeLeaveOf: anObject reason: reason [
        <category: 'private'>
        anObject isActor ifTrue: [^anObject actorControl retire: reason].
        (anObject respondsTo: #actorStopped:) ifTrue: [anObject actorStopped: reason]
    ]

    interrupt [
        <category: 'private'>
        self process ifNotNil: [:process |
            process == Processor activeProcess ifFalse: [process terminateWithin: self graceTime]]
    ]

    graceTime [
        "For cleanups, and for #actorStopped:."
        <category: 'private'>
        ^5 seconds
    ]

    supervisor: aSupervisor [
        <category: 'private'>
        supervisor := aSupervisor.
        self stopsOnFailure: true
    ]

    startObject: anObject [
        "Let the held actor go on with a new object."
        <category: 'private'>
        [isEnding ifNil: [self holdWith: anObject; greet; resumeWith: anObject]] valueUninterruptably
    ]

    greet [
        <category: 'private'>
        (self target respondsTo: #actorStarted) ifTrue: [self post: #actorStarted to: nil arguments: #() first: true]
    ]

    awaitCredit [
        "Wait for room, and answer how many messages another thread may send before it asks again."
        <category: 'private'>
        self awaitRoom.
        ^self mailboxLimit ifNil: [1000] ifNotNil: [:limit | limit - self mailboxSize max: 1]
    ]

    post: selector to: receiverOrNil arguments: anArray first: aBoolean [
        <category: 'private'>
        <primitive: 'actor.post'>
        ^WrongArgumentCount signal
    ]

    target [
        <category: 'private'>
        <primitive: 'actor.target'>
    ]

    holdWith: anObject [
        <category: 'private'>
        <primitive: 'actor.holdWith'>
    ]

    resumeWith: anObject [
        <category: 'private'>
        <primitive: 'actor.resumeWith'>
    ]

    hold [
        <category: 'private'>
        <primitive: 'actor.hold'>
    ]

    close [
        <category: 'private'>
        <primitive: 'actor.close'>
    ]

    isClosed [
        <category: 'private'>
        <primitive: 'actor.isClosed'>
    ]

    awaitRoom [
        <category: 'private'>
        <primitive: 'actor.awaitRoom'>
    ]

    failMailWith: anException [
        <category: 'private'>
        <primitive: 'actor.failMail'>
    ]

    setLimit: countOrNil [
        <category: 'private'>
        <primitive: 'actor.setLimit'>
    ]

    setPriority: anInteger [
        <category: 'private'>
        <primitive: 'actor.setPriority'>
    ]
]
