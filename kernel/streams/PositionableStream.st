Stream subclass: PositionableStream [
    | collection position readLimit |
    <comment: 'A stream over a sequence. position counts the elements that lie behind it, and readLimit those that can be read.'>

    PositionableStream class >> on: aCollection [
        ^self basicNew setCollection: aCollection position: 0 limit: aCollection size
    ]

    PositionableStream class >> on: aCollection from: start to: stop [
        ^self on: (aCollection copyFrom: start to: stop)
    ]

    species [ ^collection species ]

    atEnd [ ^position >= readLimit ]

    basicAtEnd [ ^position >= readLimit ]

    isEmpty [ ^self size = 0 ]

    notEmpty [ ^self isEmpty not ]

    isPositionable [ ^true ]

    size [ ^readLimit ]

    next [
        position >= readLimit ifTrue: [^self pastEnd].
        ^collection at: (position := position + 1)
    ]

    peek [ ^position >= readLimit ifTrue: [nil] ifFalse: [collection at: position + 1] ]

    nextAvailable: count [ ^self takeUpTo: (position + count min: readLimit) skipping: 0 ]

    upToEnd [ ^self takeUpTo: readLimit skipping: 0 ]

    upTo: anObject [
        position + 1 to: readLimit do: [:index |
            (collection at: index) = anObject ifTrue: [^self takeUpTo: index - 1 skipping: 1]].
        ^self upToEnd
    ]

    upToAll: aCollection [
        | index |
        index := collection indexOfSubCollection: aCollection startingAt: position + 1.
        (index = 0 or: [index + aCollection size - 1 > readLimit]) ifTrue: [^self upToEnd].
        ^self takeUpTo: index - 1 skipping: aCollection size
    ]

    contents [ ^collection copyFrom: 1 to: self size ]

    reverseContents [ ^self contents reverse ]

    copyFrom: start to: stop [
        "Both are positions, so they count from 0."
        ^self contents copyFrom: start + 1 to: stop + 1
    ]

    , other [
        "Two streams in memory make one that can be positioned."
        ^(other isKindOf: PositionableStream)
            ifTrue: [ReadStream on: self upToEnd , other upToEnd]
            ifFalse: [super , other]
    ]

    position [ ^position ]

    position: anInteger [
        (anInteger between: 0 and: readLimit) ifFalse: [^IndexOutOfRange signalOn: self withIndex: anInteger].
        position := anInteger
    ]

    basicPosition: anInteger [ self position: anInteger ]

    skip: count [ self position: ((position + count max: 0) min: self size) ]

    reset [ self position: 0 ]

    setToEnd [ self position: self size ]

    truncate [ readLimit := position ]

    takeUpTo: stop skipping: count [
        <category: 'private'>
        | result |
        result := collection copyFrom: position + 1 to: stop.
        position := stop + count.
        ^result
    ]

    setCollection: aCollection position: start limit: limit [
        <category: 'private'>
        collection := aCollection.
        position := start.
        readLimit := limit
    ]
]
