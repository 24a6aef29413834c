Object extend [
    error: messageText [
        ^Error new signal: messageText
    ]

    doesNotUnderstand: aMessage [
        "Sent in place of a message for which the receiver has no method."
        ^(MessageNotUnderstood new message: aMessage receiver: self) signal
    ]

    subclassResponsibility [
        ^SubclassResponsibility signal
    ]

    shouldNotImplement [
        ^ShouldNotImplement signal
    ]

    notYetImplemented [
        ^NotYetImplemented signal
    ]

    primitiveFailed [
        ^PrimitiveFailed signal
    ]

    mustBeBoolean [
        "Sent when the receiver turns up where a loop or a conditional needs true or false."
        ^MustBeBoolean signalOn: self
    ]

    assert: aBooleanOrBlock [
        self assert: aBooleanOrBlock description: 'Assertion failed'
    ]

    assert: aBooleanOrBlock description: aStringOrBlock [
        (aBooleanOrBlock isBlock ifTrue: [aBooleanOrBlock value] ifFalse: [aBooleanOrBlock]) ifTrue: [^self].
        AssertionFailure signal: (aStringOrBlock isBlock ifTrue: [aStringOrBlock value] ifFalse: [aStringOrBlock])
    ]

    halt [
        "Stop in the debugger if one is attached; otherwise report the place and go on."
        ^Halt signal
    ]

    halt: messageText [
        ^Halt signal: messageText
    ]

    badReturnError [ ^BadReturn signal ]
    userInterrupt [ ^UserInterrupt signal ]
    primError: messageText [ ^Error new signal: messageText ]

    privateStackOverflow [
        <category: 'private'>
        ^StackOverflow signal
    ]

    privateCannotReturn: value [
        <category: 'private'>
        self privateIsFromAnotherThread ifFalse: [^BadReturn signal].
        ^SharingError signal: 'a non-local return cannot cross threads: make the block answer its value without ^'
    ]
]
