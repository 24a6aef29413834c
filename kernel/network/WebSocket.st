Object subclass: WebSocket [
    | request |
    <comment: 'Either end of a WebSocket. A text message is a String and a binary one a ByteArray. Any number of processes may send at once.'>
    <category: 'Network'>
    <native: 'handle'>

    WebSocket class >> connectTo: url [ ^self connectTo: url maxMessageSize: 64 * 1024 * 1024 ]

    WebSocket class >> connectTo: url maxMessageSize: byteCount [
        | socket |
        socket := self basicNew connectTo: url maxMessageSize: byteCount.
        [socket timeout: 30 seconds; awaitEstablished; timeout: nil] ifCurtailed: [socket abort].
        ^socket
    ]

    request [
        "At the server's end, the HttpRequest that opened it."
        ^request
    ]

    next [
        "Wait for the next message. nil once the socket is closed."
        <primitive: 'webSocket.next'>
    ]

    do: aBlock [
        | message |
        [(message := self next) isNil] whileFalse: [aBlock value: message]
    ]

    nextPut: aStringOrByteArray [
        "Waits, after sending, for as long as the other end is too far behind."
        <primitive: 'webSocket.send'>
    ]

    receive [ ^self next ]

    send: aStringOrByteArray [ self nextPut: aStringOrByteArray ]

    timeout: aDuration [
        "Have each later wait signal TimedOut if it lasts longer. nil means no limit."
        self timeoutMilliseconds: (aDuration ifNil: [0] ifNotNil: [aDuration privateAsTimeLimit])
    ]

    isOpen [
        <primitive: 'webSocket.isOpen'>
    ]

    closeCode [
        "nil until the socket has closed."
        <primitive: 'webSocket.closeCode'>
    ]

    close [ self closeWithCode: 1000 reason: '' ]

    closeWithCode: anInteger reason: aString [
        <primitive: 'webSocket.close'>
    ]

    abort [
        "Drop the connection without a word."
        <primitive: 'webSocket.abort'>
    ]

    setRequest: aRequest [
        <category: 'private'>
        request := aRequest
    ]

    connectTo: url maxMessageSize: byteCount [
        <category: 'private'>
        <primitive: 'webSocket.connect'>
    ]

    awaitEstablished [
        <category: 'private'>
        <primitive: 'webSocket.awaitEstablished'>
    ]

    timeoutMilliseconds: anInteger [
        <category: 'private'>
        <primitive: 'webSocket.setTimeout'>
    ]
]
