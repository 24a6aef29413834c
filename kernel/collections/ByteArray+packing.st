ByteArray extend [
    "Numbers packed in little-endian order, with the sizes that C has on a 64-bit machine."

    shortAt: index [ ^self integerAt: index width: 2 signed: true ]

    shortAt: index put: anInteger [ ^self integerAt: index put: anInteger width: 2 signed: true ]

    intAt: index [ ^self integerAt: index width: 4 signed: true ]

    intAt: index put: anInteger [ ^self integerAt: index put: anInteger width: 4 signed: true ]

    longAt: index [ ^self integerAt: index width: 8 signed: true ]

    longAt: index put: anInteger [ ^self integerAt: index put: anInteger width: 8 signed: true ]

    unsignedShortAt: index [ ^self integerAt: index width: 2 signed: false ]

    unsignedShortAt: index put: anInteger [ ^self integerAt: index put: anInteger width: 2 signed: false ]

    ushortAt: index [ ^self unsignedShortAt: index ]

    ushortAt: index put: anInteger [ ^self unsignedShortAt: index put: anInteger ]

    unsignedIntAt: index [ ^self integerAt: index width: 4 signed: false ]

    unsignedIntAt: index put: anInteger [ ^self integerAt: index put: anInteger width: 4 signed: false ]

    uintAt: index [ ^self unsignedIntAt: index ]

    uintAt: index put: anInteger [ ^self unsignedIntAt: index put: anInteger ]

    unsignedLongAt: index [ ^self integerAt: index width: 8 signed: false ]

    unsignedLongAt: index put: anInteger [ ^self integerAt: index put: anInteger width: 8 signed: false ]

    ulongAt: index [ ^self unsignedLongAt: index ]

    ulongAt: index put: anInteger [ ^self unsignedLongAt: index put: anInteger ]

    charAt: index [ ^Character value: (self at: index) ]

    charAt: index put: value [ ^self integerAt: index put: value asInteger width: 1 signed: value asInteger < 0 ]

    unsignedCharAt: index [ ^self charAt: index ]

    unsignedCharAt: index put: value [ ^self at: index put: value asInteger ]

    ucharAt: index [ ^self unsignedCharAt: index ]

    ucharAt: index put: value [ ^self unsignedCharAt: index put: value ]

    floatAt: index [ ^self floatAt: index width: 4 ]

    floatAt: index put: aNumber [ ^self floatAt: index put: aNumber width: 4 ]

    doubleAt: index [ ^self floatAt: index width: 8 ]

    doubleAt: index put: aNumber [ ^self floatAt: index put: aNumber width: 8 ]

    integerAt: index width: width signed: isSigned [
        <category: 'private'>
        | value |
        value := 0.
        index + width - 1 to: index by: -1 do: [:each | value := value * 256 + (self at: each)].
        ^(isSigned and: [(self at: index + width - 1) > 127])
            ifTrue: [value - (1 bitShift: width * 8)]
            ifFalse: [value]
    ]

    integerAt: index put: anInteger width: width signed: isSigned [
        <category: 'private'>
        | low high |
        low := isSigned ifTrue: [-1 bitShift: width * 8 - 1] ifFalse: [0].
        high := low + (1 bitShift: width * 8) - 1.
        (anInteger between: low and: high)
            ifFalse: [^ArgumentOutOfRange signalOn: anInteger mustBeBetween: low and: high].
        self checkFrom: index to: index + width - 1.
        0 to: width - 1 do: [:offset | self at: index + offset put: ((anInteger bitShift: offset * -8) bitAnd: 255)].
        ^anInteger
    ]

    floatAt: index width: width [
        <category: 'private'>
        <primitive: 'bytes.floatAt'>
        ^(ByteArray withAll: (self copyFrom: index to: index + width - 1)) floatAt: 1 width: width
    ]

    floatAt: index put: aNumber width: width [
        <category: 'private'>
        self replaceFrom: index to: index + width - 1 with: (self bytesOf: aNumber asFloat width: width).
        ^aNumber
    ]

    bytesOf: aFloat width: width [
        <category: 'private'>
        <primitive: 'bytes.ofFloat'>
        ^self primitiveFailed
    ]
]
