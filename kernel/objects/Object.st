nil subclass: Object [
    <comment: 'The root of the class hierarchy: what every object can do. The files beside this one add copying, printing, testing, errors, reflection and dependents.'>
    <category: 'Kernel-Objects'>

    Object class >> new [
        | instance |
        instance := self basicNew.
        instance initialize.
        ^instance
    ]

    Object class >> new: size [
        | instance |
        instance := self basicNew: size.
        instance initialize.
        ^instance
    ]

    initialize [
        "Sent by #new to each fresh instance."
    ]

    class [
        <primitive: 'object.class'>
    ]

    species [
        "The class to use when making another object like the receiver."
        ^self class
    ]

    yourself [
        ^self
    ]

    == anObject [
        ^self == anObject
    ]

    ~~ anObject [
        ^self ~~ anObject
    ]

    = anObject [
        ^self == anObject
    ]

    ~= anObject [
        ^(self = anObject) == false
    ]

    hash [
        <primitive: 'object.identityHash'>
    ]

    identityHash [
        <primitive: 'object.identityHash'>
    ]

    -> anObject [
        ^Association key: self value: anObject
    ]

    in: aBlock [
        ^aBlock value: self
    ]

    size [
        <primitive: 'object.basicSize'>
    ]

    basicSize [
        <primitive: 'object.basicSize'>
    ]

    at: index [
        <primitive: 'object.basicAt'>
        ^self basicAt: index
    ]

    at: index put: value [
        <primitive: 'object.basicAtPut'>
        ^self basicAt: index put: value
    ]

    basicAt: index [
        <primitive: 'object.basicAt'>
        ^self checkIndexableBounds: index
    ]

    basicAt: index put: value [
        <primitive: 'object.basicAtPut'>
        ^self checkIndexableBounds: index put: value
    ]

    checkIndexableBounds: index [
        "Signal why the receiver could not be read at index."
        <category: 'private'>
        self class isVariable ifFalse: [^NotIndexable signalOn: self].
        index isInteger ifFalse: [^WrongClass signalOn: index mustBe: SmallInteger].
        ^IndexOutOfRange signalOn: self withIndex: index
    ]

    checkIndexableBounds: index put: value [
        "Signal why value could not be stored at index."
        <category: 'private'>
        (index isInteger and: [index between: 1 and: self basicSize]) ifFalse: [^self checkIndexableBounds: index].
        (self isSymbol or: [self isReadOnly]) ifTrue: [^ReadOnlyObject signal].
        ^self class privateRefuseElement: value
    ]

    perform: selector [
        "Also takes a Message."
        <primitive: 'object.perform'>
        (selector isKindOf: Message) ifTrue: [^selector sendTo: self].
        ^self privateCannotPerform: selector withArguments: #()
    ]

    perform: selector with: argument [
        <primitive: 'object.perform'>
        ^self privateCannotPerform: selector withArguments: {argument}
    ]

    perform: selector with: first with: second [
        <primitive: 'object.perform'>
        ^self privateCannotPerform: selector withArguments: {first. second}
    ]

    perform: selector with: first with: second with: third [
        <primitive: 'object.perform'>
        ^self privateCannotPerform: selector withArguments: {first. second. third}
    ]

    perform: selector with: first with: second with: third with: fourth [
        <primitive: 'object.perform'>
        ^self privateCannotPerform: selector withArguments: {first. second. third. fourth}
    ]

    perform: selector withArguments: anArray [
        <primitive: 'object.performWithArguments'>
        ^self privateCannotPerform: selector withArguments: anArray
    ]

    privateCannotPerform: selector withArguments: arguments [
        <category: 'private'>
        (selector isKindOf: CompiledMethod) ifTrue: [^selector valueWithReceiver: self withArguments: arguments].
        selector isSymbol ifFalse: [^WrongClass signalOn: selector mustBe: Symbol].
        arguments isArray ifFalse: [^WrongClass signalOn: arguments mustBe: Array].
        (self respondsTo: selector)
            ifFalse: [^self doesNotUnderstand: (Message selector: selector arguments: arguments)].
        ^(WrongArgumentCount new expected: selector numArgs actual: arguments size) signal
    ]
]
