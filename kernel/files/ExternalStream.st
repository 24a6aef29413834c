Stream subclass: ExternalStream [
    | isBinary |
    <comment: 'A stream on something outside the program: a file, a pipe, a socket, the body of an HTTP message. It carries UTF-8 text unless told otherwise, and bytes may be mixed in freely.

Reading and writing block only the calling process. A read that is interrupted takes nothing. A stream that becomes garbage is closed.'>
    <category: 'Files'>
    <native: 'handle'>

    ExternalStream class >> new [ ^self shouldNotImplement ]

    isExternalStream [ ^true ]

    species [ ^self isBinary ifTrue: [ByteArray] ifFalse: [String] ]

    isBinary [ ^isBinary == true ]

    isText [ ^self isBinary not ]

    binary [
        "From now on, answer bytes and ByteArrays."
        isBinary := true
    ]

    text [ isBinary := false ]

    encoding [
        <primitive: 'stream.encoding'>
    ]

    encoding: aString [
        "One of 'utf-8', 'latin-1', 'utf-16le' and 'utf-16be'."
        <primitive: 'stream.setEncoding'>
    ]

    timeout: aDuration [
        "Have each later read or write signal TimedOut if it waits longer. nil means no limit."
        self timeoutMilliseconds: (aDuration ifNil: [0] ifNotNil: [aDuration privateAsTimeLimit])
    ]

    maxLineLength: byteCount [
        "Have #nextLine, #upTo: and #upToAll: signal LimitExceeded rather than read more."
        <primitive: 'stream.setLineLimit'>
    ]

    maxReadSize: byteCount [
        "Have #next: and #upToEnd signal LimitExceeded rather than read more."
        <primitive: 'stream.setReadLimit'>
    ]

    name [
        <primitive: 'stream.name'>
    ]

    isOpen [
        <primitive: 'stream.isOpen'>
    ]

    isClosed [ ^self isOpen not ]

    atEnd [
        "Waits until there is something to read or the input has ended."
        ^self atEndOfText: self isText
    ]

    readWait [ self atEnd ]

    next [ ^self isBinary ifTrue: [self takeByte: true] ifFalse: [self takeCharacter: true] ]

    peek [ ^self isBinary ifTrue: [self takeByte: false] ifFalse: [self takeCharacter: false] ]

    nextByte [ ^self takeByte: true ]

    next: count [ ^self check: (self take: count upTo: count) hasSize: count ]

    nextByteArray: count [ ^self check: (self takeBytes: count upTo: count) hasSize: count ]

    nextAvailable: count [
        "What has arrived, up to count elements. Waits only if nothing has; empty at the end."
        ^self take: (count min: 1) upTo: count
    ]

    nextLine [
        "The next line without its end, or nil after the last. That is LF or CR LF, and in a disk file CR too."
        <primitive: 'stream.nextLine'>
    ]

    linesDo: aBlock [
        | line |
        [(line := self nextLine) isNil] whileFalse: [aBlock value: line]
    ]

    lines [ ^Array streamContents: [:lines | self linesDo: [:each | lines nextPut: each]] ]

    upTo: anElement [
        ^self upToAll: (anElement isInteger ifTrue: [ByteArray with: anElement] ifFalse: [anElement asString])
    ]

    upToAll: delimiter [
        "delimiter is a String or a ByteArray, and so is the answer."
        <primitive: 'stream.upToAll'>
    ]

    upToEnd [ ^self take: nil upTo: nil ]

    skip: count [ self take: count upTo: count ]

    nextPutAllOn: aStream [
        [self atEnd] whileFalse: [aStream nextPutAll: (self nextAvailable: 65536)]
    ]

    nextPut: anElement [
        "Takes a Character or a byte."
        <primitive: 'stream.write'>
        ^WrongClass signalOn: anElement mustBe: Character
    ]

    nextPutAll: aCollection [
        "Waits, after writing, for as long as the other end is too far behind."
        <primitive: 'stream.write'>
        aCollection nextPutAllOn: self.
        ^aCollection
    ]

    nextPutLine: aString [
        "The line and its end go out together, whoever else is writing."
        self nextPutAll: aString , Character nl asString
    ]

    showCr: anObject [ self nextPutLine: anObject displayString ]

    crlf [ self nextPutAll: (String with: Character cr with: Character lf) ]

    nextPutByte: anInteger [ self nextPutNumber: anInteger as: #integer size: 1 ]

    nextPutByteArray: aByteArray [ ^self nextPutAll: aByteArray ]

    nextSignedByte [ ^self nextNumber: #integer size: 1 ]
    nextShort [ ^self nextNumber: #integer size: 2 ]
    nextLong [ ^self nextNumber: #integer size: 4 ]
    nextLongLong [ ^self nextNumber: #integer size: 8 ]
    nextUshort [ ^self nextNumber: #unsigned size: 2 ]
    nextUlong [ ^self nextNumber: #unsigned size: 4 ]
    nextUint64 [ ^self nextNumber: #unsigned size: 8 ]
    nextFloat [ ^self nextNumber: #float size: 4 ]
    nextDouble [ ^self nextNumber: #float size: 8 ]

    nextPutShort: anInteger [ self nextPutNumber: anInteger as: #integer size: 2 ]
    nextPutLong: anInteger [ self nextPutNumber: anInteger as: #integer size: 4 ]
    nextPutInt64: anInteger [ self nextPutNumber: anInteger as: #integer size: 8 ]
    nextPutFloat: aNumber [ self nextPutNumber: aNumber asFloat as: #float size: 4 ]
    nextPutDouble: aNumber [ self nextPutNumber: aNumber asFloat as: #float size: 8 ]

    flush [
        "Answers once the operating system has all that was written."
        <primitive: 'stream.flush'>
    ]

    closeOutput [
        "Tell the other end that nothing more is coming, and go on reading."
        <primitive: 'stream.closeOutput'>
    ]

    close [
        <primitive: 'stream.close'>
    ]

    abort [
        "Close without waiting for output to be delivered."
        <primitive: 'stream.abort'>
    ]

    closeAfter: aBlock [
        "Answer the value of aBlock for the receiver, and close the receiver however aBlock ends."
        ^[[aBlock cull: self] ensure: [self close]] ifCurtailed: [self abort]
    ]

    printOn: aStream [
        aStream nextPut: $<; print: self class; nextPutAll: ' on '; nextPutAll: self name; nextPut: $>
    ]

    awaitEstablished [
        "Wait until the connection is made or the program has started."
        <category: 'private'>
        [self primAwaitEstablished] ifCurtailed: [self abort]
    ]

    take: least upTo: most [
        <category: 'private'>
        ^self isBinary ifTrue: [self takeBytes: least upTo: most] ifFalse: [self takeText: least upTo: most]
    ]

    check: elements hasSize: count [
        <category: 'private'>
        elements size < count ifTrue: [^NotEnoughElements signalOn: count - elements size].
        ^elements
    ]

    primAwaitEstablished [
        <category: 'private'>
        <primitive: 'stream.awaitEstablished'>
    ]

    timeoutMilliseconds: anInteger [
        <category: 'private'>
        <primitive: 'stream.setTimeout'>
    ]

    atEndOfText: aBoolean [
        <category: 'private'>
        <primitive: 'stream.atEnd'>
    ]

    takeByte: consumes [
        <category: 'private'>
        <primitive: 'stream.byte'>
    ]

    takeCharacter: consumes [
        <category: 'private'>
        <primitive: 'stream.character'>
    ]

    takeBytes: least upTo: most [
        "nil stands for all."
        <category: 'private'>
        <primitive: 'stream.bytes'>
    ]

    takeText: least upTo: most [
        <category: 'private'>
        <primitive: 'stream.text'>
    ]

    nextNumber: kind size: byteCount [
        "Numbers are little-endian. nil at the end."
        <category: 'private'>
        <primitive: 'stream.nextNumber'>
    ]

    nextPutNumber: aNumber as: kind size: byteCount [
        <category: 'private'>
        <primitive: 'stream.writeNumber'>
    ]
]
