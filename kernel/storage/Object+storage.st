Object extend [
    binaryRepresentationObject [
        "Override this to have another object stored instead. Once loaded, that gets #reconstructOriginalObject."
        ^self
    ]

    preStore [
        "Sent before the receiver is stored."
    ]

    postStore [
        "Sent after a receiver that defines #preStore has been stored."
        self postLoad
    ]

    postLoad [
        "Sent when the receiver and all that it holds have been loaded."
    ]

    privateIsOfThisRun [
        "Whether the receiver makes no sense in another run, because part of it lives in the host."
        <category: 'private'>
        <primitive: 'storage.hasHostState'>
    ]
]

NetworkServer extend [
    privateIsOfThisRun [ ^self isListening ]
]

Supervisor extend [
    privateIsOfThisRun [ ^true ]
]

Semaphore extend [
    binaryRepresentationObject [ ^DumperRecipe send: #new: to: self class with: {self excessSignals} ]
]

Mutex extend [
    binaryRepresentationObject [ ^DumperRecipe send: #new to: self class with: #() ]
]

SharedQueue extend [
    binaryRepresentationObject [
        ^DumperRecipe
            send: #queue:bound:elements:isClosed:
            to: DumperRecipe
            with: {self class. self bound. self asArray. self isClosed}
    ]
]

Future extend [
    binaryRepresentationObject [
        ^self hasValue ifTrue: [DumperRecipe send: #value: to: Future with: {self value}] ifFalse: [self]
    ]
]

Process extend [
    binaryRepresentationObject [
        (self isRestartable and: [self startBlock notNil and: [self isTerminated not]]) ifFalse: [^self].
        ^DumperRecipe
            send: #processFor:name:priority:isDaemon:isTimeSliced:
            to: DumperRecipe
            with: {self startBlock. self name. self priority. self isDaemon. self isTimeSliced}
    ]
]

WeakReference extend [
    binaryRepresentationObject [
        | variables |
        variables := (1 to: self class instSize) collect: [:index | self instVarAt: index].
        ^DumperRecipe
            send: #weak:variables:target:payload:
            to: DumperRecipe
            with: {self class. variables. self value. self privatePayload}
    ]
]

CompiledMethod extend [
    binaryRepresentationObject [ ^DumperRecipe send: #>> to: self methodClass with: {self selector} ]
]

LocalActor extend [
    privateRecipe [
        <category: 'private'>
        (self isAlive and: [self target notNil and: [supervisor isNil]]) ifFalse: [^nil].
        ^DumperRecipe
            send: #actorOn:name:mailboxLimit:priority:
            to: DumperRecipe
            with: {self target. self name. self mailboxLimit. self priority}
    ]
]
