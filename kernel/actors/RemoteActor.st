Actor subclass: RemoteActor [
    | isolate name credit isWatched |
    <comment: 'The controls of an actor on another thread, which also carry the messages there. Arguments cross as the objects of an offloaded block do, and answers come back as ordinary objects.

A thread sends only as many messages as the mailbox has said it can take, and then asks again. That is what holds its senders back.'>
    <category: 'Actors'>

    Watched := nil.

    RemoteActor class >> for: aReference [
        <category: 'private'>
        ^self basicNew setReference: aReference
    ]

    RemoteActor class >> startWith: anObject [
        <category: 'private'>
        ^(Isolate leastLoaded send: #adopt: to: self with: #() giving: anObject) privateValueOrCancel
    ]

    RemoteActor class >> startWithValueOf: aBlock [
        <category: 'private'>
        ^(Isolate leastLoaded send: #adoptValueOf: to: self with: {aBlock}) privateValueOrCancel
    ]

    RemoteActor class >> adopt: anObject [
        <category: 'private'>
        ^anObject asActor
    ]

    RemoteActor class >> adoptValueOf: aBlock [
        <category: 'private'>
        ^aBlock value asActor
    ]

    RemoteActor class >> actor: aReference ended: reason [
        <category: 'private'>
        aReference actorControl announceEnd: reason.
        ^nil
    ]

    RemoteActor class >> watchedOn: anIsolate [
        "The actors there whose end this thread waits to hear of."
        <category: 'private'>
        Watched ifNil: [Watched := Dictionary new].
        ^Watched at: anIsolate ifAbsentPut: [
            anIsolate whenLost: [:cause |
                [(Watched at: anIsolate ifAbsent: [#()]) asArray do: [:each |
                    each announceEnd: (WorkerLost new messageText: cause)].
                Watched removeKey: anIsolate ifAbsent: [nil]] valueUninterruptably].
            IdentitySet new]
    ]

    name [
        ^name ifNil: [name := (self ask: #name ifLost: ['actor']) , ' on ' , isolate printString]
    ]

    name: aString [
        self ask: #name: with: aString.
        name := nil
    ]

    isolateId [ ^isolate id ]
    isAlive [ ^(exit isNil or: [exit isResolved not]) and: [self ask: #isAlive ifLost: [false]] ]
    mailboxSize [ ^self ask: #mailboxSize ifLost: [0] ]
    mailboxLimit [ ^self ask: #mailboxLimit ifLost: [nil] ]
    handledCount [ ^self ask: #handledCount ifLost: [0] ]
    priority [ ^(self request: #priority with: #()) value ]
    priority: anInteger [ self ask: #priority: with: anInteger ]
    stopsOnFailure: aBoolean [ self ask: #stopsOnFailure: with: aBoolean ]

    mailboxLimit: countOrNil [
        self ask: #mailboxLimit: with: countOrNil.
        credit := 0
    ]

    termination [
        [isWatched ifNil: [self watch]] valueUninterruptably.
        ^super termination
    ]

    stop [
        self ask: #stop ifLost: [].
        self termination wait
    ]

    fail: anException [ self ask: #fail: with: anException ]

    forward: aMessage [
        <category: 'private'>
        credit > 0 ifFalse: [credit := self ask: #awaitCredit ifLost: [1]].
        credit := credit - 1.
        ^self
            logUnread: (isolate
                privateSendInOrder: #privateForward:arguments:
                to: reference
                with: {aMessage selector. aMessage arguments})
            selector: aMessage selector
    ]

    stopWithReason: anException [
        <category: 'private'>
        self ask: #stopWithReason: with: anException
    ]

    greet [
        <category: 'private'>
        self ask: #greet ifLost: []
    ]

    setReference: aReference [
        <category: 'private'>
        reference := aReference.
        isolate := Isolate of: aReference.
        credit := 0
    ]

    watch [
        <category: 'private'>
        isWatched := true.
        (RemoteActor watchedOn: isolate) add: self.
        (self request: #announceEndTo: with: {Isolate current}) onError: []
    ]

    announceEnd: reason [
        <category: 'private'>
        [super announceEnd: reason.
        (Watched at: isolate ifAbsent: [nil]) ifNotNil: [:watched | watched remove: self ifAbsent: [nil]]]
            valueUninterruptably
    ]

    request: selector with: arguments [
        "It goes in order with the messages."
        <category: 'private'>
        ^isolate privateSendInOrder: #privateControl:arguments: to: reference with: {selector. arguments}
    ]

    ask: selector ifLost: aBlock [
        <category: 'private'>
        ^[(self request: selector with: #()) value] on: WorkerLost do: [:error | aBlock value]
    ]

    ask: selector with: argument [
        <category: 'private'>
        [(self request: selector with: {argument}) value] on: WorkerLost do: [:error | nil]
    ]

    logUnread: aFuture selector: aSymbol [
        "Answers aFuture."
        <category: 'private'>
        <primitive: 'actor.logUnread'>
    ]
]
