Object extend [
    instVarAt: index [
        "The named instance variables come first, then the indexed ones."
        <primitive: 'object.instVarAt'>
        (index isInteger and: [index > self class instSize and: [index - self class instSize <= self basicSize]])
            ifTrue: [^self basicAt: index - self class instSize].
        ^IndexOutOfRange signalOn: self withIndex: index
    ]

    instVarAt: index put: value [
        <primitive: 'object.instVarAtPut'>
        (index isInteger and: [index between: 1 and: self class instSize + self basicSize])
            ifFalse: [^IndexOutOfRange signalOn: self withIndex: index].
        index > self class instSize ifTrue: [^self basicAt: index - self class instSize put: value].
        ^ReadOnlyObject signal
    ]

    instVarNamed: name [
        ^self instVarAt: (self class indexOfInstVar: name)
    ]

    instVarNamed: name put: value [
        ^self instVarAt: (self class indexOfInstVar: name) put: value
    ]

    become: anObject [
        "Swap identities: every reference to the receiver now leads to anObject, and the other way round."
        <primitive: 'object.become'>
        ^InvalidArgument
            signalOn: anObject
            reason: 'only ordinary, private, writable objects can swap identities'
    ]

    becomeForward: anObject [
        "Make every reference to the receiver lead to anObject. This walks the whole heap."
        <primitive: 'heap.forward'>
        ^InvalidValue signalOn: self reason: 'numbers, characters, symbols, classes and shared objects cannot be replaced'
    ]

    changeClassTo: aClass [
        "Make the receiver an instance of aClass. Instance variables keep their positions."
        <primitive: 'object.changeClass'>
        ^InvalidArgument signalOn: aClass reason: 'its instances are not laid out like ' , self class article , ' ' , self class name
    ]

    allOwners [
        "The objects that refer to the receiver. This walks the whole heap."
        <primitive: 'heap.owners'>
    ]

    nextInstance [
        "With Behavior>>#someInstance, steps through the instances of a class in the order of their hashes."
        | later |
        later := self class allInstances select: [:each | each identityHash > self identityHash].
        later isEmpty ifTrue: [^nil].
        ^later fold: [:a :b | a identityHash < b identityHash ifTrue: [a] ifFalse: [b]]
    ]

    isReadOnly [
        <primitive: 'object.isReadOnly'>
    ]

    makeReadOnly: aBoolean [
        "While it is read-only, changing the receiver signals ReadOnlyObject."
        <primitive: 'object.makeReadOnly'>
        ^InvalidValue signalOn: self reason: 'whether it can be changed is fixed'
    ]

    mark: aSymbol [
        "Does nothing: a note in the code that a search for senders finds."
    ]
]
