Object subclass: HttpExchange [
    | request process |
    <comment: 'Private to HttpServer: the connection''s side of one request, and the process that handles it.'>
    <category: 'private'>
    <native: 'handle'>

    request [ ^request ]

    process [ ^process ]

    process: aProcess [ process := aProcess ]

    isAbandoned [
        "Whether the client has left, or has been answered by the server."
        <primitive: 'http.isAbandoned'>
    ]

    isWebSocket [
        <primitive: 'http.isWebSocket'>
    ]

    remoteAddress [
        <primitive: 'http.remoteAddress'>
    ]

    bodyStream [
        <primitive: 'http.bodyStream'>
    ]

    respond: status headers: list body: aStringOrByteArray [
        <primitive: 'http.respond'>
    ]

    respond: status headers: list size: byteCountOrNil [
        "Answers a stream for the body, or nil if none is wanted."
        <primitive: 'http.respondInPieces'>
    ]

    acceptWebSocket [
        "Answers nil if the handshake fails."
        <primitive: 'http.acceptWebSocket'>
    ]

    finish [
        "The handler has ended. If it has not answered the client gets a 500, and half an answer is broken off."
        <primitive: 'http.finish'>
    ]
]
