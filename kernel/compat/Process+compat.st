"Processes as GNU Smalltalk, Pharo and Smalltalk/X spell them."

Process class extend [
    on: aBlock at: priority [ ^(self for: aBlock priority: priority) resume ]
    forBlock: aBlock priority: priority [ ^self for: aBlock priority: priority ]
    allProcesses [ ^Processor allProcesses ]
    abortSignal [ ^AbortSignal ]

    privateBytesPerFrame [
        "Smalltalk/X measures stacks in bytes. This is about what a frame takes."
        <category: 'private'>
        ^64
    ]
]

Process extend [
    isDead [ ^self isTerminated ]
    isStopped [ ^self state == #stopped ]
    isActiveProcess [ ^self isActive ]
    isBlocked [ ^self isWaiting ]
    isRunnable [ ^self isReady or: [self isActive] ]
    context [ ^self suspendedContext ]
    yield [ Processor yield ]
    start [ self resume ]
    lowerPriority [ self priority: self priority - 1 ]
    raisePriority [ self priority: self priority + 1 ]
    primTerminate [ self terminateNoSignal ]
    addExitAction: aBlock [ self exitAction: aBlock ]
    valueWithoutInterrupts: aBlock [ ^aBlock valueUninterruptably ]
    signalInterrupt: anException [ self queueInterrupt: [anException signal] ]
    signalException: anException [ self interruptWith: [anException signal] ]
    abort [ self interruptWith: [AbortSignal signal] ]
    environmentAt: key [ ^self environment at: key ]
    environmentAt: key ifAbsent: aBlock [ ^self environment at: key ifAbsent: aBlock ]
    environmentAt: key put: value [ ^self environment at: key put: value ]

    changePriority: anInteger [
        "Answer the priority that the receiver had."
        | before |
        before := self priority.
        self priority: anInteger.
        ^before
    ]

    resumeForSingleSend [
        "Resume the receiver until its next poll, which is usually the start of the next method."
        self privateWatch: #once is: true; resume
    ]

    singleStep: aBoolean [
        "While this is true, the receiver suspends itself at every poll."
        self privateWatch: #step is: aBoolean
    ]

    isSingleStepping [ ^self privateIsWatched: #step ]

    vmTrace: aBoolean [
        "While this is true, each poll that the receiver passes is written to standard error."
        self privateWatch: #trace is: aBoolean
    ]

    privateWatch: kind is: aBoolean [
        <primitive: 'process.setWatched'>
        <category: 'private'>
        WrongClass signalOn: aBoolean mustBe: Boolean
    ]

    privateIsWatched: kind [
        <primitive: 'process.isWatched'>
        <category: 'private'>
    ]

    maximumStackSize [
        ^(self privatePropertyAt: #maximumStackSize) ifNil: [self stackLimit * Process privateBytesPerFrame]
    ]

    setMaximumStackSize: bytes [
        "Answer the limit that the receiver had."
        | before |
        before := self maximumStackSize.
        self stackLimit: (bytes / Process privateBytesPerFrame) ceiling.
        self privatePropertyAt: #maximumStackSize put: bytes.
        ^before
    ]

    usedStackSize [ ^self stackDepth * Process privateBytesPerFrame ]
    totalStackSize [ ^self privateGreatestDepth * Process privateBytesPerFrame ]

    numberOfStackSegments [
        "A stack is one chain of frames, and never grows by segments."
        ^self isTerminated ifTrue: [0] ifFalse: [1]
    ]

    numberOfStackBoundaryHits [ ^0 ]
]

ProcessorScheduler extend [
    idlePriority [ ^self lowestPriority ]
    unpreemptedPriority [ ^self highestPriority ]
    processEnvironment [ ^ProcessEnvironment uniqueInstance ]
    changePriority: priority for: aProcess [ aProcess priority: priority ]
    changePriorityOf: aProcess to: priority [ aProcess priority: priority ]
    suspend: aProcess [ aProcess suspend ]
    resume: aProcess [ aProcess resume ]
    terminate: aProcess [ aProcess terminate ]
    terminateNoSignal: aProcess [ aProcess terminateNoSignal ]
    terminateActiveNoSignal [ self activeProcess terminateNoSignal ]
    signal: aSemaphore afterMilliseconds: milliseconds [ self signal: aSemaphore atMilliseconds: milliseconds ]
    signal: aSemaphore afterSeconds: seconds [ self signal: aSemaphore atMilliseconds: seconds * 1000 ]
]

BlockClosure extend [
    valueNowOrOnUnwindDo: aBlock [ <noPoll> ^self ensure: aBlock ]
    valueOnUnwindDo: aBlock [ <noPoll> ^self ifCurtailed: aBlock ]
    forkWith: anArray [ ^(self newProcessWith: anArray) resume ]
    forkWithoutPreemption [ ^[self valueWithoutPreemption] fork ]
    valueWithoutInterrupts [ ^self valueUninterruptably ]
    valueUninterruptibly [ ^self valueUninterruptably ]
    valueUnpreemptively [ ^self valueWithoutPreemption ]
    valueAt: priority [ ^Processor activeProcess withPriority: priority do: self ]

    valueWithoutPreemption [
        ^[self valueAt: Processor unpreemptedPriority] valueUninterruptably
    ]

    promise [ ^self future ]

    forkAndWait [
        self fork waitUntilTerminated
    ]
]

Object extend [
    abortSignal [ ^AbortSignal ]
]
