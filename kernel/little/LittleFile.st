SequenceableCollection subclass: LittleFile [
    | position mode |
    <comment: 'Little Smalltalk''s File: a file read and written by lines, characters or 32-bit integers. Its keys are byte positions from 0.'>
    <dialect: #little>
    <alias: #File>

    new [
        position := 0.
        self stringMode
    ]

    stringMode [ mode := #string ]
    characterMode [ mode := #character ]
    integerMode [ mode := #integer ]

    "As the dialect's own sample programs spell them."
    modeString [ self stringMode ]
    modeCharacter [ self characterMode ]
    modeInteger [ self integerMode ]

    open: name [ self open: name for: 'r' ]

    open: name for: access [
        self privateOpen: name for: access.
        position := 0
    ]

    close [
        <primitive: 'littleFile.close'>
    ]

    size [
        <primitive: 'littleFile.size'>
    ]

    currentKey [ ^position ]
    first [ ^self at: 0 ]
    next [ ^self read ]
    last [ ^self asArray last ]
    coerce: aCollection [ ^aCollection asList ]
    printString [ ^self class printString ]

    binaryDo: aBlock [
        | start |
        start := 0.
        ^self do: [:each |
            aBlock value: start value: each.
            start := position]
    ]

    at: index [
        position := index.
        ^self read
    ]

    at: index put: anObject [
        position := index.
        self write: anObject
    ]

    read [
        "The next line, character or integer; nil at the end."
        | word |
        position < self size ifFalse: [^nil].
        mode == #string ifTrue: [^self privateReadLine].
        mode == #character ifTrue: [^(self privateTake: self privateCharacterWidth) asString at: 1].
        word := (self privateTake: 4) reverse inject: 0 into: [:high :byte | high * 256 + byte].
        ^word < 16r80000000 ifTrue: [word] ifFalse: [word - 16r100000000]
    ]

    write: anObject [
        position := position + (self privateWrite: (self privateBytesFor: anObject) at: position)
    ]

    privateBytesFor: anObject [
        <category: 'private'>
        | bytes |
        mode == #integer ifTrue: [
            anObject isInteger ifFalse: [^WrongClass signalOn: anObject mustBe: Integer].
            ^(#(0 -8 -16 -24) collect: [:shift | (anObject bitShift: shift) bitAnd: 255]) asByteArray].
        bytes := (anObject isCharacter ifTrue: [anObject asString] ifFalse: [anObject printString]) asByteArray.
        ^mode == #string ifTrue: [bytes copyWith: Character nl value] ifFalse: [bytes]
    ]

    privateReadLine [
        <category: 'private'>
        | count bytes end |
        count := 128.
        [bytes := self privateRead: count at: position.
        end := bytes indexOf: Character nl value ifAbsent: [bytes size + 1].
        end > count] whileTrue: [count := count * 4].
        position := position + (end min: bytes size).
        ^(bytes copyFrom: 1 to: end - 1) asString
    ]

    privateCharacterWidth [
        "In bytes of UTF-8."
        <category: 'private'>
        | lead |
        lead := (self privateRead: 1 at: position) at: 1.
        ^(#(16rC0 16rE0 16rF0) count: [:least | lead >= least]) + 1
    ]

    privateTake: count [
        <category: 'private'>
        | bytes |
        bytes := self privateRead: count at: position.
        position := position + bytes size.
        ^bytes
    ]

    privateOpen: name for: access [
        <primitive: 'littleFile.open'>
        <category: 'private'>
        name isString ifFalse: [^WrongClass signalOn: name mustBe: String].
        ^InvalidArgument signalOn: access reason: 'must be r, w or r+'
    ]

    privateRead: count at: index [
        <primitive: 'littleFile.read'>
        <category: 'private'>
        ^IndexOutOfRange signalOn: self withIndex: index
    ]

    privateWrite: bytes at: index [
        <primitive: 'littleFile.write'>
        <category: 'private'>
        ^IndexOutOfRange signalOn: self withIndex: index
    ]
]
