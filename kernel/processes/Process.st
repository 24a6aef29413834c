Object subclass: Process [
    <comment: 'A green thread: a block that runs alongside others, at a priority from 1 to 80. Make one with #fork, #forkAt: or #newProcess.'>
    <category: 'Processes'>
    <native: 'top depth value next prev flags priority wait ticket id switches ledger older newer block'>

    Process class >> for: aBlock priority: anInteger [
        "Answer a suspended process."
        ^(self privateBlank privateSetUp: aBlock priority: anInteger) initialize; yourself
    ]

    Process class >> terminateSignal [
        ^TerminateSignal
    ]

    Process class >> privateBlank [
        "The primitive lays it out as #fork does, which keeps switching fast."
        <primitive: 'process.blank'>
        <category: 'private'>
        ^self basicNew
    ]

    id [
        <primitive: 'process.id'>
    ]

    name [
        <primitive: 'process.name'>
    ]

    name: aString [
        <primitive: 'process.setName'>
        ^self name: aString displayString
    ]

    nameOrId [
        ^self name ifNil: [self id printString]
    ]

    startBlock [
        <primitive: 'process.block'>
    ]

    state [
        "One of #active, #ready, #waiting, #suspended, #stopped and #dead."
        <primitive: 'process.state'>
    ]

    isActive [ ^self state == #active ]
    isReady [ ^self state == #ready ]
    isWaiting [ ^self state == #waiting ]
    isSuspended [ ^#(#suspended #stopped) includes: self state ]
    isTerminated [ ^self state == #dead ]

    waitDescription [
        "What the receiver waits for, in words, or nil."
        <primitive: 'process.waitDescription'>
    ]

    priority [
        <primitive: 'process.priority'>
    ]

    effectivePriority [
        "The priority at which the receiver runs: its own, or a higher one that a process waiting for it has lent."
        <primitive: 'process.effectivePriority'>
    ]

    priority: anInteger [
        <primitive: 'process.setPriority'>
        Processor privateCheckPriority: anInteger
    ]

    withPriority: anInteger do: aBlock [
        | before |
        before := self priority.
        ^[self priority: anInteger. aBlock value] ensure: [self priority: before]
    ]

    withLowerPriorityDo: aBlock [
        ^self withPriority: (self priority - 1 max: Processor lowestPriority) do: aBlock
    ]

    isDaemon [
        <primitive: 'process.isDaemon'>
    ]

    beDaemon [
        "Let the program end although the receiver could still run."
        self daemon: true
    ]

    daemon: aBoolean [
        <primitive: 'process.setDaemon'>
        WrongClass signalOn: aBoolean mustBe: Boolean
    ]

    isTimeSliced [
        <primitive: 'process.isTimeSliced'>
    ]

    timeSliced: aBoolean [
        "Have the receiver give way to its equals when its slice ends, even under the priority policy."
        <primitive: 'process.setTimeSliced'>
        WrongClass signalOn: aBoolean mustBe: Boolean
    ]

    resume [
        "Let a suspended or stopped receiver run. If it was waiting when it was suspended, it waits again."
        <primitive: 'process.resume'>
        ProcessTerminated signalOn: self
    ]

    suspend [
        <primitive: 'process.suspend'>
    ]

    stop [
        "Like #suspend, but interrupts and timeouts wait for #resume."
        <primitive: 'process.stop'>
    ]

    waitUntilSuspended [
        "Wait until the receiver is suspended, stopped or dead."
        <primitive: 'process.awaitSuspension'>
    ]

    waitUntilSuspendedWithin: aDuration ifTimeout: aBlock [
        ^[self waitUntilSuspended] privateWaitWithin: aDuration orElse: aBlock
    ]

    interruptWith: aBlock [
        "Have the receiver evaluate aBlock and then go on, or wait again. If it is suspended, this resumes it."
        <primitive: 'process.interrupt'>
    ]

    queueInterrupt: aBlock [
        "Like #interruptWith:, but a suspended receiver is suspended again afterwards."
        <primitive: 'process.queueInterrupt'>
    ]

    uninterruptablyDo: aBlock [
        ^aBlock valueUninterruptably
    ]

    cpuTime [
        "A Duration. It is sampled, about every tenth of a millisecond, unless the run is being traced."
        ^self privateCpuMicroseconds microSeconds
    ]

    switchCount [
        "How often the receiver has been given the processor."
        <primitive: 'process.switches'>
    ]

    suspendedContext [
        "The context in which the receiver will go on; nil if it has not started or is dead."
        <primitive: 'process.context'>
    ]

    stackDepth [
        "In frames."
        <primitive: 'process.depth'>
    ]

    stackLimit [
        "The most frames that the receiver may have before StackOverflow is signalled in it."
        <primitive: 'process.stackLimit'>
    ]

    stackLimit: anInteger [
        <primitive: 'process.setStackLimit'>
        InvalidArgument signalOn: anInteger reason: 'a stack limit must be a positive number of frames'
    ]

    environment [
        "A dictionary of the receiver's own, which holds its process-local and dynamic variables."
        ^self privatePropertyAt: #environment ifAbsentPut: [IdentityDictionary new]
    ]

    emergencySignalHandler [
        ^self privatePropertyAt: #emergencySignalHandler
    ]

    emergencySignalHandler: aBlockOrNil [
        "Have aBlock take each exception that would otherwise be reported and end the receiver."
        self privatePropertyAt: #emergencySignalHandler put: aBlockOrNil
    ]

    shallowCopy [
        ^self shouldNotImplement
    ]

    copy [ ^self ]
    deepCopy [ ^self ]

    printOn: aStream [
        aStream nextPutAll: self class name; nextPut: $(; print: self name.
        aStream nextPutAll: ' at '; nextPutAll: (Processor priorityName: self priority).
        aStream nextPutAll: ', '; nextPutAll: self privateStateDescription; nextPut: $)
    ]

    privateStateDescription [
        <category: 'private'>
        | subject |
        self isTerminated ifTrue: [^'terminated'].
        self isReady ifTrue: [^'ready to run'].
        subject := self waitDescription ifNil: [^self state asString].
        ^'waiting on ' , (subject = 'a Semaphore' ifTrue: [subject asLowercase] ifFalse: [subject])
    ]

    privateSetUp: aBlock priority: anInteger [
        <primitive: 'process.setUp'>
        <category: 'private'>
        Processor privateCheckPriority: anInteger.
        aBlock isBlock ifFalse: [^WrongClass signalOn: aBlock mustBe: BlockClosure].
        ^InvalidArgument signalOn: aBlock reason: 'a process needs a block without arguments; see #newProcessWith:'
    ]

    privateOrigin: aBlock [
        "Have reports give the place of aBlock as the place of the fork."
        <primitive: 'process.setOrigin'>
        <category: 'private'>
    ]

    privateReportLine [
        <primitive: 'process.reportLine'>
        <category: 'private'>
    ]

    privateRunInterrupt: aBlock [
        "Further interrupts of this kind wait while this frame is on the stack."
        <frame: #interrupt>
        <category: 'private'>
        aBlock value
    ]

    privateCpuMicroseconds [
        <primitive: 'process.cpuMicroseconds'>
        <category: 'private'>
    ]

    privateGreatestDepth [
        <primitive: 'process.deepest'>
        <category: 'private'>
    ]

    privateExpire: timeoutBlock [
        "If the receiver is within a time limit that has this block, have the time run out now."
        <primitive: 'timer.expire'>
        <category: 'private'>
    ]

    privateHeritage [
        "What the processes that the receiver forks start with."
        <primitive: 'process.heritage'>
        <category: 'private'>
    ]

    privateHeritage: anObject [
        <primitive: 'process.setHeritage'>
        <category: 'private'>
    ]

    privatePropertyAt: key [
        <category: 'private'>
        ^self privateProperties ifNotNil: [:properties | properties at: key ifAbsent: [nil]]
    ]

    privatePropertyAt: key put: value [
        <category: 'private'>
        ^(self privateProperties ifNil: [self privatePropertiesIfNone: IdentityDictionary new]) at: key put: value
    ]

    privatePropertyAt: key ifAbsentPut: aBlock [
        <category: 'private'>
        ^(self privatePropertyAt: key) ifNil: [self privatePropertyAt: key put: aBlock value]
    ]

    privateProperties [
        <primitive: 'process.properties'>
        <category: 'private'>
    ]

    privatePropertiesIfNone: aDictionary [
        <primitive: 'process.setProperties'>
        <category: 'private'>
    ]
]
