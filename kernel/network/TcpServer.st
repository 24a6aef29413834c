NetworkServer subclass: TcpServer [
    | handler handlers maxLineLength idleTimeout |
    <comment: 'Evaluates a block for each TCP connection, with its Socket, in a process of its own, and closes the socket afterwards. A failure is logged and ends only its connection.

When the server stops, a handler that waits for input finds the input ended.'>
    <category: 'Network'>

    TcpServer class >> onConnection: aBlock [ ^self new onConnection: aBlock ]

    initialize [
        super initialize.
        handlers := IdentitySet new
    ]

    onConnection: aBlock [ handler := aBlock ]

    maxLineLength: byteCount [ maxLineLength := byteCount ]

    idleTimeout: aDuration [
        "End a connection on which one read or write waits longer. nil, the default, means no limit."
        idleTimeout := aDuration
    ]

    openListenerOn: port [
        <category: 'private'>
        handler ifNil: [^self error: 'a TcpServer needs #onConnection: before it listens'].
        ^ServerSocket port: port host: host maxConnections: maxConnections
    ]

    dispatchFrom: aListener [
        <category: 'private'>
        | socket |
        [(socket := aListener accept) isNil] whileFalse: [self start: socket]
    ]

    handlersOf: aListener [
        <category: 'private'>
        ^[handlers asArray] valueUninterruptably
    ]

    start: aSocket [
        <category: 'private'>
        | process |
        process := self newHandler: [self serve: aSocket].
        process exitAction: [[handlers remove: process] valueUninterruptably].
        [handlers add: process] valueUninterruptably.
        process name: aSocket name; resume
    ]

    serve: aSocket [
        <category: 'private'>
        aSocket closeAfter: [
            [maxLineLength ifNotNil: [aSocket maxLineLength: maxLineLength].
            handler value: (aSocket timeout: idleTimeout)]
                on: UnhandledError
                do: [:error | self logFailure: error exception]]
    ]

    logFailure: anException [
        "What a client can bring about is no fault of the server."
        <category: 'private'>
        ((anException isKindOf: IOError) or: [anException isKindOf: TimedOut])
            ifTrue: [Logger info: anException messageText]
            ifFalse: [Logger error: anException]
    ]
]
