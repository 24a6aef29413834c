Object subclass: ProcessGroup [
    | owner members emptied abort failure isEnding isClosed |
    <comment: 'Processes that end together. ProcessGroup do: answers only when every process forked through the group has ended, so none outlives it. The first failure terminates the others and the block, and is then signalled to the caller.'>
    <category: 'Processes'>

    ProcessGroup class >> do: aBlock [
        "Evaluate aBlock with a new group, wait for the group's processes, and answer the value of aBlock."
        ^self new privateRun: aBlock
    ]

    initialize [
        members := IdentitySet new.
        emptied := Semaphore new name: 'the end of a ProcessGroup'.
        isEnding := false.
        isClosed := true
    ]

    fork: aBlock [
        ^self fork: aBlock at: Processor activePriority
    ]

    fork: aBlock at: priority [
        "Answer a new process of the group. Protected, so that no process is left made but not started."
        <frame: #protected>
        | process |
        isClosed ifTrue: [^InvalidState signalOn: self reason: 'a group takes processes only during ProcessGroup do:'].
        process := Process
            for: [aBlock on: UnhandledError do: [:error | self privateFailWith: error asFailure]]
            priority: priority.
        process privateOrigin: aBlock; exitAction: [self privateRemove: process].
        [
            members add: process.
            isEnding ifTrue: [process privateRequestTermination] ifFalse: [process resume]
        ] valueUninterruptably.
        ^process
    ]

    processes [
        "Those that have not ended, oldest first."
        ^[members asArray] valueUninterruptably sort: [:a :b | a id <= b id]
    ]

    cancel [
        "Terminate the group's processes, and any that are forked later."
        [
            isEnding := true.
            self processes do: [:each |
                each == Processor activeProcess ifFalse: [each privateRequestTermination]]
        ] valueUninterruptably
    ]

    privateRun: aBlock [
        <category: 'private'>
        | result |
        owner := Processor activeProcess.
        abort := [result].
        isClosed := false.
        [self privateCancelUnless: [[result := aBlock cull: self. self privateJoin] privateValueWithin: nil orElse: abort]]
            ensure: [self privateClose].
        ^failure isNil ifTrue: [result] ifFalse: [failure signal]
    ]

    privateCancelUnless: aBlock [
        "Even a hard termination of the owner ends the group's processes."
        <releases>
        <category: 'private'>
        aBlock ifCurtailed: [self cancel]
    ]

    privateJoin [
        <category: 'private'>
        [members isEmpty] whileFalse: [emptied wait]
    ]

    privateClose [
        <category: 'private'>
        self cancel.
        self processes do: [:each | each privateAwaitAnswer].
        self privateJoin.
        isClosed := true
    ]

    privateFailWith: anException [
        <category: 'private'>
        [
            failure isNil
                ifTrue: [failure := anException. self cancel. owner privateExpire: abort]
                ifFalse: [failure addBacktrace: '  another process of the group failed too: ' , anException privateSafeHeadline]
        ] valueUninterruptably
    ]

    privateRemove: aProcess [
        <category: 'private'>
        [
            members remove: aProcess ifAbsent: [].
            members isEmpty ifTrue: [emptied signal]
        ] valueUninterruptably
    ]
]
