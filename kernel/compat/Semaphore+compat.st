"Waiting as GNU Smalltalk, Pharo and Smalltalk/X spell it."

Semaphore extend [
    signals [ ^self excessSignals ]
    count [ ^self excessSignals ]
    isSignaled [ ^self excessSignals > 0 ]
    isEmpty [ ^self waitingProcesses isEmpty ]
    size [ ^self waitingProcesses size ]
    notifyAll [ self signalForAll ]
    signalAll [ self signalForAll ]
    signalIf [ self notify ]
    signalOnce [ [self wouldBlock ifTrue: [self signal]] valueUninterruptably ]
    initSignals [ self consumeAllSignals ]
    consumeAllSignals [ [self tryAcquire] whileTrue ]
    critical: aBlock ifCurtailed: curtailedBlock [ ^self critical: [aBlock ifCurtailed: curtailedBlock] ]

    waitTimeoutMilliseconds: milliseconds [ ^self waitTimeoutMSecs: milliseconds ]
    waitTimeoutSeconds: seconds [ ^self waitTimeoutMSecs: seconds * 1000 ]
    wait: aDuration [ ^self waitTimeoutMSecs: aDuration ]

    wait: aDuration onCompletion: completionBlock onTimeout: timeoutBlock [
        ^(self waitTimeoutMSecs: aDuration) ifTrue: [timeoutBlock value] ifFalse: [completionBlock value]
    ]

    waitTimeoutMSecs: milliseconds onCompletion: completionBlock onTimeout: timeoutBlock [
        ^self wait: milliseconds onCompletion: completionBlock onTimeout: timeoutBlock
    ]

    waitTimeoutSeconds: seconds onCompletion: completionBlock onTimeout: timeoutBlock [
        ^self wait: seconds * 1000 onCompletion: completionBlock onTimeout: timeoutBlock
    ]

    waitWithTimeoutMs: milliseconds [
        "Answer the receiver, or nil if the time ran out."
        ^self waitWithin: milliseconds ifTimeout: [nil]
    ]

    waitWithTimeout: secondsOrDuration [
        ^self waitWithTimeoutMs: (secondsOrDuration ifNotNil: [Delay forSeconds: secondsOrDuration])
    ]
]

Delay class extend [
    forNanoseconds: aNumber [ ^self forMilliseconds: aNumber / 1000000 ]
    waitForMilliseconds: aNumber [ (self forMilliseconds: aNumber) wait ]
    waitForSeconds: aNumber [ (self forSeconds: aNumber) wait ]
    waitFor: aDuration [ (self forSeconds: aDuration) wait ]
]

Delay extend [
    timedWaitOn: aSemaphore [ ^aSemaphore waitTimeoutMSecs: self ]
    value: aBlock onTimeoutDo: timeoutBlock [ ^aBlock valueWithin: self onTimeout: timeoutBlock ]
    asAbsolute [ ^self class untilMilliseconds: self resumptionTime ]
]

Monitor extend [
    enter [ mutex privateAcquire ]
    exit [ mutex privateRelease ]
    waitMaxSeconds: seconds [ ^self waitMaxMilliseconds: seconds * 1000 ]
    waitFor: event maxSeconds: seconds [ ^self waitFor: event maxMilliseconds: seconds * 1000 ]
    waitUntil: aBlock maxSeconds: seconds [ ^self waitUntil: aBlock maxMilliseconds: seconds * 1000 ]
    waitWhile: aBlock maxSeconds: seconds [ ^self waitWhile: aBlock maxMilliseconds: seconds * 1000 ]
    waitUntil: aBlock for: event maxSeconds: seconds [ ^self waitUntil: aBlock for: event maxMilliseconds: seconds * 1000 ]
    waitWhile: aBlock for: event maxSeconds: seconds [ ^self waitWhile: aBlock for: event maxMilliseconds: seconds * 1000 ]
]

SharedQueue extend [
    nextWithTimeout: seconds [ ^self nextWithin: (Delay forSeconds: seconds) ifTimeout: [nil] ]
    removeAll [ [self isEmpty] whileFalse: [self nextOrNil] ]
    flush [ self removeAll ]
]
