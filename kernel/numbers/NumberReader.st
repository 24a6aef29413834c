Object subclass: NumberReader [
    | stream radix digitCount |
    <comment: 'Reads one number from a stream of characters: a sign, an optional radix as in 16rFF, digits, an optional
fraction, and then an exponent as in 1.5e-3 or a scale as in 1.50s2. It leaves the stream just after the number.'>
    <category: 'private'>

    NumberReader class >> on: aStreamOrString [
        ^self new setStream: aStreamOrString readStream
    ]

    setStream: aStream [
        stream := aStream.
        radix := 10
    ]

    isExhausted [
        self skipBlanks.
        ^stream atEnd
    ]

    nextNumberInRadix: anInteger [
        radix := anInteger.
        ^self nextNumber
    ]

    nextNumber [
        "Answer nil when there are no digits."
        | sign whole |
        self skipBlanks.
        sign := self nextSign.
        whole := self nextDigits.
        (radix = 10 and: [(whole between: 2 and: 36) and: [self take: 'r' beforeDigitIn: whole]]) ifTrue: [
            radix := whole.
            sign := sign * self nextSign.
            whole := self nextDigits].
        ^(self nextAfter: whole) ifNotNil: [:number | sign < 0 ifTrue: [number negated] ifFalse: [number]]
    ]

    nextAfter: whole [
        | hasWhole value places |
        hasWhole := digitCount > 0.
        value := whole.
        places := 0.
        (self take: '.' beforeDigitIn: radix) ifTrue: [
            value := self nextDigits + (whole * (radix raisedTo: (places := digitCount)))].
        (hasWhole or: [places > 0]) ifFalse: [^nil].
        (self take: 's' beforeDigitIn: 10) ifTrue: [
            ^value / (radix raisedTo: places) asScaledDecimal: self nextDecimal].
        (self take: 'eEdq' beforeDigitIn: 10) ifTrue: [^self float: value exponent: self nextDecimal - places].
        ^places = 0 ifTrue: [value] ifFalse: [self float: value exponent: places negated]
    ]

    float: significand exponent: exponent [
        "An exponent far beyond the range of a Float is answered without working out its power."
        | bits |
        significand = 0 ifTrue: [^0.0].
        bits := significand highBit + (exponent * radix log2).
        bits > 1100 ifTrue: [^Float infinity].
        bits < -1100 ifTrue: [^0.0].
        ^(significand * (radix raisedTo: exponent)) asFloat
    ]

    take: markers beforeDigitIn: base [
        "Take the next character if it is one of the markers and a number goes on after it."
        | marker isSigned found |
        (stream atEnd not and: [markers includes: stream peek]) ifFalse: [^false].
        marker := stream next.
        isSigned := ('.s' includes: marker) not and: [self take: '+-'].
        found := (self peekDigitIn: base) notNil.
        isSigned ifTrue: [stream skip: -1].
        found ifFalse: [stream skip: -1].
        ^found
    ]

    take: characters [
        (stream atEnd not and: [characters includes: stream peek]) ifFalse: [^false].
        stream next.
        ^true
    ]

    nextSign [
        (self take: '-') ifTrue: [^-1].
        self take: '+'.
        ^1
    ]

    nextDecimal [ ^self nextSign * (self nextDigitsIn: 10) ]
    nextDigits [ ^self nextDigitsIn: radix ]

    nextDigitsIn: base [
        | digits |
        digits := WriteStream on: String new.
        digitCount := 0.
        [(self peekDigitIn: base) isNil] whileFalse: [
            digits nextPut: stream next.
            digitCount := digitCount + 1].
        ^self valueOf: digits contents radix: base
    ]

    peekDigitIn: base [
        | code value |
        stream atEnd ifTrue: [^nil].
        code := stream peek value.
        (code between: 48 and: 57) ifTrue: [value := code - 48].
        ((code bitOr: 32) between: 97 and: 122) ifTrue: [value := (code bitOr: 32) - 87].
        ^(value notNil and: [value < base]) ifTrue: [value] ifFalse: [nil]
    ]

    valueOf: digits radix: base [
        <primitive: 'integer.fromDigits'>
        ^ArgumentOutOfRange signalOn: base mustBeBetween: 2 and: 36
    ]

    skipBlanks [
        [stream atEnd not and: [stream peek isSeparator]] whileTrue: [stream next]
    ]
]
