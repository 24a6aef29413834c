NotImplemented subclass: NotYetImplemented [
    <comment: 'A method has yet to be written.'>
    <category: 'Kernel-Exceptions'>
    <namespace: #SystemExceptions>
    <alias: #ShouldBeImplemented>

    defaultDescription [ ^'not yet implemented' ]
]
