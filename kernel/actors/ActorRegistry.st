Object subclass: ActorRegistry [
    | actors |
    <comment: 'Private to Actor: the names of actors. There is one registry, on the main thread.'>
    <category: 'private'>

    Current := nil.

    ActorRegistry class >> ask: selector with: arguments [
        Processor isolateId = 0 ifFalse: [^(Isolate home send: #ask:with: to: self with: {selector. arguments}) value].
        ^[(Current ifNil: [Current := self new]) perform: selector withArguments: arguments] valueUninterruptably
    ]

    initialize [ actors := Dictionary new ]

    at: name [
        "An actor's name is free from the moment it has ended, though the watcher that removes it may not have run."
        ^actors at: name ifPresent: [:reference | reference actorControl termination isResolved ifFalse: [reference]]
    ]

    names [ ^(actors keys select: [:name | (self at: name) notNil]) sorted ]

    register: aReference as: name [
        ((self at: name) ifNil: [aReference]) == aReference ifFalse: [^AlreadyDefined signalOn: name].
        actors at: name copy put: aReference.
        aReference actorControl
            at: #name -> name
            whenStopped: [ActorRegistry ask: #release:from: with: {name. aReference}].
        ^nil
    ]

    release: name from: aReference [
        (actors at: name ifAbsent: [nil]) == aReference ifTrue: [actors removeKey: name].
        ^nil
    ]

    unregister: name [
        (actors removeKey: name ifAbsent: [^nil]) actorControl forget: #name -> name.
        ^nil
    ]
]
