Stream subclass: TokenStream [
    | source |
    <comment: 'Reads the words of a text, which white space separates.'>

    TokenStream class >> on: aString [ ^self onStream: aString readStream ]

    TokenStream class >> onStream: aStream [ ^self basicNew setSource: aStream ]

    atEnd [ ^source skipSeparators isNil ]

    next [
        self atEnd ifTrue: [^self pastEnd].
        ^String streamContents: [:word |
            [source atEnd or: [source peek isSeparator]] whileFalse: [word nextPut: source next]]
    ]

    nextPut: anObject [ ^self shouldNotImplement ]

    setSource: aStream [
        <category: 'private'>
        source := aStream
    ]
]
