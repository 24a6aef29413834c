Stream subclass: TextCollector [
    | message lock |
    <global: #Transcript>
    <alias: #TranscriptInterface>
    <comment: 'The class of Transcript, which writes text to standard output. What one message writes is never split by the output of another process.'>

    TextCollector class >> new [ ^Transcript ]

    TextCollector class >> message: anAssociation [ ^self basicNew message: anAssociation; yourself ]

    message [ ^message ]

    message: anAssociation [
        "Sends all text to the key of anAssociation, with its value as the selector. nil restores standard output."
        message := anAssociation
    ]

    nextPutAll: text [
        message isNil ifTrue: [self write: text] ifFalse: [message key perform: message value with: text].
        ^text
    ]

    nextPut: aCharacter [
        aCharacter isCharacter ifFalse: [^WrongClass signalOn: aCharacter mustBe: Character].
        self nextPutAll: aCharacter asString.
        ^aCharacter
    ]

    next: count put: aCharacter [
        self nextPutAll: (String new: (count max: 0) withAll: aCharacter).
        ^aCharacter
    ]

    print: anObject [ self nextPutAll: anObject printString ]

    store: anObject [ self nextPutAll: anObject storeString ]

    showCr: anObject [ self nextPutAll: anObject displayString , Character nl asString ]

    showOnNewLine: anObject [ self nextPutAll: Character nl asString , anObject displayString ]

    cr [ self nl ]

    flush [
        <primitive: 'transcript.flush'>
    ]

    critical: aBlock [
        "Keeps other processes that also use critical: from writing in between."
        Processor activeProcess uninterruptablyDo: [lock ifNil: [lock := Mutex new]].
        ^lock critical: aBlock
    ]

    endEntry [ self flush ]

    next [ ^self shouldNotImplement ]

    atEnd [ ^true ]

    species [ ^String ]

    printOn: aStream [ aStream nextPutAll: 'Transcript' ]

    storeOn: aStream [ self printOn: aStream ]

    write: text [
        <category: 'private'>
        <primitive: 'transcript.write'>
        text isCollection ifFalse: [^WrongClass signalOn: text mustBe: String].
        self write: (String withAll: text)
    ]
]
