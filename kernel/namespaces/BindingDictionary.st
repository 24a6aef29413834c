DictionaryView subclass: BindingDictionary [
    <native: 'table'>
    <comment: 'Variables by name: a pool, or the class variables of a class. Its associations are the very bindings that compiled code reads and writes.'>
    <category: 'Kernel-Namespaces'>
    <alias: #PoolDictionary>

    BindingDictionary class >> new [ ^self basicNew ]
    BindingDictionary class >> new: capacity [ ^self new ]

    associationAt: key ifAbsent: aBlock [
        ^(self privateFind: key) ifNil: [aBlock value]
    ]

    bindingOf: key [
        ^self privateFind: key
    ]

    at: key put: anObject [
        ((self privateOwn: key) ifNil: [self privateDeclare: key]) value: anObject.
        ^anObject
    ]

    define: key [
        "Add the variable, as nil, unless it is there."
        ^self privateDeclare: key
    ]

    import: key from: aDictionary [
        ^self at: key put: (aDictionary at: key)
    ]

    name [
        <primitive: 'namespace.name'>
    ]

    doesNotUnderstand: aMessage [
        "A variable can be read and written by a message of its name, as in `Smalltalk Object`."
        | selector |
        selector := aMessage selector.
        (aMessage numArgs = 0 and: [self includesKey: selector]) ifTrue: [^self at: selector].
        (aMessage numArgs = 1 and: [selector first isUppercase])
            ifTrue: [^self at: (selector copyFrom: 1 to: selector size - 1) put: aMessage argument].
        ^super doesNotUnderstand: aMessage
    ]

    privateOwnsKey: key [
        ^(self privateOwn: key) notNil
    ]

    privateOwn: key [
        <primitive: 'namespace.own'>
        <category: 'private'>
    ]

    privateFind: key [
        <primitive: 'namespace.find'>
        <category: 'private'>
    ]

    privateDeclare: key [
        <primitive: 'namespace.declare'>
        <category: 'private'>
        ^WrongClass signalOn: key mustBe: Symbol
    ]

    privateKeys [
        <primitive: 'namespace.names'>
        <category: 'private'>
    ]

    privateRemoveKey: key [
        <primitive: 'namespace.remove'>
        <category: 'private'>
    ]
]
