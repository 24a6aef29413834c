Number extend [
    <dialect: #little>

    pi [ ^self * Float pi ]
    radians [ ^Radian new: self ]
    truncatedTo: aNumber [ ^self truncateTo: aNumber ]
    printString [ ^self asFloat printString ]

    gamma [
        "Stirling's series, once the argument has been stepped up to where that is exact enough."
        | x divisor |
        self = self truncated ifTrue: [
            ^self > 0
                ifTrue: [(self truncated - 1) factorial asFloat]
                ifFalse: [self arithmeticError: 'gamma has no value at ' , self printString]].
        self < 0 ifTrue: [^1 pi / (self pi sin * (1 - self) gamma)].
        x := self asFloat.
        divisor := 1.
        [x < 30] whileTrue: [
            divisor := divisor * x.
            x := x + 1].
        ^((x - 0.5) * x ln - x + (2 pi ln / 2) + (1 / (12 * x)) - (1 / (360 * x * x * x))) exp / divisor
    ]
]

Integer extend [
    <dialect: #little>

    class [ ^Integer ]
    / aNumber [ ^aNumber = 0 ifTrue: [self zeroDivide] ifFalse: [self asFloat / aNumber] ]
    asCharacter [ ^Character value: (self bitAnd: 255) ]
    highBit [ ^self = 0 ifTrue: [nil] ifFalse: [self highBitOfMagnitude] ]
    printString [ ^self printString: 10 ]

    factorial [
        "A Float beyond what fits in 32 bits. From 171 on, that is infinite."
        | one |
        self < 0 ifTrue: [^self arithmeticError: 'factorial of a negative number'].
        one := self > 12 ifTrue: [1.0] ifFalse: [1].
        ^(2 to: (self min: 171)) inject: one into: [:product :each | product * each]
    ]
]

Float extend [
    <dialect: #little>

    sqrt [ ^self < 0 ifTrue: [nil] ifFalse: [self privateSquareRoot] ]
    arcSin [ ^self privateAngle: self privateArcSin ]
    arcCos [ ^self privateAngle: 0.5 pi - self privateArcSin ]
    arcTan [ ^(self arcTan: 1.0) radians ]

    printString [
        "Six significant digits."
        <primitive: 'little.formatFloat'>
    ]

    radix: base [
        | text rest |
        text := (self abs truncated radix: base) , '.'.
        self < 0 ifTrue: [text := text copyReplaceAll: 'r' with: 'r-'].
        rest := self abs fractionPart.
        6 timesRepeat: [
            rest := rest * base.
            text := text , (rest truncated printString: base).
            rest := rest fractionPart.
            rest = 0 ifTrue: [^text]].
        ^text
    ]

    privateIsSame: anObject [
        <category: 'private'>
        ^anObject isFloat and: [self = anObject]
    ]

    privateAngle: aFloat [
        <category: 'private'>
        self abs > 1 ifTrue: [^ArgumentOutOfRange signalOn: self mustBeBetween: -1 and: 1].
        ^aFloat radians
    ]

    privateSquareRoot [
        <primitive: 'float.sqrt'>
        <category: 'private'>
    ]

    privateArcSin [
        <primitive: 'float.arcSin'>
        <category: 'private'>
    ]
]
