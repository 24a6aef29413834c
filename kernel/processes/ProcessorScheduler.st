Object subclass: ProcessorScheduler [
    <comment: 'The scheduler of this thread. Its one instance is Processor.'>
    <category: 'Processes'>
    <global: #Processor>

    activeProcess [
        <primitive: 'processor.active'>
    ]

    activePriority [
        <primitive: 'processor.activePriority'>
    ]

    yield [
        "Let the other ready processes of the same priority run first."
        <primitive: 'processor.yield'>
    ]

    terminateActive [
        self activeProcess terminate
    ]

    allProcesses [
        "The live processes, oldest first."
        <primitive: 'processor.all'>
    ]

    processCount [
        <primitive: 'processor.count'>
    ]

    processLimit [
        "The most processes that may be alive at once."
        <primitive: 'processor.limit'>
    ]

    processLimit: anInteger [
        <primitive: 'processor.setLimit'>
        InvalidArgument signalOn: anInteger reason: 'the limit must be a positive integer'
    ]

    switchCount [
        "How often a process has been given the processor."
        <primitive: 'processor.switches'>
    ]

    processesAt: anInteger [
        "The processes of that priority that are ready to run."
        ^self allProcesses select: [:each | each isReady and: [each effectivePriority = anInteger]]
    ]

    report [
        "A description of every process, as SIGQUIT prints it."
        <primitive: 'processor.report'>
    ]

    lowestPriority [ ^1 ]
    systemBackgroundPriority [ ^20 ]
    userBackgroundPriority [ ^30 ]
    userSchedulingPriority [ ^40 ]
    userInterruptPriority [ ^50 ]
    lowIOPriority [ ^60 ]
    highIOPriority [ ^70 ]
    timingPriority [ ^80 ]
    highestPriority [ ^80 ]

    priorityName: anInteger [
        ^#(#lowestPriority #systemBackgroundPriority #userBackgroundPriority #userSchedulingPriority
            #userInterruptPriority #lowIOPriority #highIOPriority #timingPriority)
            inject: 'priority ' , anInteger printString
            into: [:name :each | (self perform: each) = anInteger ifTrue: [each asString] ifFalse: [name]]
    ]

    policy [
        "One of #priority, #timeslice and #fair."
        <primitive: 'processor.policy'>
    ]

    policy: aSymbol [
        <primitive: 'processor.setPolicy'>
        InvalidArgument signalOn: aSymbol reason: 'the policies are #priority, #timeslice and #fair'
    ]

    timeSlice [
        "In milliseconds."
        <primitive: 'processor.slice'>
    ]

    timeSlice: aDurationOrMilliseconds [
        self privateTimeSlice: (self privateMillisecondsIn: aDurationOrMilliseconds)
    ]

    isClockVirtual [
        <primitive: 'processor.isVirtual'>
    ]

    seed [
        "The seed of this run, or nil."
        <primitive: 'clock.seed'>
    ]

    signal: aSemaphore atMilliseconds: milliseconds [
        "Signal aSemaphore once that many milliseconds have passed."
        self privateSignal: aSemaphore after: (self privateMillisecondsIn: milliseconds)
    ]

    isTimeoutProgrammed [
        "Whether a #signal:atMilliseconds: is pending."
        <primitive: 'timer.hasSignalsDue'>
    ]

    signal: aSemaphore onInterrupt: aNumberOrName [
        "Signal aSemaphore whenever that signal, such as #SIGHUP, comes from the operating system."
        <primitive: 'processor.signalOnInterrupt'>
    ]

    printOn: aStream [
        aStream nextPutAll: 'Processor'
    ]

    storeOn: aStream [
        self printOn: aStream
    ]

    privateCheckPriority: anObject [
        <category: 'private'>
        anObject isInteger ifFalse: [^WrongClass signalOn: anObject mustBe: SmallInteger].
        (anObject between: self lowestPriority and: self highestPriority)
            ifFalse: [^ArgumentOutOfRange signalOn: anObject mustBeBetween: self lowestPriority and: self highestPriority]
    ]

    privateMillisecondsIn: aTime [
        "Whatever takes a length of time takes a Duration, a Delay or a number of milliseconds."
        <category: 'private'>
        aTime isSmallInteger ifTrue: [^aTime].
        aTime isNumber ifTrue: [^aTime asFloat].
        (aTime respondsTo: #privateExactMilliseconds) ifTrue: [^aTime privateExactMilliseconds].
        ^InvalidArgument signalOn: aTime reason: 'expected a Duration or a number of milliseconds'
    ]

    privateTimeSlice: milliseconds [
        <primitive: 'processor.setSlice'>
        <category: 'private'>
        InvalidArgument signalOn: milliseconds reason: 'a slice must be longer than no time'
    ]

    privateSignal: aSemaphore after: milliseconds [
        <primitive: 'timer.signalAfter'>
        <category: 'private'>
        InvalidArgument signalOn: milliseconds reason: 'not a finite length of time'
    ]

    privateBeginAtomic [
        <primitive: 'processor.beginAtomic'>
        <category: 'private'>
    ]

    privateEndAtomic [
        <primitive: 'processor.endAtomic'>
        <category: 'private'>
    ]
]
