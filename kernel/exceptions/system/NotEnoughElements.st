Error subclass: NotEnoughElements [
    | remainingCount |
    <comment: 'A stream ended before it had given as many elements as were asked for.'>
    <category: 'Kernel-Exceptions'>
    <namespace: #SystemExceptions>

    NotEnoughElements class >> signalOn: remainingCount [
        ^(self new remainingCount: remainingCount) signal
    ]

    remainingCount [ ^remainingCount ]
    remainingCount: anInteger [ remainingCount := anInteger ]

    defaultDescription [
        remainingCount isNil ifTrue: [^'premature end of stream'].
        ^'premature end of stream: ' , remainingCount printString , ' element(s) missing'
    ]
]
