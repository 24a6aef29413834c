Stream subclass: NullStream [
    <comment: 'Discards what is written to it, and has nothing to read.'>

    nextPut: anObject [ ^anObject ]

    nextPutAll: aCollection [ ^aCollection ]

    atEnd [ ^true ]

    next [ ^self pastEnd ]

    peek [ ^nil ]
]
