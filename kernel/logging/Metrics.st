Object subclass: Metrics [
    | stream |
    <comment: 'Figures about the running program, in the text format of Prometheus. HttpServer>>metricsAt: serves them.'>
    <category: 'Logging'>

    Metrics class >> text [ ^self new addProgram; contents ]

    Metrics class >> textFor: anHttpServer [ ^self new addProgram; addServer: anHttpServer; contents ]

    initialize [ stream := WriteStream on: String new ]

    contents [ ^stream contents ]

    add: name value: aNumber help: aString [
        "By Prometheus' convention, a name that ends with _total is a counter."
        stream nextPutAll: '# HELP %1 %2' % {name. aString}; nl.
        stream nextPutAll: '# TYPE %1 %2'
            % {name. (name endsWith: '_total') ifTrue: ['counter'] ifFalse: ['gauge']}; nl.
        stream nextPutAll: name; space; nextPutAll: aNumber asJson; nl
    ]

    addProgram [
        <category: 'private'>
        self figures do: [:each | self add: 'skein_' , each first value: each second help: each third].
        self addPool: Isolate statistics; addSharedHeap
    ]

    addPool: figures [
        <category: 'private'>
        self add: 'skein_workers' value: (figures at: #workers) help: 'The size of the pool.'.
        self add: 'skein_workers_started' value: (figures at: #started) help: 'Worker threads that are running.'.
        self add: 'skein_worker_jobs' value: (figures at: #jobs) help: 'Blocks and messages under way on workers.'.
        self add: 'skein_workers_lost_total' value: (figures at: #lost) help: 'Worker threads that have died.'
    ]

    addSharedHeap [
        <category: 'private'>
        self add: 'skein_shared_heap_used_bytes' value: SharedHeap bytesUsed help: 'Shared objects, garbage included.'.
        self add: 'skein_shared_heap_live_bytes' value: SharedHeap bytesLive help: 'What the last collection kept.'.
        self add: 'skein_shared_heap_limit_bytes' value: SharedHeap limit
            help: 'The most that the shared heap may hold.'.
        self add: 'skein_shared_heap_collections_total' value: SharedHeap collectionCount
            help: 'Collections of the shared heap.'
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
