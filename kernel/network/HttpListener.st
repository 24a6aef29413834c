NetworkListener subclass: HttpListener [
    <comment: 'Private to HttpServer: its listening socket.'>
    <category: 'private'>

    openWithLimits: namesAndValues certificate: certificate key: key [
        <primitive: 'http.open'>
    ]

    nextExchange [
        "Wait for a new HttpExchange, or one that has been abandoned. nil once the last connection has closed."
        <primitive: 'http.nextExchange'>
    ]

    exchanges [
        <primitive: 'http.exchanges'>
    ]

    requestCount [
        <primitive: 'http.requestCount'>
    ]
]
