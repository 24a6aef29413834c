Object subclass: SupervisedChild [
    | name starter actor failure startTime quickRestarts |
    <comment: 'Private to Supervisor: one child. Its actor, and so its mailbox and its reference, stay the same through restarts; only the object behind them is replaced.'>
    <category: 'private'>

    SupervisedChild class >> named: name starter: aBlock supervisor: aSupervisor [
        ^self new setName: name starter: aBlock supervisor: aSupervisor
    ]

    setName: anObject starter: aBlock supervisor: aSupervisor [
        name := anObject.
        starter := aBlock.
        quickRestarts := 0.
        actor := nil asActor actorControl.
        actor hold; name: 'actor ' , name displayString; supervisor: aSupervisor
    ]

    name [ ^name ]

    actor [ ^actor ]

    isDown [ ^failure notNil ]

    start [
        | object |
        object := starter value.
        object isActor ifTrue: [object := ActorRelay from: actor to: object].
        startTime := Time millisecondClock.
        failure := nil.
        actor startObject: object
    ]

    takeDown: anException [
        failure := anException.
        actor hold; retireObject: anException
    ]

    countRestartWithin: milliseconds [
        "Answer how many times in a row the child has failed within so long of its start."
        Time millisecondClock - startTime > milliseconds ifTrue: [quickRestarts := 0].
        ^quickRestarts := quickRestarts + 1
    ]
]
