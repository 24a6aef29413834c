PrimitiveFailed subclass: WrongArgumentCount [
    | expected actual |
    <comment: 'A block or #perform: was given too many or too few arguments.'>
    <category: 'Kernel-Exceptions'>
    <namespace: #SystemExceptions>
    <alias: #ArgumentsCountMismatch>

    defaultDescription [ ^'wrong number of arguments' ]

    expected: expectedCount actual: actualCount [
        expected := expectedCount.
        actual := actualCount
    ]

    privateHint [
        ^expected isNil ifFalse: ['it takes ' , expected printString , ' but was given ' , actual printString]
    ]
]
