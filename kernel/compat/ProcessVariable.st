LookupKey subclass: ProcessVariable [
    <comment: 'One key in the environment of whichever process is active, as in GNU Smalltalk.'>
    <category: 'Processes'>

    ProcessVariable class >> new [ ^self basicNew key: Object new; yourself ]
    ProcessVariable class >> key: anObject [ ^self basicNew key: anObject; yourself ]

    value [ ^self valueIfAbsent: [nil] ]
    valueIfAbsent: aBlock [ ^Processor activeProcess environment at: self key ifAbsent: aBlock ]
    value: anObject [ Processor activeProcess environment at: self key put: anObject ]

    use: anObject during: aBlock [
        | outer |
        outer := self value.
        ^[self value: anObject. aBlock value] ensure: [self value: outer]
    ]
]
