DictionaryView subclass: UndeclaredVariables [
    <comment: 'Undeclared: the globals that code has used but that nobody has defined. A method counts once it has been sent.'>
    <category: 'private'>
    <global: #Undeclared>

    associationAt: key ifAbsent: aBlock [
        ^self privateBindings detect: [:each | each key == key] ifNone: aBlock
    ]

    at: key put: anObject [ ^self shouldNotImplement ]
    privateRemoveKey: key [ ^self shouldNotImplement ]
    privateKeys [ ^self privateBindings collect: [:each | each key] ]

    privateBindings [
        <primitive: 'namespace.undeclared'>
    ]
]
