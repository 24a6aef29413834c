WriteStream subclass: ReadWriteStream [
    <comment: 'Reads and writes a sequence. Its contents are all that was written, wherever the position is.'>

    ReadWriteStream class >> on: aCollection [ ^(self with: aCollection) reset; yourself ]

    ReadWriteStream class >> onEmpty: aCollection [ ^super on: aCollection ]

    next [ ^self atEnd ifTrue: [self pastEnd] ifFalse: [collection at: (position := position + 1)] ]

    contents [ ^collection copyFrom: 1 to: readLimit ]
]
