Future extend [
    privateStartJob: aBlock repeatable: aBoolean [
        <primitive: 'cluster.startJob'>
        <category: 'private'>
        ^InvalidArgument signalOn: aBlock reason: 'a job needs a block without arguments'
    ]

    privateSendToCluster: aMessage to: name [
        <primitive: 'cluster.send'>
        <category: 'private'>
    ]

    privateFollowCall [
        "A process stands for the work on the other machine. Cancelling ends it, and so waits for the cleanups there."
        <category: 'private'>
        | process |
        process := [self privateAwaitCall] newProcess.
        process exitAction: [self privateCancelCall; privateAwaitCall].
        self isResolved ifFalse: [producer := process].
        process resume
    ]

    privateAwaitCall [
        <primitive: 'cluster.awaitEnd'>
        <category: 'private'>
    ]

    privateCancelCall [
        <primitive: 'cluster.cancel'>
        <category: 'private'>
    ]
]
