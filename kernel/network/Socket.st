ExternalStream subclass: Socket [
    <comment: 'A TCP connection. What is written is sent without a #flush, and the writer waits while the other end is behind. After #closeOutput it can still be read, and after the end of its input it can still be written.'>
    <category: 'Network'>
    <alias: #TcpSocket>

    Socket class >> connectTo: host port: port [ ^self connectTo: host port: port timeout: 30 seconds ]

    Socket class >> connectTo: host port: port timeout: aDuration [
        "The timeout is for connecting only."
        ^(self basicNew connectTo: host port: port) timeout: aDuration; awaitEstablished; timeout: nil; yourself
    ]

    Socket class >> remote: host port: port [ ^self connectTo: host port: port ]

    remoteAddress [ ^self detail: #remoteAddress ]
    remotePort [ ^self detail: #remotePort ]
    localAddress [ ^self detail: #localAddress ]
    localPort [ ^self detail: #localPort ]

    connectTo: host port: port [
        <category: 'private'>
        <primitive: 'tcp.connect'>
    ]

    detail: aSymbol [
        <category: 'private'>
        <primitive: 'tcp.detail'>
    ]
]
