Object subclass: Metrics [
    | stream |
    <comment: 'Figures about the running program, in the text format of Prometheus. HttpServer>>metricsAt: serves them.'>

    Metrics class >> text [ ^self new addProgram; contents ]

    Metrics class >> textFor: anHttpServer [ ^self new addProgram; addServer: anHttpServer; contents ]

    initialize [ stream := WriteStream on: String new ]

    contents [ ^stream contents ]

    add: name value: aNumber help: aString [
        "By Prometheus' convention, a name that ends with _total is a counter."
        stream nextPutAll: '# HELP %1 %2' % {name. aString}; nl.
        stream nextPutAll: '# TYPE %1 %2' % {name. (name endsWith: '_total') ifTrue: ['counter'] ifFalse: ['gauge']}; nl.
        stream nextPutAll: name; space; nextPutAll: aNumber asJson; nl
    ]

    addProgram [
        <category: 'private'>
        self figures do: [:each | self add: 'skein_' , each first value: each second help: each third]
    ]

    addServer: anHttpServer [
        <category: 'private'>
        self add: 'skein_http_connections' value: anHttpServer connectionCount help: 'Open connections.'.
        self add: 'skein_http_requests_total' value: anHttpServer requestCount help: 'Requests received.'
    ]

    figures [
        <category: 'private'>
        <primitive: 'log.figures'>
    ]
]
