ShouldNotImplement subclass: SubclassResponsibility [
    <comment: 'A subclass should have overridden the method.'>
    <category: 'Kernel-Exceptions'>
    <namespace: #SystemExceptions>

    defaultDescription [ ^'method is responsibility of a subclass' ]
]
