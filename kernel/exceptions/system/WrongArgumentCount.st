PrimitiveFailed subclass: WrongArgumentCount [
    <comment: 'A block or #perform: was given too many or too few arguments.'>
    <category: 'Kernel-Exceptions'>
    <namespace: #SystemExceptions>
    <alias: #ArgumentsCountMismatch>

    defaultDescription [ ^'wrong number of arguments' ]
]
