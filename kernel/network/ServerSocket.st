NetworkListener subclass: ServerSocket [
    <comment: 'A listening TCP socket, for a program that writes its own accept loop. TcpServer has one ready.'>
    <category: 'Network'>

    ServerSocket class >> port: port [ ^self port: port host: '127.0.0.1' ]

    ServerSocket class >> port: port host: host [
        ^self port: port host: host maxConnections: NetworkServer defaultMaxConnections
    ]

    ServerSocket class >> port: port host: host maxConnections: count [
        "A connection beyond count is closed at once."
        ^(self basicNew openFor: count) listenOn: port host: host
    ]

    accept [
        "Wait for the next connection and answer its Socket, or nil once the receiver is closed."
        <primitive: 'tcp.accept'>
    ]

    acceptWithin: aDuration ifTimeout: aBlock [
        ^[self accept] privateWaitWithin: aDuration orElse: aBlock
    ]

    openFor: maxConnections [
        <category: 'private'>
        <primitive: 'tcp.open'>
    ]
]
