Stream subclass: ObjectDumper [
    | stream |
    <comment: 'Writes objects to a stream in a compact binary form, and reads them back, with their cycles and shared parts. Blocks go with their source and variables. Classes go by name, so the loading program must have them; instance variables go by name too, so it may have added, removed or reordered some.

Loading runs code that the data chooses. Load only what you trust.'>
    <category: 'Storage'>

    ProxyClasses := nil.

    ObjectDumper class >> new [ ^self shouldNotImplement ]

    ObjectDumper class >> on: aStream [ ^self basicNew setStream: aStream ]

    ObjectDumper class >> dump: anObject to: aStream [ ^(self on: aStream) dump: anObject ]

    ObjectDumper class >> loadFrom: aStream [ ^(self on: aStream) load ]

    ObjectDumper class >> registerProxyClass: aProxyClass for: aClass [
        "For the instances of aClass and of its subclasses."
        aClass isBehavior ifFalse: [^WrongClass signalOn: aClass mustBe: Class].
        (aProxyClass acceptUsageForClass: aClass)
            ifFalse: [^InvalidArgument signalOn: aClass reason: 'the proxy class refuses it'].
        ProxyClasses := self proxyClasses copy at: aClass put: aProxyClass; yourself
    ]

    ObjectDumper class >> disableProxyFor: aClass [ self registerProxyClass: NullProxy for: aClass ]

    ObjectDumper class >> hasProxyFor: aClass [
        ^(self proxyClassFor: aClass) ifNil: [false] ifNotNil: [:found | found ~~ NullProxy]
    ]

    ObjectDumper class >> proxyClassFor: aClass [
        ^aClass ifNotNil: [self proxyClasses at: aClass ifAbsent: [self proxyClassFor: aClass superclass]]
    ]

    ObjectDumper class >> proxyFor: anObject [
        "A proxy of the registered class, or nil."
        ^(self proxyClassFor: anObject class) ifNotNil: [:proxyClass | proxyClass on: anObject]
    ]

    ObjectDumper class >> proxyClasses [
        <category: 'private'>
        ^ProxyClasses ifNil: [IdentityDictionary new]
    ]

    stream [ ^stream ]

    dump: anObject [
        "Nothing is written unless all of it can be."
        | bytes |
        bytes := StoreWriter dumpOf: anObject.
        stream nextPutAll: (self carriesCharacters ifTrue: [bytes latin1Decoded] ifFalse: [bytes]).
        ^anObject
    ]

    load [
        | header |
        header := self nextBytes: self headerSize.
        header isEmpty ifTrue: [^StorageError signal: 'there is no further object to load'].
        ^StoreReader objectIn: header , (self nextBytes: (self payloadSizeIn: header))
    ]

    next [ ^self load ]

    nextPut: anObject [ ^self dump: anObject ]

    atEnd [ ^stream isExternalStream ifTrue: [stream atEndOfText: false] ifFalse: [stream atEnd] ]

    flush [ stream flush ]

    close [ stream close ]

    setStream: aStream [
        <category: 'private'>
        stream := aStream
    ]

    carriesCharacters [
        <category: 'private'>
        ^stream isExternalStream not and: [stream species == String]
    ]

    nextBytes: count [
        "Fewer only at the end."
        <category: 'private'>
        stream isExternalStream ifTrue: [^stream takeBytes: count upTo: count].
        ^((stream nextAvailable: count) asArray collect: [:each |
            each isCharacter ifTrue: [each value bitAnd: 255] ifFalse: [each]]) asByteArray
    ]

    headerSize [
        <category: 'private'>
        <primitive: 'storage.headerSize'>
    ]

    payloadSizeIn: header [
        <category: 'private'>
        <primitive: 'storage.payloadSize'>
    ]
]
