String subclass: Symbol [
    <shape: #character>
    <native: 'textHash'>
    <comment: 'A String that cannot change and is the only Symbol with its characters, so = is ==.'>

    Symbol class >> intern: aString [ ^aString asSymbol ]

    Symbol class >> internCharacter: aCharacter [ ^aCharacter asSymbol ]

    Symbol class >> isSymbolString: aString [ ^(self findInterned: aString) notNil ]

    Symbol class >> hasInterned: aString ifTrue: aBlock [
        ^(self findInterned: aString) ifNil: [false] ifNotNil: [:symbol | aBlock value: symbol. true]
    ]

    Symbol class >> findInterned: aString [
        <primitive: 'string.findSymbol'>
        ^self findInterned: (String withAll: aString)
    ]

    Symbol class >> new: size [ ^self shouldNotImplement ]

    Symbol class >> withAll: characters [ ^(String withAll: characters) asSymbol ]

    Symbol class >> with: a [ ^self withAll: {a} ]

    Symbol class >> with: a with: b [ ^self withAll: {a. b} ]

    Symbol class >> with: a with: b with: c [ ^self withAll: {a. b. c} ]

    Symbol class >> streamContents: aBlock [ ^(String streamContents: aBlock) asSymbol ]

    at: index put: aCharacter [ ^ReadOnlyObject signal ]

    basicAt: index put: aCharacter [ ^ReadOnlyObject signal ]

    = other [ ^self == other ]

    hash [
        <primitive: 'hash.symbol'>
        ^self primitiveFailed
    ]

    identityHash [ ^self hash ]

    species [ ^String ]

    shallowCopy [ ^self ]

    asString [ ^self copyFrom: 1 to: self size ]

    asSymbol [ ^self ]

    isSymbol [ ^true ]

    argumentCount [ ^self numArgs ]

    isUnary [ ^self numArgs = 0 ]

    isKeyword [ ^self notEmpty and: [self last == $:] ]

    isBinary [ ^self notEmpty and: [self allSatisfy: [:each | '+-*/\<>=~@%|&?,' includes: each]] ]

    keywords [
        ^self isKeyword
            ifTrue: [(self substrings: $:) collect: [:each | (each , ':') asSymbol]]
            ifFalse: [OrderedCollection with: self]
    ]

    value: receiver [
        "A Symbol can stand in for a block that sends it: names collect: #size."
        ^receiver perform: self
    ]

    value: receiver value: argument [ ^receiver perform: self with: argument ]

    cull: receiver [ ^receiver perform: self ]

    cull: receiver cull: argument [
        ^self isUnary ifTrue: [self value: receiver] ifFalse: [self value: receiver value: argument]
    ]

    isSimpleSymbol [
        "Whether the receiver can be written after # without quotes."
        self isBinary ifTrue: [^true].
        (self isEmpty or: [self isKeyword ~= (self includes: $:)]) ifTrue: [^false].
        self inject: $: into: [:previous :each |
            (each isLetter or: [each == $_ or: [previous ~~ $: and: [each isDigit or: [each == $:]]]])
                ifFalse: [^false].
            each].
        ^true
    ]

    printOn: aStream [
        aStream nextPut: $#.
        self isSimpleSymbol ifTrue: [aStream nextPutAll: self] ifFalse: [super printOn: aStream]
    ]
]
