ArrayedCollection subclass: String [
    <shape: #character>
    <alias: #CharacterArray>
    <alias: #UnicodeString>
    <alias: #ByteString>
    <alias: #WideString>
    <comment: 'A sequence of Characters, each a Unicode code point. = tells case apart; < and its relatives do not.'>

    String class >> fromString: aString [ ^self withAll: aString ]

    String class >> isUnicode [ ^true ]

    String class >> lineDelimiter [ ^Character nl asString ]

    size [
        <primitive: 'string.size'>
        ^self basicSize
    ]

    at: index [
        <primitive: 'string.at'>
        ^self basicAt: index
    ]

    at: index put: aCharacter [
        <primitive: 'string.atPut'>
        ^self basicAt: index put: aCharacter
    ]

    valueAt: index [ ^(self at: index) value ]

    valueAt: index put: codePoint [
        self at: index put: (Character value: codePoint).
        ^codePoint
    ]

    valueAt: index ifAbsent: aBlock [ ^(self at: index ifAbsent: [^aBlock value]) value ]

    byteAt: index [ ^self valueAt: index ]

    byteAt: index put: byte [ ^self valueAt: index put: byte ]

    replaceFrom: start to: stop with: source startingAt: sourceStart [
        <primitive: 'string.replace'>
        ^super replaceFrom: start to: stop with: source startingAt: sourceStart
    ]

    replaceFrom: start to: stop withByteArray: bytes startingAt: sourceStart [
        start to: stop do: [:index | self valueAt: index put: (bytes at: sourceStart + index - start)]
    ]

    copyFrom: start to: stop [
        <primitive: 'string.copyRange'>
        ^super copyFrom: start to: stop
    ]

    , aString [
        <primitive: 'string.concatenate'>
        ^super , aString
    ]

    deepCopy [ ^self copy ]

    indexOfSubCollection: part startingAt: start [
        <primitive: 'string.search'>
        ^super indexOfSubCollection: part startingAt: start
    ]

    = other [
        <primitive: 'string.equal'>
        ^super = other
    ]

    hash [
        <primitive: 'hash.string'>
        ^self privateCopy hash
    ]

    < aString [ ^(self compareWith: aString ignoringCase: true) < 0 ]

    <= aString [ ^(self compareWith: aString ignoringCase: true) <= 0 ]

    > aString [ ^(self compareWith: aString ignoringCase: true) > 0 ]

    >= aString [ ^(self compareWith: aString ignoringCase: true) >= 0 ]

    sameAs: aString [ ^(self compareWith: aString ignoringCase: true) = 0 ]

    between: low and: high [ ^self >= low and: [self <= high] ]

    max: aString [ ^self >= aString ifTrue: [self] ifFalse: [aString] ]

    min: aString [ ^self <= aString ifTrue: [self] ifFalse: [aString] ]

    isString [ ^true ]

    isCharacterArray [ ^true ]

    isLiteral [ ^true ]

    asString [ ^self ]

    asSymbol [
        <primitive: 'string.asSymbol'>
        ^self privateCopy asSymbol
    ]

    asLowercase [
        <primitive: 'string.lowercase'>
        ^self collect: [:each | each asLowercase]
    ]

    asUppercase [
        <primitive: 'string.uppercase'>
        ^self collect: [:each | each asUppercase]
    ]

    asByteArray [
        "The text in UTF-8."
        <primitive: 'bytes.encodeUtf8'>
        ^self privateCopy asByteArray
    ]

    printOn: aStream [
        aStream nextPut: $'; nextPutAll: (self asString doubling: $'); nextPut: $'
    ]

    displayString [ ^self asString ]

    displayOn: aStream [ aStream nextPutAll: self ]

    storeOn: aStream [ self printOn: aStream ]

    doubling: aCharacter [
        <category: 'private'>
        ^(self includes: aCharacter)
            ifTrue: [self copyReplaceAll: aCharacter asString with: (String with: aCharacter with: aCharacter)]
            ifFalse: [self]
    ]

    compareWith: aString ignoringCase: aBoolean [
        "A negative number, zero or a positive number."
        <category: 'private'>
        <primitive: 'string.compare'>
        (aString isKindOf: String) ifFalse: [^WrongClass signalOn: aString mustBe: String].
        ^self privateCopy compareWith: aString privateCopy ignoringCase: aBoolean
    ]

    privateCopy [
        "A plain String for the primitives, which cannot read one that is in the shared heap."
        <category: 'private'>
        ^String withAll: self
    ]
]
