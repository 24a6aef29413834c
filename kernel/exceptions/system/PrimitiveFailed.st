VMError subclass: PrimitiveFailed [
    <comment: 'A primitive declined, and its method knows no other way.'>
    <category: 'Kernel-Exceptions'>
    <namespace: #SystemExceptions>

    defaultDescription [ ^'primitive operation failed' ]
]
