Object extend [
    <dialect: #little>

    Object class >> new [
        ^(self privateInitialized: self basicNew) new
    ]

    Object class >> new: anObject [
        | instance |
        instance := self isVariable ifTrue: [self basicNew: anObject] ifFalse: [self basicNew].
        ^(self privateInitialized: instance) new: anObject
    ]

    new [
        "A class passes #new on to the instance that it has made. This is where that ends."
    ]

    new: anObject [ ^self new ]

    "Every object is a sequence: unless it says otherwise, of itself alone."

    first [ ^self ]
    next [ ^nil ]
    do: aBlock [ ^self privateSequenceDo: aBlock ]

    printString [ ^self class printString ]
    asSymbol [ ^self asString asSymbol ]
    print [ Transcript showCr: self printString ]
    printNoReturn [ Transcript show: self printString ]

    shallowCopy [
        ^self class privateIsKernelClass ifTrue: [self privateClone] ifFalse: [self]
    ]

    deepCopy [
        ^self class privateIsKernelClass ifTrue: [self privateDeepClone] ifFalse: [self]
    ]

    hash [
        "This dialect has no #hash, so a class that defines #= gets one that agrees with any."
        ^self class isIdentity ifTrue: [self identityHash] ifFalse: [0]
    ]

    privateSequenceDo: aBlock [
        <category: 'private'>
        | item |
        item := self first.
        [item notNil] whileTrue: [
            aBlock value: item.
            item := self next].
        ^nil
    ]

    privateIsSame: anObject [
        "What == is read as, which makes it a message that a class can define."
        <category: 'private'>
        ^self == anObject
    ]

    privateIsNotSame: anObject [
        <category: 'private'>
        ^(self privateIsSame: anObject) not
    ]

    privateJoinWith: anObject [
        "What a comma is read as."
        <category: 'private'>
        ^self , anObject
    ]

    privateIndexOf: part startingAt: start [
        "What indexOfSubCollection:startingAt: is read as."
        <category: 'private'>
        ^self indexOfSubCollection: part startingAt: start
    ]

    privateClone [
        <primitive: 'object.shallowCopy'>
        <category: 'private'>
    ]

    privateDeepClone [
        <category: 'private'>
        | copy |
        copy := self privateClone.
        copy == self ifFalse: [copy privateReplaceParts: [:each | each copy]].
        ^copy
    ]
]

UndefinedObject extend [
    <dialect: #little>

    printString [ ^'nil' ]

    "A class name that is misspelt reads as nil."

    new [ ^self doesNotUnderstand: (Message selector: #new arguments: #()) ]
    new: anObject [ ^self doesNotUnderstand: (Message selector: #new: arguments: {anObject}) ]
]

UnhandledError extend [
    <dialect: #little>

    defaultAction [
        "An error prints its message and answers nil. Only those that would come straight back end the process."
        ((exception isKindOf: StackOverflow) or: [exception isKindOf: MustBeBoolean]) ifTrue: [^self privateGiveUp].
        exception report.
        self privateAnswerNil
    ]

    privateAnswerNil [
        <primitive: 'little.answerNil'>
        <category: 'private'>
    ]
]
