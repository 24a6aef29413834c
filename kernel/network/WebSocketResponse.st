HttpResponse subclass: WebSocketResponse [
    | request handler |
    <comment: 'Private to HttpServer: the answer that turns a connection into a WebSocket. Middleware sees it like any other, and may answer something else.'>
    <category: 'private'>

    WebSocketResponse class >> for: aRequest handler: aBlock [
        aRequest isWebSocket ifFalse: [^(HttpResponse refusal: 426) headerAt: 'Upgrade' put: 'websocket'].
        ^self new setRequest: aRequest handler: aBlock
    ]

    setRequest: aRequest handler: aBlock [
        status := 101.
        request := aRequest.
        handler := aBlock
    ]

    sendOn: anExchange [
        | socket |
        socket := (anExchange acceptWebSocket ifNil: [^self]) setRequest: request.
        [handler cull: socket cull: request]
            on: NetworkError
            do: [:error | socket isOpen ifTrue: [error pass] ifFalse: [Logger info: error messageText]].
        socket close
    ]
]
