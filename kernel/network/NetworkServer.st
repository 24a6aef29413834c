Object subclass: NetworkServer [
    | listener host dispatcher priority maxConnections stopTimeout |
    <comment: 'A server that gives each client a process of its own. It keeps the program alive from #listenOn: until #stop. Set its limits before it listens.'>
    <category: 'Network'>

    NetworkServer class >> defaultMaxConnections [
        <category: 'private'>
        ^16384
    ]

    initialize [
        host := '127.0.0.1'.
        maxConnections := NetworkServer defaultMaxConnections.
        stopTimeout := 10 seconds
    ]

    host [ ^host ]

    host: aString [
        "The address to listen on. '0.0.0.0' lets other machines connect."
        self checkNotListening.
        host := aString
    ]

    priority: anInteger [
        "The priority of the handlers. It is that of the sender of #listenOn: otherwise."
        priority := anInteger
    ]

    maxConnections: count [
        self checkNotListening.
        maxConnections := count
    ]

    stopTimeout: aDuration [
        "How long #stop and SIGTERM wait for the work in flight."
        self checkNotListening.
        stopTimeout := aDuration
    ]

    listenOn: port host: aString [ self host: aString; listenOn: port ]

    listenOn: port [
        "Start serving, and answer at once. Port 0 picks a free one."
        | opened |
        self checkNotListening.
        priority ifNil: [priority := Processor activePriority].
        opened := self openListenerOn: port.
        opened drainOnSignalWithin: stopTimeout privateAsTimeLimit.
        listener := opened.
        dispatcher := [[self dispatchFrom: opened] ifCurtailed: [opened abort]] newProcess.
        dispatcher name: self printString; priority: (priority max: Processor highIOPriority); resume
    ]

    isListening [ ^listener notNil ]

    port [ ^listener ifNotNil: [listener port] ]

    connectionCount [ ^listener ifNil: [0] ifNotNil: [listener connectionCount] ]

    stop [ self stopWithin: stopTimeout ]

    stopWithin: aDuration [
        "Accept no more, let the work in flight finish, and terminate what is left of it after aDuration."
        | stopping limit |
        limit := aDuration privateAsTimeLimit.
        stopping := listener ifNil: [^self].
        listener := nil.
        stopping drain.
        ((self handlersOf: stopping) includes: Processor activeProcess)
            ifTrue: [[self finishStopping: stopping within: limit] fork]
            ifFalse: [self finishStopping: stopping within: limit]
    ]

    waitUntilStopped [ dispatcher ifNotNil: [dispatcher waitUntilTerminated] ]

    printOn: aStream [
        aStream print: self class.
        self port ifNotNil: [:port | aStream nextPutAll: ' on '; nextPutAll: host; nextPut: $:; print: port]
    ]

    finishStopping: aListener within: milliseconds [
        <category: 'private'>
        | stragglers |
        [aListener awaitQuietWithin: milliseconds] ensure: [
            stragglers := self handlersOf: aListener.
            stragglers do: [:each | each requestTermination].
            aListener abort].
        stragglers do: [:each | each terminateWithin: 1 seconds]
    ]

    newHandler: aBlock [
        <category: 'private'>
        ^aBlock newProcess priority: priority; timeSliced: true; yourself
    ]

    checkNotListening [
        <category: 'private'>
        self isListening ifTrue: [self error: self printString , ' is listening already; set it up before #listenOn:']
    ]

    openListenerOn: port [
        <category: 'private'>
        ^self subclassResponsibility
    ]

    dispatchFrom: aListener [
        <category: 'private'>
        ^self subclassResponsibility
    ]

    handlersOf: aListener [
        "The processes that are serving clients."
        <category: 'private'>
        ^self subclassResponsibility
    ]
]
