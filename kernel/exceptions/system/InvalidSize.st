InvalidArgument subclass: InvalidSize [
    <comment: 'A size is negative, too large, or does not match another.'>
    <category: 'Kernel-Exceptions'>
    <namespace: #SystemExceptions>
    <alias: #SizeMismatch>

    defaultDescription [ ^'invalid size' ]
]
