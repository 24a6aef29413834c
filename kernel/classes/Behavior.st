Object subclass: Behavior [
    <comment: 'What it takes to have instances: a superclass, a layout and methods. The runtime holds that state; the primitives here read and change it.'>
    <category: 'Kernel-Classes'>

    Behavior class >> basicNew [
        "A lightweight class: it has no global name, and #superclass: and #compile: fill it in."
        self == Behavior ifFalse: [^self shouldNotImplement].
        ^Object newAnonymousSubclass
    ]

    new [
        "Only classes outside Object's hierarchy come here, and their instances may not understand #initialize."
        | instance |
        instance := self basicNew.
        (self canUnderstand: #initialize) ifTrue: [instance initialize].
        ^instance
    ]

    new: size [
        | instance |
        instance := self basicNew: size.
        (self canUnderstand: #initialize) ifTrue: [instance initialize].
        ^instance
    ]

    basicNew [
        <primitive: 'object.basicNew'>
        ^self shouldNotImplement
    ]

    basicNew: size [
        <primitive: 'object.basicNewSized'>
        self isVariable ifFalse: [^WrongMessageSent signalOn: #new: useInstead: #new].
        size isInteger ifFalse: [^WrongClass signalOn: size mustBe: SmallInteger].
        ^ArgumentOutOfRange signalOn: size mustBeBetween: 0 and: self privateLargestSize
    ]

    isBehavior [ ^true ]

    shallowCopy [ ^self ]

    name [
        <primitive: 'class.name'>
    ]

    article [
        ^('AEIOU' includes: self name first) ifTrue: ['an'] ifFalse: ['a']
    ]

    printOn: aStream [
        aStream nextPutAll: self privatePath
    ]

    nameIn: aNamespace [
        "The name by which code in aNamespace can refer to the receiver."
        ^(aNamespace at: self asClass name ifAbsent: [nil]) == self asClass
            ifTrue: [self name asString]
            ifFalse: [self privatePath]
    ]

    storeOn: aStream [
        self printOn: aStream
    ]

    superclass [
        <primitive: 'class.superclass'>
    ]

    inheritsFrom: aClass [
        self allSuperclassesDo: [:each | each == aClass ifTrue: [^true]].
        ^false
    ]

    includesBehavior: aClass [
        ^self == aClass or: [self inheritsFrom: aClass]
    ]

    canUnderstand: selector [
        ^(self whichClassIncludesSelector: selector) notNil
    ]

    includesSelector: selector [
        ^(self whichClassIncludesSelector: selector) == self
    ]

    whichClassIncludesSelector: selector [
        "The class whose method an instance would run for selector, or nil."
        <primitive: 'class.implementor'>
        ^nil
    ]

    shape [
        "How instances are indexed: #pointer, #byte, #word, #double, #character, or nil if they are not."
        <primitive: 'class.shape'>
    ]

    instSize [
        <primitive: 'class.instSize'>
    ]

    isVariable [ ^self shape notNil ]
    isFixed [ ^self shape isNil ]
    isPointers [ ^self shape isNil or: [self shape == #pointer] ]
    isBits [ ^self isPointers not ]
    isBytes [ ^self shape == #byte or: [self shape == #character] ]
    isWords [ ^self shape == #word ]

    kindOfSubclass [
        "The first keyword of the message that defines a class like the receiver."
        self isFixed ifTrue: [^'subclass:'].
        self isBytes ifTrue: [^'variableByteSubclass:'].
        self isWords ifTrue: [^'variableWordSubclass:'].
        ^self isPointers ifTrue: ['variableSubclass:'] ifFalse: ['variable: ' , self shape printString , ' subclass:']
    ]

    isImmediate [
        "Whether a copy of an instance is that same instance."
        ^false
    ]

    isIdentity [
        "Whether instances that are equal are identical."
        ^(self whichClassIncludesSelector: #=) == Object
    ]

    privateRefuseElement: anObject [
        "Signal why anObject cannot be an indexed variable of an instance."
        <category: 'private'>
        self shape == #character ifTrue: [^WrongClass signalOn: anObject mustBe: Character].
        self shape == #double ifTrue: [^WrongClass signalOn: anObject mustBe: Float].
        anObject isInteger ifFalse: [^WrongClass signalOn: anObject mustBe: SmallInteger].
        ^ArgumentOutOfRange signalOn: anObject mustBeBetween: 0 and: (self isWords ifTrue: [16rFFFFFFFF] ifFalse: [255])
    ]

    privateLargestSize [
        <primitive: 'class.largestSize'>
        <category: 'private'>
    ]

    privateIsKernelClass [
        <primitive: 'class.isKernel'>
        <category: 'private'>
    ]

    privatePath [
        <primitive: 'class.path'>
        <category: 'private'>
    ]
]
