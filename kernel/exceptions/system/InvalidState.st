InvalidValue subclass: InvalidState [
    <comment: 'An object is in no state to do what was asked.'>
    <category: 'Kernel-Exceptions'>
    <namespace: #SystemExceptions>

    defaultDescription [ ^'invalid state' ]
]
