FileStream subclass: PipeStream [
    <comment: 'A stream on another program: reading takes its standard output and writing feeds its standard input. What is not piped, and standard error, it shares with this program.

The forms with #run:arguments: use no shell, so an argument is never taken for a command. Use them for any text from outside.'>
    <category: 'Files'>

    PipeStream class >> readingFrom: commandLine [ ^self shell: commandLine mode: self read ]

    PipeStream class >> writingTo: commandLine [ ^self shell: commandLine mode: self write ]

    PipeStream class >> bidirectionalFor: commandLine [ ^self shell: commandLine mode: self readWrite ]

    PipeStream class >> shell: commandLine mode: mode [ ^self start: commandLine arguments: nil mode: mode ]

    PipeStream class >> run: program arguments: strings [ ^self run: program arguments: strings mode: self read ]

    PipeStream class >> run: program arguments: strings mode: mode [
        ^self start: program arguments: (strings asArray collect: [:each | each asString]) mode: mode
    ]

    PipeStream class >> start: program arguments: strings mode: mode [
        <category: 'private'>
        ^(self basicNew start: program asString arguments: strings mode: mode) awaitEstablished
    ]

    pid [
        <primitive: 'program.pid'>
    ]

    exitStatus [
        "Wait for the program to end. If a signal ended it, the answer is 128 plus the signal's number."
        <primitive: 'program.exitStatus'>
    ]

    signal: signalName [
        "Send the program a signal, such as 'SIGINT'."
        <primitive: 'program.signal'>
    ]

    close [
        "Close the pipes and wait for the program to end. If the wait is cut short, the program gets SIGTERM."
        [super close. self exitStatus] ifCurtailed: [self abort]
    ]

    closeAfter: aBlock [
        | result |
        result := [aBlock cull: self] ifCurtailed: [self abort].
        self close.
        ^result
    ]

    start: program arguments: strings mode: mode [
        <category: 'private'>
        <primitive: 'program.start'>
    ]
]
