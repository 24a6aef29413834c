Magnitude subclass: Character [
    <comment: 'A Unicode code point. There is one Character for each, so = is ==.'>

    Character class >> value: codePoint [
        <primitive: 'character.withValue'>
        codePoint isInteger ifFalse: [^WrongClass signalOn: codePoint mustBe: SmallInteger].
        ^ArgumentOutOfRange signalOn: codePoint mustBeBetween: 0 and: 16r10FFFF
    ]

    Character class >> codePoint: codePoint [ ^self value: codePoint ]

    Character class >> asciiValue: codePoint [ ^self value: codePoint ]

    Character class >> digitValue: digit [
        (digit between: 0 and: 35) ifFalse: [^ArgumentOutOfRange signalOn: digit mustBeBetween: 0 and: 35].
        ^self value: digit + (digit < 10 ifTrue: [48] ifFalse: [55])
    ]

    Character class >> new [ ^self shouldNotImplement ]

    Character class >> nul [ ^self value: 0 ]

    Character class >> eot [ ^self value: 4 ]

    Character class >> bell [ ^self value: 7 ]

    Character class >> backspace [ ^self value: 8 ]

    Character class >> tab [ ^self value: 9 ]

    Character class >> nl [ ^self value: 10 ]

    Character class >> lf [ ^self value: 10 ]

    Character class >> ff [ ^self value: 12 ]

    Character class >> newPage [ ^self value: 12 ]

    Character class >> cr [ ^self value: 13 ]

    Character class >> eof [ ^self value: 26 ]

    Character class >> esc [ ^self value: 27 ]

    Character class >> space [ ^self value: 32 ]

    Character class >> isIdentity [ ^true ]

    Character class >> isImmediate [ ^true ]

    value [
        <primitive: 'character.value'>
        ^self primitiveFailed
    ]

    codePoint [ ^self value ]

    asInteger [ ^self value ]

    asciiValue [ ^self value ]

    asCharacter [ ^self ]

    asString [
        <primitive: 'character.asString'>
        ^self primitiveFailed
    ]

    asUnicodeString [ ^self asString ]

    * count [ ^String new: count withAll: self ]

    asSymbol [ ^self asString asSymbol ]

    asLowercase [
        <primitive: 'character.lowercase'>
        ^self primitiveFailed
    ]

    asUppercase [
        <primitive: 'character.uppercase'>
        ^self primitiveFailed
    ]

    digitValue [
        "0 to 9 for a digit, 10 to 35 for a letter from A to Z of either case, and -1 for anything else."
        self isDigit ifTrue: [^self value - 48].
        (self value between: 65 and: 90) ifTrue: [^self value - 55].
        (self value between: 97 and: 122) ifTrue: [^self value - 87].
        ^-1
    ]

    = other [ ^self == other ]

    < other [ ^self value < other codePoint ]

    <= other [ ^self value <= other codePoint ]

    > other [ ^self value > other codePoint ]

    >= other [ ^self value >= other codePoint ]

    hash [ ^self value ]

    identityHash [ ^self value ]

    isCharacter [ ^true ]

    isLiteral [ ^self isPrintable ]

    isPathSeparator [ ^self == $/ ]

    isDigit [ ^self value between: 48 and: 57 ]

    isDigit: radix [ ^self digitValue between: 0 and: radix - 1 ]

    isLetter [
        ^self value < 128 ifTrue: [(self value bitOr: 32) between: 97 and: 122] ifFalse: [self isUnicodeLetter]
    ]

    isAlphaNumeric [ ^self isLetter or: [self isDigit] ]

    isLowercase [ ^self value < 128 ifTrue: [self value between: 97 and: 122] ifFalse: [self isUnicodeLowercase] ]

    isUppercase [ ^self value < 128 ifTrue: [self value between: 65 and: 90] ifFalse: [self isUnicodeUppercase] ]

    isSeparator [ ^self value = 32 or: [(self value between: 9 and: 13) and: [self value ~= 11]] ]

    isPunctuation [
        <primitive: 'character.isPunctuation'>
        ^self primitiveFailed
    ]

    isVowel [ ^'aeiouAEIOU' includes: self ]

    shallowCopy [ ^self ]

    deepCopy [ ^self ]

    printOn: aStream [
        aStream nextPut: $$.
        self isPrintable ifTrue: [aStream nextPut: self] ifFalse: [aStream nextPut: $<; print: self value; nextPut: $>]
    ]

    displayString [ ^self asString ]

    displayOn: aStream [ aStream nextPut: self ]

    storeOn: aStream [
        self isPrintable
            ifTrue: [self printOn: aStream]
            ifFalse: [aStream nextPutAll: '(Character value: '; print: self value; nextPut: $)]
    ]

    isPrintable [
        ^(self value between: 32 and: 126) or: [self value > 160 and: [(self value between: 16rD800 and: 16rDFFF) not]]
    ]

    isUnicodeLetter [
        <category: 'private'>
        <primitive: 'character.isLetter'>
        ^self primitiveFailed
    ]

    isUnicodeLowercase [
        <category: 'private'>
        <primitive: 'character.isLowercase'>
        ^self primitiveFailed
    ]

    isUnicodeUppercase [
        <category: 'private'>
        <primitive: 'character.isUppercase'>
        ^self primitiveFailed
    ]
]
