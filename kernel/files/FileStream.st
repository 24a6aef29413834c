ExternalStream subclass: FileStream [
    <comment: 'A stream on a file. Positions count bytes from 0. A byte-order mark at the start of a text is skipped, and decides its encoding. Output is buffered for a moment, or until #flush or #close.'>
    <category: 'Files'>
    <alias: #FileDescriptor>

    FileStream class >> read [ ^'r' ]
    FileStream class >> write [ ^'w' ]
    FileStream class >> append [ ^'a' ]
    FileStream class >> readWrite [ ^'r+' ]
    FileStream class >> create [ ^'w+' ]

    FileStream class >> stdin [ ^stdin ]
    FileStream class >> stdout [ ^stdout ]
    FileStream class >> stderr [ ^stderr ]

    FileStream class >> open: path [ ^self open: path mode: self readWrite ]

    FileStream class >> open: path mode: mode [
        "mode is as for C's fopen. A named pipe that is opened for writing waits for its reader."
        | stream |
        stream := self basicNew.
        [stream attachTo: path asString mode: mode] whileFalse: [(Delay forMilliseconds: 10) wait].
        ^stream
    ]

    FileStream class >> open: path mode: mode ifFail: aBlock [
        ^([self open: path mode: mode] on: FileError do: [:error | nil]) ifNil: [aBlock value]
    ]

    FileStream class >> openTemporaryFile: prefix [
        "Create a file that only its owner may use, with a new name that starts with prefix."
        ^self open: (File privateCreateTemporary: prefix asString isDirectory: false) mode: self readWrite
    ]

    FileStream class >> popen: commandLine dir: direction [ ^PipeStream shell: commandLine mode: direction ]

    FileStream class >> popen: commandLine dir: direction ifFail: aBlock [
        ^([self popen: commandLine dir: direction] on: FileError do: [:error | nil]) ifNil: [aBlock value]
    ]

    file [ ^File name: self name ]

    isPipe [ ^self isPositionable not ]

    isPositionable [
        <primitive: 'fileStream.isSeekable'>
    ]

    position [
        <primitive: 'fileStream.position'>
    ]

    position: bytePosition [
        <primitive: 'fileStream.setPosition'>
    ]

    size [
        "In bytes."
        <primitive: 'fileStream.size'>
    ]

    isEmpty [ ^self isPositionable ifTrue: [self size = 0] ifFalse: [self atEnd] ]

    reset [ self position: 0 ]

    setToEnd [ self position: self size ]

    skip: byteCount [
        self isPositionable ifFalse: [^super skip: byteCount].
        self position: ((self position + byteCount max: 0) min: self size)
    ]

    nextAvailable: count [
        ^self isPositionable ifTrue: [self take: count upTo: count] ifFalse: [super nextAvailable: count]
    ]

    copyFrom: start to: stop [
        "What lies between two positions, both included. The position stays where it is."
        | saved bytes |
        saved := self position.
        self position: start.
        bytes := [self takeBytes: stop - start + 1 upTo: stop - start + 1] ensure: [self position: saved].
        ^self isBinary ifTrue: [bytes] ifFalse: [bytes privateDecodeAs: self encoding]
    ]

    reverseContents [ ^self reset contents reverse ]

    truncate [
        "Cut the file off at the position."
        <primitive: 'fileStream.truncate'>
    ]

    fsync [
        "Answers once all that was written is on the disk."
        <primitive: 'fileStream.sync'>
    ]

    finalize [ self close ]

    attachTo: path mode: mode [
        <category: 'private'>
        <primitive: 'fileStream.open'>
    ]
]
