Number subclass: ScaledDecimal [
    | fraction scale |
    <comment: 'An exact number that prints a fixed count of decimals, as 3.14s2 does. Arithmetic loses nothing; printing
and comparison ignore the digits beyond the scale.'>
    <category: 'Kernel-Numbers'>

    ScaledDecimal class >> newFromNumber: aNumber scale: anInteger [
        (anInteger isInteger and: [anInteger >= 0])
            ifFalse: [^InvalidArgument signalOn: anInteger reason: 'a scale is an integer, zero or more'].
        ^self basicNew setFraction: aNumber asFraction scale: anInteger
    ]

    ScaledDecimal class >> coerce: aNumber [ ^self newFromNumber: aNumber scale: 0 ]

    setFraction: aFraction scale: anInteger [
        <category: 'private'>
        fraction := aFraction.
        scale := anInteger
    ]

    fraction [ ^fraction ]
    scale [ ^scale ]

    "Arithmetic"

    + aNumber [ ^self privateCombine: #+ with: aNumber ]
    - aNumber [ ^self privateCombine: #- with: aNumber ]
    * aNumber [ ^self privateCombine: #* with: aNumber ]
    / aNumber [ ^aNumber = 0 ifTrue: [self zeroDivide] ifFalse: [self privateCombine: #/ with: aNumber] ]

    privateCombine: selector with: aNumber [
        <category: 'private'>
        (aNumber isKindOf: ScaledDecimal) ifFalse: [^self retry: selector coercing: aNumber].
        ^(fraction perform: selector with: aNumber fraction) asScaledDecimal: (scale max: aNumber scale)
    ]

    "Comparing"

    < aNumber [ ^self privateCompare: #< with: aNumber ]
    > aNumber [ ^self privateCompare: #> with: aNumber ]
    <= aNumber [ ^self privateCompare: #<= with: aNumber ]
    >= aNumber [ ^self privateCompare: #>= with: aNumber ]
    = anObject [ ^anObject isNumber and: [self privateCompare: #= with: anObject] ]
    hash [ ^self privateShown hash ]

    privateCompare: selector with: aNumber [
        <category: 'private'>
        (aNumber isKindOf: ScaledDecimal) ifFalse: [^self retry: selector coercing: aNumber].
        ^self privateShown perform: selector with: aNumber privateShown
    ]

    privateShown [
        <category: 'private'>
        ^fraction truncateTo: (10 raisedTo: scale negated)
    ]

    "Converting"

    generality [ ^250 ]
    coerce: aNumber [ ^aNumber asScaledDecimal: scale ]
    isLiteral [ ^fraction = self privateShown ]
    truncated [ ^fraction truncated ]
    floor [ ^fraction floor ]
    ceiling [ ^fraction ceiling ]
    rounded [ ^fraction rounded ]
    integerPart [ ^self coerce: self truncated ]
    asFraction [ ^fraction ]
    asFloat [ ^fraction asFloat ]
    asFloatD [ ^self asFloat ]

    "Printing"

    displayOn: aStream [
        | unit digits |
        unit := 10 raisedTo: scale.
        digits := (fraction * unit) truncated.
        digits < 0 ifTrue: [aStream nextPut: $-].
        aStream print: digits abs // unit.
        scale > 0 ifTrue: [aStream nextPut: $.; nextPutAll: (digits abs \\ unit printPaddedWith: $0 to: scale)]
    ]

    printOn: aStream [
        self displayOn: aStream.
        aStream nextPut: $s; print: scale
    ]

    storeOn: aStream [
        self isLiteral ifTrue: [^self printOn: aStream].
        aStream nextPut: $(; print: fraction; nextPutAll: ' asScaledDecimal: '; print: scale; nextPut: $)
    ]
]
