ByteArray extend [
    ByteArray class >> readHexFrom: aString [
        aString size odd ifTrue: [^InvalidArgument signalOn: aString reason: 'a byte takes two hexadecimal digits'].
        (aString allSatisfy: [:each | each isDigit: 16])
            ifFalse: [^InvalidArgument signalOn: aString reason: 'not hexadecimal digits'].
        ^self withAll: (aString pairsCollect: [:high :low | high digitValue * 16 + low digitValue])
    ]

    ByteArray class >> base64Digits [
        <category: 'private'>
        ^'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/'
    ]

    base64Encoded [
        ^String streamContents: [:text |
            (self groupsOf: 3) do: [:group |
                | bits |
                bits := (group forceTo: 3 paddingWith: 0) asInteger.
                0 to: group size do: [:index |
                    text nextPut: (ByteArray base64Digits at: ((bits bitShift: index * 6 - 18) bitAnd: 63) + 1)].
                text next: 3 - group size put: $=]]
    ]

    hex [
        ^String streamContents: [:stream |
            self do: [:byte |
                stream nextPut: ('0123456789abcdef' at: byte // 16 + 1).
                stream nextPut: ('0123456789abcdef' at: byte \\ 16 + 1)]]
    ]

    asInteger [
        "Big-endian and unsigned."
        ^self inject: 0 into: [:value :byte | value * 256 + byte]
    ]
]
