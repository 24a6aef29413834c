BlockClosure extend [
    fork [
        "Evaluate the receiver in a new process of the same priority, and answer the process."
        <primitive: 'process.fork'>
        ^self newProcess resume
    ]

    forkAt: priority [
        <primitive: 'process.forkAt'>
        ^(Process for: self priority: priority) resume
    ]

    forkNamed: aString [
        ^self forkAt: Processor activePriority named: aString
    ]

    forkAt: priority named: aString [
        <frame: #protected>
        ^(Process for: self priority: priority) name: aString; resume
    ]

    newProcess [
        "Like #fork, but the process is suspended."
        ^Process for: self priority: Processor activePriority
    ]

    newProcessWith: anArray [
        ^[self valueWithArguments: anArray] newProcess privateOrigin: self
    ]

    future [
        "Evaluate the receiver in a new process, and answer a Future of its value."
        ^Future new privateCompute: self
    ]

    valueWithin: aDuration onTimeout: timeoutBlock [
        "Answer the receiver's value. If that takes longer than aDuration, unwind it and answer timeoutBlock's."
        ^self privateValueWithin: (aDuration ifNotNil: [Processor privateMillisecondsIn: aDuration]) orElse: timeoutBlock
    ]

    valueWithin: aDuration [
        ^self valueWithin: aDuration onTimeout: [TimedOut signal]
    ]

    valueUninterruptably [
        "Evaluate the receiver with termination, timeouts and interrupts held off. No timer or slice preempts it either,
         though it gives way if it waits or wakes a more urgent process."
        <frame: #protected>
        Processor privateBeginAtomic.
        ^self ensure: [Processor privateEndAtomic]
    ]

    privateWaitWithin: aDuration orElse: timeoutBlock [
        "Like #valueWithin:onTimeout:, but time runs out only for a wait that is still going on. So what a wait in the
         receiver has obtained is answered, and there is no poll between that and the sender's next step."
        <category: 'private'>
        aDuration isNil ifTrue: [^self value].
        ^self privateLimitWaits: (Processor privateMillisecondsIn: aDuration) orElse: timeoutBlock
    ]

    privateValueWithin: millisecondsOrNil orElse: timeoutBlock [
        <primitive: 'timer.valueWithin'>
        <category: 'private'>
        ^InvalidArgument signalOn: millisecondsOrNil reason: 'not a length of time'
    ]

    privateLimitWaits: milliseconds orElse: timeoutBlock [
        <primitive: 'timer.waitWithin'>
        <category: 'private'>
        ^InvalidArgument signalOn: milliseconds reason: 'not a length of time'
    ]
]
