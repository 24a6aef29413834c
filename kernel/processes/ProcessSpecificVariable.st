Object subclass: ProcessSpecificVariable [
    <comment: 'A variable with a value of its own in each process. Use an instance, or a subclass, which stands for its one instance. Override #default, and #isInheritable if a forked process is to start with the value that its parent had.'>
    <category: 'Processes'>

    ProcessSpecificVariable class [
        | soleInstance |
    ]

    ProcessSpecificVariable class >> soleInstance [
        ^soleInstance ifNil: [[soleInstance ifNil: [soleInstance := self new]] valueUninterruptably]
    ]

    ProcessSpecificVariable class >> value [ ^self soleInstance value ]
    ProcessSpecificVariable class >> default [ ^nil ]
    ProcessSpecificVariable class >> isInheritable [ ^false ]

    default [ ^self class default ]
    isInheritable [ ^self class isInheritable ]

    value [
        ^self privateValues at: self ifAbsent: [self default]
    ]

    privateValues [
        <category: 'private'>
        self isInheritable ifFalse: [^Processor activeProcess environment].
        ^Processor activeProcess privateHeritage ifNil: [IdentityDictionary new]
    ]

    privateChange: aBlock [
        "What is inheritable may be shared with other processes, so it is copied before it is changed."
        <category: 'private'>
        | values |
        values := self privateValues.
        self isInheritable ifTrue: [values := values copy].
        [
            aBlock value: values.
            self isInheritable ifTrue: [Processor activeProcess privateHeritage: values]
        ] valueUninterruptably
    ]
]
