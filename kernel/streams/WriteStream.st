PositionableStream subclass: WriteStream [
    <comment: 'Writes elements into a sequence, which it replaces with a larger one as needed. Its contents are what lies before the position.'>

    WriteStream class >> on: aCollection [ ^self basicNew setCollection: aCollection position: 0 limit: 0 ]

    WriteStream class >> with: aCollection [
        "Goes on writing after the elements of aCollection."
        ^self basicNew setCollection: aCollection position: aCollection size limit: aCollection size
    ]

    WriteStream class >> with: aCollection from: start to: stop [
        ^self with: (aCollection copyFrom: start to: stop)
    ]

    nextPut: anObject [
        position >= collection size ifTrue: [self growTo: position + 1].
        collection at: position + 1 put: anObject.
        self advanceTo: position + 1.
        ^anObject
    ]

    nextPutAll: aCollection [
        (aCollection isCollection and: [aCollection isSequenceable]) ifFalse: [^super nextPutAll: aCollection].
        ^self next: aCollection size putAll: aCollection startingAt: 1
    ]

    next: count putAll: aCollection startingAt: start [
        | stop |
        stop := position + count.
        stop > collection size ifTrue: [self growTo: stop].
        collection replaceFrom: position + 1 to: stop with: aCollection startingAt: start.
        self advanceTo: stop.
        ^aCollection
    ]

    next [ ^self shouldNotImplement ]

    << anObject [
        "Text on a String; on any other collection, the object or its elements."
        collection isString ifTrue: [^super << anObject].
        anObject isCollection ifTrue: [self nextPutAll: anObject] ifFalse: [self nextPut: anObject]
    ]

    contents [ ^collection copyFrom: 1 to: position ]

    emptyStream [ position := readLimit := 0 ]

    readStream [ ^ReadStream on: self contents ]

    postCopy [ collection := collection copy ]

    advanceTo: newPosition [
        <category: 'private'>
        position := newPosition.
        newPosition > readLimit ifTrue: [readLimit := newPosition]
    ]

    growTo: minimum [
        <category: 'private'>
        collection := collection copyGrownTo: ((collection size * 2 max: 16) max: minimum)
    ]
]
