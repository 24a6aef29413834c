"What Pharo, Squeak and Smalltalk/X programs send to numbers."

Magnitude extend [
    min: upper max: lower [ ^(self min: upper) max: lower ]
    clampBetween: lower and: upper [ ^(self max: lower) min: upper ]
    clampLow: lower high: upper [ ^self clampBetween: lower and: upper ]

    compareWith: aMagnitude ifLess: lessBlock ifEqual: equalBlock ifGreater: greaterBlock [
        self < aMagnitude ifTrue: [^lessBlock value].
        ^self = aMagnitude ifTrue: [equalBlock value] ifFalse: [greaterBlock value]
    ]

    threeWayCompareTo: aMagnitude [ ^self compareWith: aMagnitude ifLess: [-1] ifEqual: [0] ifGreater: [1] ]
]

Number class extend [
    zero [ ^self privateFromRead: 0 ]
    one [ ^self privateFromRead: 1 ]
    readFrom: aStreamOrString base: base [ ^self readFrom: aStreamOrString radix: base ]
    readFromString: aString [ ^self readFrom: aString ]
    readFrom: aStreamOrString onError: aBlock [ ^self readFrom: aStreamOrString ifFail: aBlock ]
]

Number extend [
    ** exponent [ ^self raisedTo: exponent ]
    % aNumber [ ^self \\ aNumber ]
    cubed [ ^self * self * self ]
    half [ ^self / 2 ]
    percent [ ^self / 100 ]
    log10 [ ^self log ]
    cbrt [ ^self nthRoot: 3 ]
    degreeSin [ ^self degreesToRadians sin ]
    degreeCos [ ^self degreesToRadians cos ]
    degreeTan [ ^self degreesToRadians tan ]
    sign: aNumber [ ^self withSignOf: aNumber ]
    copySignTo: aNumber [ ^aNumber withSignOf: self ]
    interpolateTo: aNumber at: fraction [ ^aNumber - self * fraction + self ]
    asTrueFraction [ ^self asExactFraction ]
    asApproximateFraction [ ^self asFraction ]
    asScaledDecimal [ ^self asScaledDecimal: 8 ]

    isDivisibleBy: aNumber [ ^aNumber ~= 0 and: [self \\ aNumber = 0] ]
    isNegative [ ^self negative ]
    isPositive [ ^self positive ]
    isEven [ ^self even ]
    isOdd [ ^self odd ]
    closeTo: aNumber precision: tolerance [ ^(self - aNumber) abs <= tolerance ]
    isCloseTo: aNumber [ ^self closeTo: aNumber ]

    roundUpTo: quantum [ ^(self / quantum) ceiling * quantum ]
    roundDownTo: quantum [ ^(self / quantum) floor * quantum ]

    round: places [
        "The nearest number with that many decimal places."
        | nearest |
        self isFinite ifFalse: [^self].
        nearest := self asExactFraction roundTo: (10 raisedTo: places negated).
        ^self isFraction ifTrue: [nearest] ifFalse: [self coerce: nearest]
    ]

    nthRoot: degree [
        | root |
        self < 0 ifTrue: [
            ^degree odd
                ifTrue: [(self negated nthRoot: degree) negated]
                ifFalse: [self arithmeticError: 'an even root of a negative number']].
        root := self raisedTo: 1.0 / degree.
        (root isFinite and: [(root rounded raisedTo: degree) = self]) ifFalse: [^root].
        ^self isFloat ifTrue: [root rounded asFloat] ifFalse: [root rounded]
    ]

    printShowingDecimalPlaces: places [
        "Rounded to exactly that many decimal places."
        self isFinite ifFalse: [^self printString].
        ^((self asExactFraction round: places) asScaledDecimal: places) displayString
    ]

    printOn: aStream showingDecimalPlaces: places [ aStream nextPutAll: (self printShowingDecimalPlaces: places) ]

    printPaddedWith: pad to: width [
        "The width is of the whole part; as 5.2, its first decimal also gives the number of places."
        | text places |
        places := (width fractionPart * 10) rounded.
        text := places = 0 ifTrue: [self printString] ifFalse: [self printShowingDecimalPlaces: places].
        ^(String new: (width truncated - (text copyUpTo: $.) size max: 0) withAll: pad) , text
    ]

    printStringLength: width [
        | text |
        text := self printString.
        ^(String new: (width - text size max: 0) withAll: Character space) , text
    ]
]

Float class extend [
    halfPi [ ^self pi / 2 ]
    twoPi [ ^self pi * 2 ]
    defaultComparisonPrecision [ ^0.0001 ]
    machineEpsilon [ ^self epsilon ]
    negativeZero [ ^0.0 negated ]
    maxExactInteger [ ^2 raisedTo: self precision ]
]

Float extend [
    significand [ ^self timesTwoPower: self exponent negated ]
    ulp [ ^self abs successor - self abs ]

    printString: places [
        "A Float has no other radix, so this counts decimal places."
        ^self printShowingDecimalPlaces: places
    ]
]

ScaledDecimal extend [
    asScaledDecimal [ ^self ]
]

Random class extend [
    default [ ^self source ]
]

Random extend [
    nextInteger: limit [ ^self between: 1 and: limit ]
    nextInt: limit [ ^self nextInteger: limit ]
    nextIntegerBetween: low and: high [ ^self between: low and: high ]
    nextBetween: low and: high [ ^self between: low asFloat and: high ]
    nextBoolean [ ^self next < 0.5 ]
    setSeed: aNumber [ self seed: aNumber ]
]
