Error subclass: NotImplemented [
    <comment: 'A method exists only to say that it does nothing.'>
    <category: 'Kernel-Exceptions'>
    <namespace: #SystemExceptions>

    defaultDescription [ ^'method is not implemented' ]
]
