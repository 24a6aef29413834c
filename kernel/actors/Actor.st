Object subclass: Actor [
    | reference exit watchers |
    <comment: 'The controls of an actor, which `aReference actorControl` answers, and on the class side the registry of actors by name.

An actor ends once, with a reason: nil after #stop, and otherwise an exception. Links, monitors and the registry all hang on that one event.'>
    <category: 'Actors'>

    Actor class >> new [ ^self shouldNotImplement ]

    Actor class >> current [
        "The reference of the actor whose message the active process is handling, or nil."
        <primitive: 'actor.current'>
    ]

    Actor class >> all [
        "The references of this thread's living actors."
        <primitive: 'actor.all'>
    ]

    Actor class >> register: aReference as: name [
        "The name holds on all threads until the actor ends. Answers aReference."
        aReference isActor ifFalse: [^WrongClass signalOn: aReference mustBe: ActorReference].
        (self named: name ifAbsent: [nil]) ifNotNil: [:holder |
            "News of an end on another thread may still be on its way."
            holder actorControl isAlive ifFalse: [ActorRegistry ask: #release:from: with: {name asString. holder}]].
        ActorRegistry ask: #register:as: with: {aReference. name asString}.
        ^aReference
    ]

    Actor class >> unregister: name [ ActorRegistry ask: #unregister: with: {name asString} ]

    Actor class >> named: name [ ^self named: name ifAbsent: [NotFound signalOn: name what: 'actor'] ]

    Actor class >> named: name ifAbsent: aBlock [
        ^(ActorRegistry ask: #at: with: {name asString}) ifNil: [aBlock value]
    ]

    Actor class >> registeredNames [ ^ActorRegistry ask: #names with: #() ]

    Actor class >> privateRun [
        "The whole life of a process that handles mail. A failure ends it, and is then given to the sender."
        <category: 'private'>
        [self privateHandleMail] on: UnhandledError do: [:error | self privateNoteFailure: error asFailure]
    ]

    Actor class >> privateHandleMail [
        <category: 'private'>
        <primitive: 'actor.handleMail'>
    ]

    Actor class >> privateNoteFailure: anException [
        <category: 'private'>
        <primitive: 'actor.noteFailure'>
    ]

    Actor class >> privateLogUnread: anException selector: aString [
        <category: 'private'>
        Logger error: anException fields: {#unread -> aString}
    ]

    reference [ ^reference ]

    name [ ^self subclassResponsibility ]

    isAlive [ ^self subclassResponsibility ]

    termination [
        "A Future of the reason why the actor has ended."
        ^exit ifNil: [[exit ifNil: [exit := Future new]] valueUninterruptably]
    ]

    stop [
        "Refuse new messages, and end after the queued ones. Waits for that, unless the actor itself asks."
        ^self subclassResponsibility
    ]

    stopWithin: aDuration [
        "Like #stop, but kill the actor if it takes longer."
        [self stop]
            valueWithin: aDuration
            onTimeout: [self stopWithReason: (ActorStopped because: self name , ' did not stop in time')]
    ]

    kill [
        "Terminate the message being handled, and end the actor. A supervisor restarts it."
        self fail: (ActorStopped because: self name , ' was killed')
    ]

    fail: anException [
        "Like #kill, with anException as the reason."
        ^self subclassResponsibility
    ]

    whenStopped: aBlock [
        "Have aBlock evaluated with the reason, in a new process, when the actor has ended."
        self at: Object new whenStopped: aBlock
    ]

    monitor: aReference [
        "When that actor has ended, the receiver's gets the message #actorDown:reason:."
        aReference actorControl at: #monitor -> reference whenStopped: [:reason |
            self termination isResolved ifFalse: [reference actorDown: aReference reason: reason]]
    ]

    demonitor: aReference [ aReference actorControl forget: #monitor -> reference ]

    linkTo: aReference [
        "From now on a failure in either actor ends it, and the other one too."
        self follow: aReference actorControl.
        aReference actorControl follow: self
    ]

    unlinkFrom: aReference [
        aReference actorControl forget: #link -> reference.
        self forget: #link -> aReference
    ]

    printOn: aStream [ aStream nextPut: $<; nextPutAll: self name; nextPut: $> ]

    follow: anActor [
        <category: 'private'>
        self stopsOnFailure: true.
        anActor at: #link -> reference whenStopped: [:reason |
            self forget: #link -> anActor reference.
            reason ifNotNil: [self fail: reason]]
    ]

    at: key whenStopped: aBlock [
        <category: 'private'>
        | isWatching |
        isWatching := [
            self termination isResolved not and: [
                watchers ifNil: [watchers := Dictionary new].
                watchers at: key put: aBlock.
                true]] valueUninterruptably.
        isWatching ifFalse: [self notify: aBlock]
    ]

    forget: key [
        <category: 'private'>
        [watchers ifNotNil: [watchers removeKey: key ifAbsent: [nil]]] valueUninterruptably
    ]

    announceEnd: reason [
        "The watchers start before those who wait for the end go on."
        <category: 'private'>
        [
            watchers ifNotNil: [watchers do: [:each | self notify: each]].
            watchers := nil.
            self termination resolve: reason
        ] valueUninterruptably
    ]

    announceEndTo: anIsolate [
        <category: 'private'>
        self at: anIsolate whenStopped: [:reason |
            (anIsolate send: #actor:ended: to: RemoteActor with: {reference} giving: reason) wait failure]
    ]

    notify: aBlock [
        <category: 'private'>
        [aBlock cull: self termination value] fork
    ]
]
