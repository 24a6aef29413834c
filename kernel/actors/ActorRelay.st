Object subclass: ActorRelay [
    | inner outer isRetired |
    <comment: 'Private to Supervisor: stands between a child and the actor, usually on a worker, that does its work. The mail stays in the child''s own mailbox and is passed on one message at a time, so the death of a thread costs only the message in hand.'>
    <category: 'private'>

    ActorRelay class >> from: anActor to: aReference [
        ^ActorReference forwardingTo: (self new setOuter: anActor inner: aReference)
    ]

    setOuter: anActor inner: aReference [
        outer := anActor.
        inner := aReference.
        isRetired := false.
        inner actorControl
            stopsOnFailure: true;
            whenStopped: [:reason |
                isRetired ifFalse: [outer post: #innerStopped: to: self arguments: {reason} first: true]];
            greet
    ]

    forward: aMessage [
        | reply answer |
        reply := aMessage sendTo: inner.
        answer := [reply value] ifCurtailed: [reply onError: []].
        ^answer == inner ifTrue: [outer reference] ifFalse: [answer]
    ]

    innerStopped: reason [
        "This runs in the child's turn, so no message is in hand."
        isRetired ifTrue: [^self].
        reason ifNil: [outer stop] ifNotNil: [outer hold; reportFailure: reason]
    ]

    retire: reason [
        isRetired := true.
        reason ifNil: [inner actorControl stop] ifNotNil: [inner actorControl stopWithReason: reason]
    ]
]
