Process extend [
    <dialect: #little>

    "Blocking and suspending are separate: a process runs only when it is neither."

    block [
        self privatePropertyAt: #blocked put: true.
        self privateSuspend
    ]

    unblock [
        (self privateIs: #blocked) ifFalse: [^self].
        self privatePropertyAt: #blocked put: false.
        (self privateIs: #suspended) ifFalse: [self privateResume]
    ]

    suspend [
        self privatePropertyAt: #suspended put: true.
        self privateSuspend
    ]

    resume [
        self isTerminated ifTrue: [^ProcessTerminated signalOn: self].
        (self privateIs: #suspended) ifTrue: [self privatePropertyAt: #suspended put: false].
        (self privateIs: #blocked) ifFalse: [self privateResume]
    ]

    yield [
        Processor yield.
        ^nil
    ]

    state [
        "One of #READY, #BLOCKED, #SUSPENDED and #TERMINATED."
        self isTerminated ifTrue: [^#TERMINATED].
        (self isWaiting or: [self privateIs: #blocked]) ifTrue: [^#BLOCKED].
        ^self isSuspended ifTrue: [#SUSPENDED] ifFalse: [#READY]
    ]

    isActive [ ^self privateState == #active ]
    isReady [ ^self privateState == #ready ]
    isWaiting [ ^self privateState == #waiting ]
    isSuspended [ ^self privateState == #suspended ]
    isTerminated [ ^self privateState == #dead ]

    privateIs: flag [
        <category: 'private'>
        ^(self privatePropertyAt: flag) == true
    ]

    privateState [
        <primitive: 'process.state'>
        <category: 'private'>
    ]

    privateSuspend [
        <primitive: 'process.suspend'>
        <category: 'private'>
    ]

    privateResume [
        <primitive: 'process.resume'>
        <category: 'private'>
    ]
]

BlockClosure extend [
    <dialect: #little>
    <alias: #Block>

    fork [
        self newProcess resume.
        ^nil
    ]

    forkWith: anArray [
        (self newProcessWith: anArray) resume.
        ^nil
    ]

    value: first value: second value: third value: fourth value: fifth [
        ^self valueWithArguments: {first. second. third. fourth. fifth}
    ]
]
