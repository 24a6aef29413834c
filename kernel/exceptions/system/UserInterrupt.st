VMError subclass: UserInterrupt [
    <comment: 'The user interrupted the program.'>
    <category: 'Kernel-Exceptions'>
    <namespace: #SystemExceptions>
    <alias: #ExUserBreak>

    defaultDescription [ ^'interrupted' ]
]
