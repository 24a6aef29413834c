Number subclass: Float [
    <comment: 'An IEEE 754 double. Division by zero signals ZeroDivide; other operations answer an infinity or NaN.'>
    <category: 'Kernel-Numbers'>
    <alias: #FloatD>
    <alias: #FloatE>
    <alias: #FloatQ>
    <alias: #BoxedFloat64>
    <alias: #SmallFloat64>

    Float class >> coerce: aNumber [ ^aNumber asFloat ]
    Float class >> new [ ^0.0 ]

    Float class >> privateFromRead: aNumber [
        <category: 'private'>
        ^aNumber asFloat
    ]

    "Arithmetic and comparison"

    + aNumber [
        <primitive: 'float.add'>
        ^self retry: #+ coercing: aNumber
    ]

    - aNumber [
        <primitive: 'float.subtract'>
        ^self retry: #- coercing: aNumber
    ]

    * aNumber [
        <primitive: 'float.multiply'>
        ^self retry: #* coercing: aNumber
    ]

    < aNumber [
        <primitive: 'float.less'>
        ^self retry: #< coercing: aNumber
    ]

    > aNumber [
        <primitive: 'float.greater'>
        ^self retry: #> coercing: aNumber
    ]

    <= aNumber [
        <primitive: 'float.lessOrEqual'>
        ^self retry: #<= coercing: aNumber
    ]

    >= aNumber [
        <primitive: 'float.greaterOrEqual'>
        ^self retry: #>= coercing: aNumber
    ]

    = anObject [
        <primitive: 'float.equal'>
        ^self retryEqualityCoercing: anObject
    ]

    ~= anObject [
        <primitive: 'float.notEqual'>
        ^self retryInequalityCoercing: anObject
    ]

    / aNumber [
        <primitive: 'float.divide'>
        ^aNumber = 0 ifTrue: [self zeroDivide] ifFalse: [self retry: #/ coercing: aNumber]
    ]

    negated [
        <primitive: 'float.negated'>
    ]

    abs [
        <primitive: 'float.abs'>
    ]

    timesTwoPower: anInteger [
        <primitive: 'float.timesTwoPower'>
        ^WrongClass signalOn: anInteger mustBe: Integer
    ]

    hash [
        <primitive: 'float.hash'>
    ]

    "Testing"

    isFloat [ ^true ]
    isExact [ ^false ]
    isNaN [ ^self ~= self ]
    isInfinite [ ^self abs = Float infinity ]
    isFinite [ ^self - self = 0 ]
    isLiteral [ ^self isFinite ]

    signBit [
        "1 for a negative number and for -0.0, otherwise 0."
        <primitive: 'float.signBit'>
    ]

    negative [ ^self signBit = 1 ]
    positive [ ^self >= 0 and: [self signBit = 0] ]

    max: aNumber [
        "NaN if either is, and of the two zeros the positive one."
        self > aNumber ifTrue: [^self].
        self < aNumber ifTrue: [^aNumber].
        ^(self isNaN or: [self = aNumber and: [self signBit = 0]]) ifTrue: [self] ifFalse: [aNumber]
    ]

    min: aNumber [
        self < aNumber ifTrue: [^self].
        self > aNumber ifTrue: [^aNumber].
        ^(self isNaN or: [self = aNumber and: [self signBit = 1]]) ifTrue: [self] ifFalse: [aNumber]
    ]

    "Rounding"

    truncated [
        <primitive: 'float.truncated'>
        ^self privateNotFinite
    ]

    floor [
        <primitive: 'float.floor'>
        ^self privateNotFinite
    ]

    ceiling [
        <primitive: 'float.ceiling'>
        ^self privateNotFinite
    ]

    rounded [
        <primitive: 'float.rounded'>
        ^self privateNotFinite
    ]

    integerPart [
        <primitive: 'float.integerPart'>
    ]

    privateNotFinite [
        <category: 'private'>
        ^self arithmeticError: self printString , ' has no exact value'
    ]

    "Converting"

    generality [ ^410 ]
    coerce: aNumber [ ^aNumber asFloat ]
    zero [ ^0.0 ]
    unity [ ^1.0 ]
    asFloat [ ^self ]
    asFloatD [ ^self ]

    exponent [
        "The power of two of the leading bit."
        <primitive: 'float.exponent'>
    ]

    asExactFraction [
        | shift |
        self isFinite ifFalse: [^self privateNotFinite].
        shift := 52 - self exponent.
        ^(self timesTwoPower: shift) truncated / (2 raisedTo: shift)
    ]

    asFraction [
        "The first convergent of the receiver's continued fraction that converts back to it: 0.1 gives 1/10."
        | rest whole top bottom lastTop lastBottom next |
        self < 0 ifTrue: [^self negated asFraction negated].
        rest := self asExactFraction.
        top := lastBottom := 1.
        bottom := lastTop := 0.
        [whole := rest floor.
        next := whole * top + lastTop. lastTop := top. top := next.
        next := whole * bottom + lastBottom. lastBottom := bottom. bottom := next.
        (top privateFloatOver: bottom) = self] whileFalse: [rest := (rest - whole) reciprocal].
        ^top / bottom
    ]

    successor [
        "The next Float above the receiver."
        (self isNaN or: [self = Float infinity]) ifTrue: [^self].
        self = 0 ifTrue: [^Float fmin].
        ^Float fromIEEE64Bit: self asIEEE64BitWord + self sign
    ]

    predecessor [ ^self negated successor negated ]

    asIEEE64BitWord [
        <primitive: 'float.bits'>
    ]

    Float class >> fromIEEE64Bit: anInteger [
        <primitive: 'float.fromBits'>
        ^WrongClass signalOn: anInteger mustBe: Integer
    ]

    Float class >> fromBytes: aByteArray [
        "From eight bytes, the most significant first."
        aByteArray size = 8 ifFalse: [^InvalidArgument signalOn: aByteArray reason: 'a Float has eight bytes'].
        ^self fromIEEE64Bit: (aByteArray inject: 0 into: [:bits :each | bits * 256 + each])
    ]

    "Printing"

    printOn: aStream [ aStream nextPutAll: self printString ]

    printString [
        "The fewest digits that read back as the receiver."
        <primitive: 'float.text'>
    ]

    displayString [ ^self printString ]

    storeOn: aStream [
        self isFinite ifTrue: [^self printOn: aStream].
        aStream nextPutAll: (self isNaN
            ifTrue: ['Float nan']
            ifFalse: [self > 0 ifTrue: ['Float infinity'] ifFalse: ['Float negativeInfinity']])
    ]
]
