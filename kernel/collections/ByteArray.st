ArrayedCollection subclass: ByteArray [
    <shape: #byte>
    <comment: 'A fixed number of integers from 0 to 255.'>

    size [
        <primitive: 'bytes.size'>
        ^self basicSize
    ]

    at: index [
        <primitive: 'bytes.at'>
        ^self basicAt: index
    ]

    at: index put: byte [
        <primitive: 'bytes.atPut'>
        ^self basicAt: index put: byte
    ]

    byteAt: index [ ^self at: index ]

    byteAt: index put: byte [ ^self at: index put: byte ]

    replaceFrom: start to: stop with: source startingAt: sourceStart [
        <primitive: 'bytes.replace'>
        ^super replaceFrom: start to: stop with: source startingAt: sourceStart
    ]

    replaceFrom: start to: stop withString: aString startingAt: sourceStart [
        start to: stop do: [:index | self at: index put: (aString at: sourceStart + index - start) value]
    ]

    isByteArray [ ^true ]

    isLiteral [ ^self class == ByteArray ]

    storeOn: aStream [
        self isLiteral ifFalse: [^super storeOn: aStream].
        aStream nextPutAll: '#['.
        self do: [:each | aStream print: each; space].
        aStream nextPut: $]
    ]

    asByteArray [ ^self ]

    asString [
        "The text that the bytes encode in UTF-8, or else in Latin-1."
        ^self utf8DecodedOrNil ifNil: [self latin1Decoded]
    ]

    utf8Decoded [
        ^self utf8DecodedOrNil ifNil: [InvalidArgument signalOn: self reason: 'the bytes are not UTF-8']
    ]

    latin1Decoded [ ^String withAll: (self asArray collect: [:byte | Character value: byte]) ]

    utf8DecodedOrNil [
        <category: 'private'>
        <primitive: 'bytes.decodeUtf8'>
        ^(ByteArray withAll: self) utf8DecodedOrNil
    ]
]
