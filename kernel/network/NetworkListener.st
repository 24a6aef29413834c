Object subclass: NetworkListener [
    <comment: 'A listening socket.'>
    <category: 'Network'>
    <native: 'handle'>

    port [
        <primitive: 'listener.port'>
    ]

    connectionCount [
        <primitive: 'listener.connectionCount'>
    ]

    close [
        "Accept no more connections. Those that are open stay so."
        <primitive: 'listener.close'>
    ]

    listenOn: port host: host [
        <category: 'private'>
        [self primListenOn: port host: host] ifCurtailed: [self abort]
    ]

    primListenOn: port host: host [
        <category: 'private'>
        <primitive: 'listener.listen'>
    ]

    drain [
        "Close, and end each connection once it is idle."
        <category: 'private'>
        <primitive: 'listener.drain'>
    ]

    awaitQuietWithin: milliseconds [
        "Wait until no connection is left, or the time is up."
        <category: 'private'>
        <primitive: 'listener.awaitQuiet'>
    ]

    drainOnSignalWithin: milliseconds [
        <category: 'private'>
        <primitive: 'listener.drainOnSignal'>
    ]

    abort [
        <category: 'private'>
        <primitive: 'listener.abort'>
    ]
]
