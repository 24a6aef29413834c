ReadWriteStream subclass: ByteStream [
    <comment: 'Reads and writes a ByteArray as characters, bytes or little-endian integers.'>

    species [ ^String ]

    next [ ^self nextByte ifNotNil: [:byte | Character value: byte] ]

    peek [ ^super peek ifNotNil: [:byte | Character value: byte] ]

    upTo: aCharacter [ ^super upTo: aCharacter asInteger ]

    nextByte [ ^super next ]

    nextByteArray: count [ ^ByteArray withAll: ((1 to: count) collect: [:index | self nextBytes: 1 signed: false]) ]

    nextSignedByte [ ^self nextBytes: 1 signed: true ]

    nextShort [ ^self nextBytes: 2 signed: true ]

    nextUshort [ ^self nextBytes: 2 signed: false ]

    nextLong [ ^self nextBytes: 4 signed: true ]

    nextUlong [ ^self nextBytes: 4 signed: false ]

    nextPut: aCharacter [
        super nextPut: aCharacter asInteger.
        ^aCharacter
    ]

    next: count putAll: aCollection startingAt: start [
        aCollection from: start to: start + count - 1 do: [:each | self nextPut: each].
        ^aCollection
    ]

    nextPutByte: anInteger [ self nextPut: anInteger bytes: 1 ]

    nextPutShort: anInteger [ self nextPut: anInteger bytes: 2 ]

    nextPutLong: anInteger [ self nextPut: anInteger bytes: 4 ]

    nextPutByteArray: bytes [ self nextPutAll: bytes ]

    nextBytes: count signed: aBoolean [
        <category: 'private'>
        position + count > readLimit ifTrue: [^NotEnoughElements signalOn: position + count - readLimit].
        position := position + count.
        ^collection integerAt: position - count + 1 width: count signed: aBoolean
    ]

    nextPut: anInteger bytes: count [
        <category: 'private'>
        | bytes |
        bytes := ByteArray new: count.
        bytes integerAt: 1 put: anInteger width: count signed: anInteger < 0.
        self nextPutAll: bytes
    ]

    takeUpTo: stop skipping: count [
        <category: 'private'>
        ^(super takeUpTo: stop skipping: count) latin1Decoded
    ]
]
