Process extend [
    terminate [
        "Signal TerminateSignal in the receiver, and answer once it is dead or has declined. Meanwhile it runs at the
         caller's priority if that is higher. A process that terminates itself in a cleanup finishes that cleanup first."
        <primitive: 'process.terminate'>
    ]

    requestTermination [
        "Like #terminate, but answer at once."
        self == Processor activeProcess ifTrue: [^self terminate].
        self privateRequestTermination
    ]

    terminateNoSignal [
        "End the receiver without running its cleanups. Its exit actions run, and its mutexes are released."
        <primitive: 'process.kill'>
    ]

    terminateWithin: aDuration [
        "Terminate the receiver, and if it is not dead after aDuration, end it without further cleanups. Another process
         keeps the time, because a cleanup that spins at the caller's priority would never let the caller run."
        | limit |
        limit := aDuration ifNotNil: [Processor privateMillisecondsIn: aDuration].
        self isTerminated ifTrue: [^self].
        [self waitUntilTerminatedWithin: limit ifTimeout: [self terminateNoSignal]] forkAt: Processor timingPriority.
        self terminate; waitUntilTerminated
    ]

    waitUntilTerminated [
        "Wait until the receiver is dead and its exit actions have run."
        <primitive: 'process.awaitEnd'>
    ]

    waitUntilTerminatedWithin: aDuration ifTimeout: aBlock [
        ^[self waitUntilTerminated] privateWaitWithin: aDuration orElse: aBlock
    ]

    exitAction: aBlock [
        "Have the receiver evaluate aBlock as its last act, however it ends. If it is dead, evaluate aBlock now."
        <primitive: 'process.addExitAction'>
        aBlock value
    ]

    restart [
        "Terminate the receiver if it is alive, and run its block again from the start."
        self startBlock isNil ifTrue: [^InvalidState signalOn: self reason: 'it was not started with a block'].
        self == Processor activeProcess ifTrue: [
            [self waitUntilTerminated; restart] fork.
            ^self terminate].
        self terminate; privateRevive; resume
    ]

    isRestartable [
        ^(self privatePropertyAt: #restartable) ifNil: [false]
    ]

    restartable: aBoolean [
        "Say whether the receiver is to start again when a snapshot is loaded."
        self privatePropertyAt: #restartable put: aBoolean
    ]

    privateRequestTermination [
        <primitive: 'process.requestTermination'>
        <category: 'private'>
    ]

    privateAwaitAnswer [
        "Wait until the receiver, if it has been asked to terminate, is dead or has declined."
        <primitive: 'process.awaitAnswer'>
        <category: 'private'>
    ]

    privateSignalTermination [
        "Protected, so that no timeout can cut in and make the process survive by accident."
        <frame: #protected>
        <category: 'private'>
        TerminateSignal new signal
    ]

    privateUnwind [
        "End the active process by way of its cleanups."
        <primitive: 'process.unwind'>
        <category: 'private'>
    ]

    privateFailWith: anException [
        "Like #privateUnwind, after an exception that nobody handled has been reported."
        <primitive: 'process.fail'>
        <category: 'private'>
    ]

    privateFinishWith: aBlock [
        "Run a cleanup or exit action of a dying process. A ^ in it has nowhere to go, and just ends it."
        <frame: #protected>
        <category: 'private'>
        aBlock on: BadReturn do: [:error | error return]
    ]

    privateRevive [
        <primitive: 'process.revive'>
        <category: 'private'>
        ^InvalidState signalOn: self reason: 'it has declined to terminate'
    ]
]
