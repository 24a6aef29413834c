WriteStream subclass: ReadWriteStream [
    <comment: 'Reads and writes a sequence. Its contents are all that was written, wherever the position is.'>

    ReadWriteStream class >> on: aCollection [ ^(self with: aCollection) reset; yourself ]

    ReadWriteStream class >> onEmpty: aCollection [ ^super on: aCollection ]

    contents [ ^collection copyFrom: 1 to: readLimit ]
]
