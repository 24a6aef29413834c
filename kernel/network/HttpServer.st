NetworkServer subclass: HttpServer [
    | routes middleware limits certificate key |
    <comment: 'A web server. Each request is handled by the first route that matches it, in a process of its own, which may wait as it likes.

A handler gets the HttpRequest. It answers an HttpResponse, a String, a ByteArray, nil for no content, a Future of one of these, or anything else, which goes as JSON. It is terminated if its client leaves or its time runs out.'>
    <category: 'Network'>

    initialize [
        super initialize.
        routes := #().
        middleware := #().
        limits := Dictionary new.
        self maxBodySize: 8 * 1024 * 1024; maxHeaderSize: 16 * 1024; maxMessageSize: 1024 * 1024.
        self headerTimeout: 30 seconds; requestTimeout: 5 minutes; handlerTimeout: 60 seconds; idleTimeout: 60 seconds
    ]

    get: path do: aBlock [ self on: 'GET' path: path do: aBlock ]
    post: path do: aBlock [ self on: 'POST' path: path do: aBlock ]
    put: path do: aBlock [ self on: 'PUT' path: path do: aBlock ]
    patch: path do: aBlock [ self on: 'PATCH' path: path do: aBlock ]
    delete: path do: aBlock [ self on: 'DELETE' path: path do: aBlock ]
    any: path do: aBlock [ self on: nil path: path do: aBlock ]

    on: method path: path do: aBlock [
        routes := routes copyWith:
            (HttpRoute method: (method ifNotNil: [method asString asUppercase]) path: path handler: aBlock)
    ]

    get: path onWorkerDo: aBlock [ self on: 'GET' path: path onWorkerDo: aBlock ]
    post: path onWorkerDo: aBlock [ self on: 'POST' path: path onWorkerDo: aBlock ]

    on: method path: path onWorkerDo: aBlock [
        "aBlock runs on a worker thread, under the rules of #offload."
        self on: method path: path do: [:request |
            | future |
            future := HttpServer offload: aBlock with: request detached.
            [future value] ifCurtailed: [future cancel]]
    ]

    webSocket: path do: aBlock [
        "aBlock gets a WebSocket, which is closed when it ends."
        self get: path do: [:request | WebSocketResponse for: request handler: aBlock]
    ]

    serve: path from: directory [
        "Serve the files below directory, and no others, at the addresses below path."
        | files |
        files := StaticFiles in: directory.
        self get: path , '/*file' do: [:request | files answer: request]
    ]

    metricsAt: path [
        "Serve figures about the scheduler, the workers, memory and this server, for Prometheus."
        self get: path do: [(HttpResponse new contentType: 'text/plain; version=0.0.4; charset=utf-8')
            body: (Metrics textFor: self)]
    ]

    use: aBlock [
        "Add middleware. aBlock gets the request and a block that answers the HttpResponse to a request. The
         first added is the outermost."
        middleware := middleware copyWith: aBlock
    ]

    certificate: certificateFile key: keyFile [
        "Speak HTTPS. Both files are in PEM format."
        self checkNotListening.
        certificate := certificateFile asFile contents.
        key := keyFile asFile contents
    ]

    maxBodySize: byteCount [ self limit: #maxBodySize to: byteCount ]
    maxHeaderSize: byteCount [ self limit: #maxHeaderSize to: byteCount ]
    maxMessageSize: byteCount [ self limit: #maxMessageSize to: byteCount ]
    headerTimeout: aDuration [ self limit: #headerTimeout toTime: aDuration ]
    requestTimeout: aDuration [ self limit: #requestTimeout toTime: aDuration ]
    handlerTimeout: aDuration [ self limit: #handlerTimeout toTime: aDuration ]
    idleTimeout: aDuration [ self limit: #idleTimeout toTime: aDuration ]

    url [
        | address |
        address := (host includes: $:) ifTrue: ['[' , host , ']'] ifFalse: [host].
        ^(certificate ifNil: ['http://'] ifNotNil: ['https://']) , address , ':' , self port printString
    ]

    requestCount [ ^listener ifNil: [0] ifNotNil: [listener requestCount] ]

    HttpServer class >> offload: aBlock with: aRequest [
        "A method of its own, so that the block takes nothing else along."
        <category: 'private'>
        ^[(aBlock cull: aRequest copy) asHttpResponse] offload
    ]

    limit: name to: anInteger [
        <category: 'private'>
        self checkNotListening.
        (anInteger isInteger and: [anInteger > 0])
            ifFalse: [^InvalidArgument signalOn: anInteger reason: 'not a positive integer'].
        limits at: name put: anInteger
    ]

    limit: name toTime: aDurationOrNil [
        <category: 'private'>
        self checkNotListening.
        limits at: name put: (aDurationOrNil ifNil: [0] ifNotNil: [aDurationOrNil privateAsTimeLimit])
    ]

    openListenerOn: port [
        <category: 'private'>
        | pairs |
        self limit: #maxConnections to: maxConnections.
        pairs := limits associations gather: [:each | {each key. each value}].
        ^(HttpListener new openWithLimits: pairs certificate: certificate key: key) listenOn: port host: host
    ]

    handlersOf: aListener [
        <category: 'private'>
        ^(aListener exchanges collect: [:each | each process]) copyWithout: nil
    ]

    dispatchFrom: aListener [
        <category: 'private'>
        | exchange |
        [(exchange := aListener nextExchange) isNil] whileFalse: [
            exchange isAbandoned
                ifTrue: [exchange process ifNotNil: [:process | process requestTermination]]
                ifFalse: [self start: exchange]]
    ]

    start: anExchange [
        <category: 'private'>
        | process |
        process := self newHandler: [self serve: anExchange].
        anExchange process: process.
        process name: 'HTTP handler'; resume
    ]

    serve: anExchange [
        <category: 'private'>
        [[(self answer: anExchange request from: 1) sendOn: anExchange]
            on: UnhandledError
            do: [:error | self handleFailure: error exception of: anExchange]]
                ensure: [anExchange finish]
    ]

    answer: aRequest from: index [
        "The response of the middleware from index on, and of the routes."
        <category: 'private'>
        ^[index > middleware size
            ifTrue: [self route: aRequest]
            ifFalse: [((middleware at: index)
                value: aRequest
                value: [:request | self answer: request from: index + 1]) asHttpResponse]]
                on: HttpError
                do: [:error | error asHttpResponse]
    ]

    route: aRequest [
        <category: 'private'>
        | segments allowed |
        segments := aRequest segments ifNil: [^HttpResponse refusal: 400].
        routes do: [:each | ((each matches: segments) and: [each accepts: aRequest]) ifTrue: [^each answer: aRequest]].
        allowed := ((routes select: [:each | each matches: segments]) collect: [:each | each method]) asSet.
        allowed isEmpty ifTrue: [^HttpResponse notFound].
        (allowed includes: 'GET') ifTrue: [allowed add: 'HEAD'].
        ^(HttpResponse refusal: 405) headerAt: 'Allow' put: (', ' join: allowed sorted)
    ]

    handleFailure: anException of: anExchange [
        <category: 'private'>
        | request |
        anExchange isAbandoned ifTrue: [^self].
        request := anExchange request.
        Logger error: anException fields: {#method -> request method. #path -> request path}
    ]
]
