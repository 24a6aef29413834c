Number subclass: Fraction [
    | numerator denominator |
    <comment: 'An exact ratio of two integers, in lowest terms and with a positive denominator. A result that is whole
is an Integer.'>
    <category: 'Kernel-Numbers'>

    Fraction class >> numerator: top denominator: bottom [
        | divisor |
        top isInteger ifFalse: [^WrongClass signalOn: top mustBe: Integer].
        bottom = 0 ifTrue: [^top zeroDivide].
        divisor := (top gcd: bottom) * bottom sign.
        ^self privateLowest: top // divisor over: bottom // divisor
    ]

    Fraction class >> privateLowest: top over: bottom [
        <category: 'private'>
        ^bottom = 1 ifTrue: [top] ifFalse: [self basicNew setNumerator: top setDenominator: bottom]
    ]

    Fraction class >> coerce: aNumber [
        "A Fraction even when it is whole, so that a retried operation arrives here."
        | ratio |
        ratio := aNumber asFraction.
        ^self basicNew setNumerator: ratio numerator setDenominator: ratio denominator
    ]

    setNumerator: top setDenominator: bottom [
        <category: 'private'>
        numerator := top.
        denominator := bottom
    ]

    numerator [ ^numerator ]
    denominator [ ^denominator ]

    "Arithmetic. Integers answer true to #isFraction too."

    + aNumber [
        | common top divisor |
        aNumber isFraction ifFalse: [^self retry: #+ coercing: aNumber].
        "Only a factor that the denominators share can cancel, so no divisor of two long products is ever sought."
        common := denominator gcd: aNumber denominator.
        top := numerator * (aNumber denominator // common) + (aNumber numerator * (denominator // common)).
        divisor := top gcd: common.
        ^Fraction privateLowest: top // divisor over: denominator // common * (aNumber denominator // divisor)
    ]

    - aNumber [
        ^aNumber isFraction ifTrue: [self + aNumber negated] ifFalse: [self retry: #- coercing: aNumber]
    ]

    * aNumber [
        | first second |
        aNumber isFraction ifFalse: [^self retry: #* coercing: aNumber].
        first := numerator gcd: aNumber denominator.
        second := denominator gcd: aNumber numerator.
        ^Fraction
            privateLowest: numerator // first * (aNumber numerator // second)
            over: denominator // second * (aNumber denominator // first)
    ]

    / aNumber [
        aNumber = 0 ifTrue: [^self zeroDivide].
        ^aNumber isFraction ifTrue: [self * aNumber reciprocal] ifFalse: [self retry: #/ coercing: aNumber]
    ]

    negated [ ^Fraction privateLowest: numerator negated over: denominator ]
    reciprocal [ ^Fraction privateLowest: denominator * numerator sign over: numerator abs ]

    raisedToInteger: anInteger [
        anInteger < 0 ifTrue: [^self reciprocal raisedToInteger: anInteger negated].
        ^Fraction privateLowest: (numerator raisedToInteger: anInteger) over: (denominator raisedToInteger: anInteger)
    ]

    ln [ ^self privateFitsFloat ifTrue: [super ln] ifFalse: [numerator ln - denominator ln] ]
    log [ ^self privateFitsFloat ifTrue: [super log] ifFalse: [numerator log - denominator log] ]
    log2 [ ^self privateFitsFloat ifTrue: [super log2] ifFalse: [numerator log2 - denominator log2] ]

    privateFitsFloat [
        <category: 'private'>
        ^(numerator highBitOfMagnitude - denominator highBit) abs < 1000
    ]

    "Comparing"

    < aNumber [ ^self privateCompare: #< with: aNumber ]
    > aNumber [ ^self privateCompare: #> with: aNumber ]
    <= aNumber [ ^self privateCompare: #<= with: aNumber ]
    >= aNumber [ ^self privateCompare: #>= with: aNumber ]

    privateCompare: selector with: aNumber [
        <category: 'private'>
        aNumber isFraction ifFalse: [^self retry: selector coercing: aNumber].
        ^numerator * aNumber denominator perform: selector with: aNumber numerator * denominator
    ]

    = anObject [
        anObject isFraction ifFalse: [^self retryEqualityCoercing: anObject].
        ^numerator = anObject numerator and: [denominator = anObject denominator]
    ]

    hash [ ^self asFloat hash ]
    isFraction [ ^true ]
    isRational [ ^true ]

    "Converting"

    generality [ ^300 ]
    coerce: aNumber [ ^Fraction coerce: aNumber ]
    zero [ ^0 ]
    unity [ ^1 ]
    truncated [ ^numerator quo: denominator ]
    floor [ ^numerator // denominator ]
    asFraction [ ^self ]
    asFloat [ ^numerator privateFloatOver: denominator ]
    asFloatD [ ^self asFloat ]

    "Printing"

    printOn: aStream [
        aStream print: numerator; nextPut: $/; print: denominator
    ]

    storeOn: aStream [
        aStream nextPutAll: '(Fraction numerator: '; print: numerator.
        aStream nextPutAll: ' denominator: '; print: denominator; nextPut: $)
    ]
]
