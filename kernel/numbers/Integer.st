Number subclass: Integer [
    <comment: 'A whole number of any size. Results move between SmallInteger and the large integers by themselves.'>
    <category: 'Kernel-Numbers'>

    Integer class >> coerce: aNumber [ ^aNumber truncated ]
    Integer class >> new [ ^self shouldNotImplement ]

    "The limits of a SmallInteger"

    Integer class >> bits [ ^53 ]
    Integer class >> largest [ ^9007199254740991 ]
    Integer class >> smallest [ ^-9007199254740991 ]
    Integer class >> isIdentity [ ^true ]

    Integer class >> privateFromRead: aNumber [
        <category: 'private'>
        ^aNumber truncated
    ]

    "Arithmetic and comparison"

    + aNumber [
        <primitive: 'integer.add'>
        ^self retry: #+ coercing: aNumber
    ]

    - aNumber [
        <primitive: 'integer.subtract'>
        ^self retry: #- coercing: aNumber
    ]

    * aNumber [
        <primitive: 'integer.multiply'>
        ^self retry: #* coercing: aNumber
    ]

    < aNumber [
        <primitive: 'integer.less'>
        ^self retry: #< coercing: aNumber
    ]

    > aNumber [
        <primitive: 'integer.greater'>
        ^self retry: #> coercing: aNumber
    ]

    <= aNumber [
        <primitive: 'integer.lessOrEqual'>
        ^self retry: #<= coercing: aNumber
    ]

    >= aNumber [
        <primitive: 'integer.greaterOrEqual'>
        ^self retry: #>= coercing: aNumber
    ]

    = anObject [
        <primitive: 'integer.equal'>
        ^self retryEqualityCoercing: anObject
    ]

    ~= anObject [
        <primitive: 'integer.notEqual'>
        ^self retryInequalityCoercing: anObject
    ]

    / aNumber [
        <primitive: 'integer.divide'>
        aNumber = 0 ifTrue: [^self zeroDivide].
        aNumber isInteger ifTrue: [^Fraction numerator: self denominator: aNumber].
        ^self retry: #/ coercing: aNumber
    ]

    // aNumber [
        <primitive: 'integer.floorDivide'>
        ^super // aNumber
    ]

    \\ aNumber [
        <primitive: 'integer.modulo'>
        ^super \\ aNumber
    ]

    quo: aNumber [
        <primitive: 'integer.quo'>
        ^super quo: aNumber
    ]

    rem: aNumber [
        <primitive: 'integer.rem'>
        ^super rem: aNumber
    ]

    raisedToInteger: anInteger [
        <primitive: 'integer.power'>
        ^super raisedToInteger: anInteger
    ]

    gcd: anInteger [
        <primitive: 'integer.gcd'>
        ^WrongClass signalOn: anInteger mustBe: Integer
    ]

    lcm: anInteger [
        ^(self = 0 or: [anInteger = 0]) ifTrue: [0] ifFalse: [(self // (self gcd: anInteger) * anInteger) abs]
    ]

    negated [ ^0 - self ]
    divExact: anInteger [ ^self // anInteger ]

    alignTo: anInteger [
        "The first multiple of anInteger that is no less than the receiver."
        ^self + anInteger - 1 // anInteger * anInteger
    ]

    sqrtFloor [
        <primitive: 'integer.squareRoot'>
        ^self arithmeticError: 'the square root of a negative number'
    ]

    factorial [
        self < 0 ifTrue: [^self arithmeticError: 'factorial of a negative number'].
        self > 40000000 ifTrue: [^self arithmeticError: 'the factorial is too large for an integer'].
        ^1 privateProductTo: self
    ]

    binomial: count [
        "The number of ways to choose count things from this many."
        | fewer |
        self < 0 ifTrue: [^self arithmeticError: 'binomial coefficient of a negative number'].
        (count between: 0 and: self) ifFalse: [^0].
        fewer := count min: self - count.
        ^(self - fewer + 1 privateProductTo: self) // fewer factorial
    ]

    privateProductTo: last [
        "Halving the range keeps the factors of like size, where large integers multiply fastest."
        <category: 'private'>
        | product middle |
        last - self < 8 ifTrue: [
            product := 1.
            self to: last do: [:each | product := product * each].
            ^product].
        middle := self + last // 2.
        ^(self privateProductTo: middle) * (middle + 1 privateProductTo: last)
    ]

    timesRepeat: aBlock [
        1 to: self do: [:each | aBlock value]
    ]

    "Testing"

    isInteger [ ^true ]
    isFraction [ ^true ]
    isRational [ ^true ]
    isLiteral [ ^true ]
    even [ ^(self bitAnd: 1) = 0 ]
    odd [ ^(self bitAnd: 1) = 1 ]

    "Converting"

    zero [ ^0 ]
    unity [ ^1 ]
    numerator [ ^self ]
    denominator [ ^1 ]
    truncated [ ^self ]
    floor [ ^self ]
    ceiling [ ^self ]
    rounded [ ^self ]
    asInteger [ ^self ]
    asFraction [ ^self ]
    asCharacter [ ^Character value: self ]

    asFloat [
        <primitive: 'integer.asFloat'>
    ]

    asFloatD [ ^self asFloat ]

    privateFloatOver: denominator [
        <primitive: 'integer.floatOver'>
        <category: 'private'>
    ]
]
