Object subclass: Semaphore [
    | name |
    <comment: 'Counts signals. #wait takes one, waiting until there is one to take; waiters are served in the order in which they came. A signal given to a process that is terminated before it runs goes to the next.'>
    <category: 'Processes'>
    <native: 'semaphore'>

    Semaphore class >> new: count [
        "Answer a semaphore that starts with so many signals."
        ^self new privateExcessSignals: count
    ]

    Semaphore class >> forMutualExclusion [
        ^self new: 1
    ]

    name [ ^name ]
    name: aString [ name := aString ]

    signal [
        <primitive: 'semaphore.signal'>
    ]

    notify [
        "Signal the receiver only if a process is waiting."
        <primitive: 'semaphore.notify'>
    ]

    signalForAll [
        "Wake every process that is waiting now."
        <primitive: 'semaphore.broadcast'>
    ]

    wait [
        <primitive: 'semaphore.wait'>
    ]

    tryAcquire [
        "Take a signal if there is one, and answer whether there was."
        <primitive: 'semaphore.tryAcquire'>
    ]

    waitWithin: aDuration ifTimeout: aBlock [
        ^[self wait] privateWaitWithin: aDuration orElse: aBlock
    ]

    waitTimeoutMSecs: milliseconds [
        "Answer true if the time ran out, and false if a signal was taken."
        ^[self wait. false] privateWaitWithin: milliseconds orElse: [true]
    ]

    critical: aBlock [
        "There is no poll between the wait and the ensure:, so nothing can end the process there."
        <frame: #critical>
        self wait.
        ^aBlock ensure: self privateSignaller
    ]

    critical: aBlock within: aDuration ifTimeout: timeoutBlock [
        "The time limit is on the wait, not on aBlock."
        <frame: #critical>
        (self waitTimeoutMSecs: aDuration) ifTrue: [^timeoutBlock value].
        ^aBlock ensure: self privateSignaller
    ]

    critical: aBlock ifLocked: lockedBlock [
        <frame: #critical>
        self tryAcquire ifFalse: [^lockedBlock value].
        ^aBlock ensure: self privateSignaller
    ]

    excessSignals [
        <primitive: 'semaphore.excess'>
    ]

    wouldBlock [
        ^self excessSignals = 0
    ]

    waitingProcesses [
        <primitive: 'semaphore.waiters'>
    ]

    shallowCopy [
        ^(self class new: self excessSignals) name: name
    ]

    printOn: aStream [
        aStream nextPutAll: self class name; nextPut: $(; print: name.
        self wouldBlock
            ifTrue: [aStream nextPutAll: ': held, '; print: self waitingProcesses size; nextPutAll: ' waiting processes)']
            ifFalse: [aStream nextPutAll: ': free, '; print: self excessSignals; nextPutAll: ' available signals)']
    ]

    privateSignaller [
        "Answer the cleanup of a critical section. It runs even in a hard termination."
        <releases>
        <noPoll>
        <category: 'private'>
        ^[self signal]
    ]

    privateExcessSignals: count [
        <primitive: 'semaphore.setExcess'>
        <category: 'private'>
        ^InvalidArgument signalOn: count reason: 'a semaphore starts with zero or more signals'
    ]
]
