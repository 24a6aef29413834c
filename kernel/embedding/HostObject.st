Object subclass: HostObject [
    <native: 'target label'>
    <comment: 'A JavaScript object, function or class. A message reaches the member that its first keyword names: a function is called with the arguments, and a property is read, or set by a message with one argument. If the result is a promise, the process waits for it.'>
    <category: 'Embedding'>

    HostObject class >> new [ ^WrongMessageSent signalOn: #new useInstead: #import: ]

    doesNotUnderstand: aMessage [
        (self privateHas: aMessage selector) ifFalse: [^super doesNotUnderstand: aMessage].
        ^self privateSend: aMessage selector with: aMessage arguments
    ]

    respondsTo: selector [
        ^(self privateHas: selector) or: [super respondsTo: selector]
    ]

    invoke: name withArguments: anArray [
        "Call a method, whatever its name."
        <primitive: 'host.invoke'>
        ^self privateRefuse: 'it is opaque'
    ]

    propertyAt: name [
        "Read a property, whatever its name. A function is answered, not called."
        <primitive: 'host.get'>
        ^self privateRefuse: 'it is opaque'
    ]

    propertyAt: name put: anObject [
        self privatePropertyAt: name put: anObject.
        ^anObject
    ]

    value [
        "Call a function, or wait for a promise."
        <primitive: 'host.await'>
        ^self valueWithArguments: #()
    ]

    value: a [ ^self valueWithArguments: {a} ]
    value: a value: b [ ^self valueWithArguments: {a. b} ]
    value: a value: b value: c [ ^self valueWithArguments: {a. b. c} ]
    value: a value: b value: c value: d [ ^self valueWithArguments: {a. b. c. d} ]
    cull: a [ ^self value: a ]
    cull: a cull: b [ ^self value: a value: b ]

    valueWithArguments: anArray [
        <primitive: 'host.call'>
        ^self privateRefuse: 'it is not a function'
    ]

    numArgs [
        <primitive: 'host.arity'>
        ^self privateRefuse: 'it is not a function'
    ]

    new [ ^self newWithArguments: #() ]
    new: a [ ^self newWithArguments: {a} ]
    new: a with: b [ ^self newWithArguments: {a. b} ]
    new: a with: b with: c [ ^self newWithArguments: {a. b. c} ]

    newWithArguments: anArray [
        <primitive: 'host.construct'>
        ^self privateRefuse: 'it is not a class'
    ]

    shallowCopy [ ^self ]

    printOn: aStream [
        aStream nextPutAll: 'a HostObject('; nextPutAll: self privateLabel; nextPut: $)
    ]

    privateRefuse: reason [
        <category: 'private'>
        ^InvalidValue signalOn: self reason: reason
    ]

    privateHas: selector [
        <primitive: 'host.has'>
        <category: 'private'>
    ]

    privateSend: selector with: anArray [
        <primitive: 'host.send'>
        <category: 'private'>
        ^self primitiveFailed
    ]

    privatePropertyAt: name put: anObject [
        <primitive: 'host.set'>
        <category: 'private'>
        ^self privateRefuse: 'it is opaque'
    ]

    privateLabel [
        <primitive: 'host.label'>
        <category: 'private'>
        ^'unknown'
    ]
]
