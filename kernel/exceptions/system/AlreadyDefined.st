InvalidArgument subclass: AlreadyDefined [
    <comment: 'A name is taken.'>
    <category: 'Kernel-Exceptions'>
    <namespace: #SystemExceptions>

    defaultDescription [ ^'symbol already defined' ]
]
