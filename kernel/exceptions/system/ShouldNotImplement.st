NotImplemented subclass: ShouldNotImplement [
    <comment: 'A class refuses a message that it inherits.'>
    <category: 'Kernel-Exceptions'>
    <namespace: #SystemExceptions>

    defaultDescription [ ^'should not be implemented in this class' ]
]
