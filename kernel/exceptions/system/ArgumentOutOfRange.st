InvalidArgument subclass: ArgumentOutOfRange [
    | low high |
    <comment: 'An argument lies outside the range that makes sense.'>
    <category: 'Kernel-Exceptions'>
    <namespace: #SystemExceptions>

    ArgumentOutOfRange class >> signalOn: anObject mustBeBetween: low and: high [
        ^(self new value: anObject; low: low; high: high) signal
    ]

    low [ ^low ]
    low: aMagnitude [ low := aMagnitude ]
    high [ ^high ]
    high: aMagnitude [ high := aMagnitude ]

    defaultDescription [
        low isNil ifTrue: [^'argument out of range'].
        ^'argument must be between ' , low printString , ' and ' , high printString
    ]
]
