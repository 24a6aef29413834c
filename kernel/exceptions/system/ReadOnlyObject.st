InvalidValue subclass: ReadOnlyObject [
    <comment: 'Something tried to change a read-only object.'>
    <category: 'Kernel-Exceptions'>
    <namespace: #SystemExceptions>
    <alias: #ModificationForbidden>

    defaultDescription [ ^'object is read-only' ]
]
