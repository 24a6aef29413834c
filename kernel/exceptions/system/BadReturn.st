VMError subclass: BadReturn [
    <comment: 'A block tried to return from a method that has already returned, or that runs in another process.'>
    <category: 'Kernel-Exceptions'>
    <namespace: #SystemExceptions>
    <alias: #BlockCannotReturn>

    defaultDescription [ ^'return from a dead method context' ]
]
