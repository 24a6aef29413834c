Object subclass: Mutex [
    | name |
    <comment: 'Lets one process at a time into its critical sections. The holder may enter again. Waiters lend the holder their priority, and are served in the order in which they came.'>
    <category: 'Processes'>
    <native: 'mutex'>

    name [ ^name ]
    name: aString [ name := aString ]

    critical: aBlock [
        "There is no poll between acquiring and the ensure:, so nothing can end the process there."
        <noPoll>
        self privateAcquire.
        ^aBlock ensure: [self privateRelease]
    ]

    critical: aBlock within: aDuration ifTimeout: timeoutBlock [
        "The time limit is on the wait, not on aBlock."
        ([self privateAcquire. true] privateWaitWithin: aDuration orElse: [false]) ifFalse: [^timeoutBlock value].
        ^aBlock ensure: [self privateRelease]
    ]

    critical: aBlock ifLocked: lockedBlock [
        self privateTryAcquire ifFalse: [^lockedBlock value].
        ^aBlock ensure: [self privateRelease]
    ]

    owner [
        "The process that holds the receiver, or nil."
        <primitive: 'mutex.holder'>
    ]

    isOwned [
        <primitive: 'mutex.isOwned'>
    ]

    isOwnerProcess [
        "Whether the active process holds the receiver."
        ^self privateDepth > 0
    ]

    wouldBlock [
        ^self isOwned and: [self isOwnerProcess not]
    ]

    waitingProcesses [
        <primitive: 'mutex.waiters'>
    ]

    shallowCopy [
        ^self class new name: name
    ]

    printOn: aStream [
        aStream nextPutAll: self class name; nextPut: $(; print: name.
        aStream nextPutAll: (self isOwned ifTrue: [':held)'] ifFalse: [':free)'])
    ]

    privateAcquire [
        <primitive: 'mutex.acquire'>
        <category: 'private'>
    ]

    privateTryAcquire [
        <primitive: 'mutex.tryAcquire'>
        <category: 'private'>
    ]

    privateRelease [
        <primitive: 'mutex.release'>
        <category: 'private'>
        ^InvalidState signalOn: self reason: 'the active process does not hold it'
    ]

    privateDepth [
        "How often the active process has entered."
        <primitive: 'mutex.depth'>
        <category: 'private'>
    ]
]
