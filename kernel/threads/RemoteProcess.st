Process subclass: RemoteProcess [
    | work isolate |
    <category: 'Threads'>
    <comment: 'What #forkOnWorker answers. The block runs in a process on the worker. I am a process here that waits for that one and ends with it, and I pass on the messages that control it. So exit actions run here, and cleanups there.'>

    RemoteProcess class >> privateFor: aBlock priority: priority on: anIsolate [
        <category: 'private'>
        | work process |
        work := anIsolate offload: aBlock at: priority.
        (work hasFailed and: [work privateWasSent not]) ifTrue: [work value].
        process := self for: [process privateFollow] priority: priority.
        process privateWork: work isolate: anIsolate; privateOrigin: aBlock.
        ^process privateStart
    ]

    isolate [ ^isolate ]

    state [ ^self privateAsk: #state with: #() ifEnded: [self privateCatchUp. super state] ]
    waitDescription [ ^self privateAsk: #waitDescription with: #() ifEnded: [nil] ]
    cpuTime [ ^self privateAsk: #cpuTime with: #() ifEnded: [super cpuTime] ]
    switchCount [ ^self privateAsk: #switchCount with: #() ifEnded: [super switchCount] ]
    stackDepth [ ^self privateAsk: #stackDepth with: #() ifEnded: [0] ]
    isTimeSliced [ ^self privateAsk: #isTimeSliced with: #() ifEnded: [true] ]
    stackLimit [ ^self privateAsk: #stackLimit with: #() ifEnded: [super stackLimit] ]

    isTerminated [
        work isResolved ifTrue: [self privateCatchUp].
        ^super state == #dead
    ]

    name [
        "The block may have named its own process."
        (self privateAsk: #name with: #() ifEnded: [nil]) ifNotNil: [:name | super name: name].
        ^super name
    ]

    name: aString [
        super name: aString displayString.
        self privateTell: #name: with: {super name}
    ]

    priority: anInteger [
        super priority: anInteger.
        self privateTell: #priority: with: {anInteger}
    ]

    daemon: aBoolean [
        super daemon: aBoolean.
        self privateTell: #daemon: with: {aBoolean}
    ]

    timeSliced: aBoolean [ self privateTell: #timeSliced: with: {aBoolean} ]
    stackLimit: anInteger [ self privateTell: #stackLimit: with: {anInteger} ]
    suspend [ self privateTell: #suspend with: #() ]
    stop [ self privateTell: #stop with: #() ]
    waitUntilSuspended [ self privateTell: #waitUntilSuspended with: #() ]
    interruptWith: aBlock [ self privateTell: #interruptWith: with: {aBlock} ]
    queueInterrupt: aBlock [ self privateTell: #queueInterrupt: with: {aBlock} ]

    resume [
        self privateAsk: #resume with: #() ifEnded: [self privateCatchUp. super resume]
    ]

    terminate [
        self privateTell: #terminate with: #().
        work isResolved ifTrue: [self privateCatchUp]
    ]

    requestTermination [
        (work privateControl: #requestTermination with: #()) ifNotNil: [:request | request onError: []]
    ]

    terminateNoSignal [
        self privateTell: #terminateNoSignal with: #().
        self privateCatchUp
    ]

    restart [
        ^InvalidState signalOn: self reason: 'a process on a worker cannot be restarted: fork its block again'
    ]

    privateWork: aFuture isolate: anIsolate [
        <category: 'private'>
        work := aFuture privateFollower: self.
        isolate := anIsolate
    ]

    privateStart [
        "Should I be terminated directly, even before I have run, the process on the worker goes too."
        <category: 'private'>
        super exitAction: [work cancel].
        super resume
    ]

    privateFollow [
        <category: 'private'>
        work wait isCancelled ifFalse: [work value]
    ]

    privateCatchUp [
        "The process on the worker has ended, so I have only to notice, which must not depend on my priority."
        <category: 'private'>
        (self == Processor activeProcess or: [super state == #dead]) ifTrue: [^self].
        super priority: (self priority max: Processor activePriority).
        self waitUntilTerminated
    ]

    privateTell: selector with: arguments [
        <category: 'private'>
        self privateAsk: selector with: arguments ifEnded: []
    ]

    privateAsk: selector with: arguments ifEnded: aBlock [
        <category: 'private'>
        | request |
        request := (work privateControl: selector with: arguments) ifNil: [^aBlock value].
        [request wait] ifCurtailed: [request cancel].
        (request isCancelled or: [request failure isKindOf: WorkerLost]) ifTrue: [^aBlock value].
        ^request value
    ]
]
