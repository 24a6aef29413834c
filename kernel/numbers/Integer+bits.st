"Integers as rows of bits in two's complement, numbered from 1 at the low end."

Integer extend [
    bitAnd: anInteger [
        <primitive: 'integer.bitAnd'>
        ^WrongClass signalOn: anInteger mustBe: Integer
    ]

    bitOr: anInteger [
        <primitive: 'integer.bitOr'>
        ^WrongClass signalOn: anInteger mustBe: Integer
    ]

    bitXor: anInteger [
        <primitive: 'integer.bitXor'>
        ^WrongClass signalOn: anInteger mustBe: Integer
    ]

    bitShift: anInteger [
        <primitive: 'integer.bitShift'>
        ^WrongClass signalOn: anInteger mustBe: Integer
    ]

    bitInvert [ ^-1 - self ]
    bitClear: mask [ ^self bitAnd: mask bitInvert ]
    allMask: mask [ ^(self bitAnd: mask) = mask ]
    anyMask: mask [ ^(self bitAnd: mask) ~= 0 ]
    noMask: mask [ ^(self bitAnd: mask) = 0 ]

    bitAt: index [ ^(self bitShift: 1 - index) bitAnd: 1 ]
    bitAt: index put: bit [ ^bit = 0 ifTrue: [self clearBit: index] ifFalse: [self setBit: index] ]
    isBitSet: index [ ^(self bitAt: index) = 1 ]
    setBit: index [ ^self bitOr: (1 bitShift: index - 1) ]
    clearBit: index [ ^self bitClear: (1 bitShift: index - 1) ]

    highBit [
        "The index of the highest 1, or 0 for zero. For a negative number, that of the sign bit in its shortest form."
        ^self < 0 ifTrue: [self bitInvert highBitOfMagnitude + 1] ifFalse: [self highBitOfMagnitude]
    ]

    highBitOfMagnitude [
        <primitive: 'integer.bitLength'>
    ]

    lowBit [ ^(self bitAnd: self negated) highBitOfMagnitude ]

    digitAt: index [
        "A byte of the magnitude, the least significant first."
        ^(self abs bitShift: 1 - index * 8) bitAnd: 255
    ]

    digitLength [ ^self highBitOfMagnitude + 7 // 8 max: 1 ]

    hashMultiply [
        "Spread the low 28 bits over one another, for building a hash from parts."
        ^(self bitAnd: 16rFFFFFFF) * 1664525 bitAnd: 16rFFFFFFF
    ]
]
