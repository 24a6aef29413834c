"The everyday protocol of Object in Pharo and Squeak."

Object extend [
    isNotNil [ ^self notNil ]
    isClosure [ ^self isBlock ]
    isSet [ ^self isKindOf: Set ]
    isText [ ^false ]
    isMorph [ ^false ]
    isCompiledMethod [ ^self isMethod ]
    isReadOnlyObject [ ^self isReadOnly ]
    beReadOnlyObject [ self makeReadOnly: true ]
    beWritableObject [ self makeReadOnly: false ]
    basicIdentityHash [ ^self identityHash ]
    clone [ ^self shallowCopy ]
    ifNotNilDo: aBlock [ ^self ifNotNil: aBlock ]
    ifNil: nilBlock ifNotNilDo: notNilBlock [ ^self ifNil: nilBlock ifNotNil: notNilBlock ]
    flag: aSymbol [ ]
    breakDependents [ self release ]
    shouldBeImplemented [ ^self notYetImplemented ]
    error [ ^self error: 'Error!' ]
    notify: aString [ ^Warning signal: aString ]
    inform: aString [ Transcript showCr: aString displayString ]
    deprecated: aString [ ^Warning signal: 'deprecated: ' , aString ]
    errorSubscriptBounds: index [ ^IndexOutOfRange signalOn: self withIndex: index ]
    trace [ self display ]
    traceCr [ self displayNl ]
    crTrace [ Transcript cr. self display ]
    logCr [ self displayNl ]
    traceCr: anObject [ anObject displayNl ]
    crTrace: anObject [ anObject crTrace ]
    logCr: anObject [ anObject displayNl ]

    deny: aBooleanOrBlock [
        self assert: (aBooleanOrBlock isBlock ifTrue: [aBooleanOrBlock value] ifFalse: [aBooleanOrBlock]) not
    ]

    assert: actual equals: expected [
        self
            assert: actual = expected
            description: ['Got ' , actual printString , ' instead of ' , expected printString , '.']
    ]

    haltIf: aBooleanOrBlock [
        (aBooleanOrBlock isBlock ifTrue: [aBooleanOrBlock cull: self] ifFalse: [aBooleanOrBlock]) ifTrue: [self halt]
    ]

    as: aClass [
        ^aClass newFrom: self
    ]

    copyFrom: anObject [
        "Take over the instance variables that anObject has under the same names."
        | theirs |
        theirs := anObject class allInstVarNames.
        self class allInstVarNames do: [:name |
            (theirs includes: name) ifTrue: [self instVarNamed: name put: (anObject instVarNamed: name)]]
    ]

    veryDeepCopy [
        "A copy of everything that the receiver reaches, with the same sharing and cycles."
        <primitive: 'object.copyGraph'>
    ]

    caseOf: associations [
        ^self caseOf: associations otherwise: [self error: 'case not found: ' , self printString]
    ]

    caseOf: associations otherwise: aBlock [
        "The associations pair blocks that answer a candidate with blocks that answer the result."
        associations do: [:each | each key value = self ifTrue: [^each value value]].
        ^aBlock cull: self
    ]

    perform: selector withEnoughArguments: anArray [
        ^self perform: selector withArguments: (anArray copyFrom: 1 to: selector numArgs)
    ]

    perform: selector withArguments: anArray inSuperclass: aClass [
        | implementor |
        implementor := aClass whichClassIncludesSelector: selector.
        implementor isNil ifTrue: [^self doesNotUnderstand: (Message selector: selector arguments: anArray)].
        ^implementor >> selector valueWithReceiver: self withArguments: anArray
    ]

    printStringLimitedTo: limit [
        | text |
        text := self printString.
        ^text size > limit ifTrue: [(text copyFrom: 1 to: limit) , '...etc...'] ifFalse: [text]
    ]

    longPrintString [
        | stream |
        stream := WriteStream on: String new.
        self examineOn: stream.
        ^stream contents
    ]
]

Boolean extend [
    ==> aBlock [ ^self not or: [aBlock value] ]
    asInteger [ ^self asBit ]
]

Exception extend [
    signaler [ ^self originator ]
    receiver [ ^self originator ]
    signalContext [ ^self signalerContext ]
    signalingContext [ ^self signalerContext ]
    context [ ^self signalerContext ]
    basicMessageText [ ^messageText ]

    signal: aString withTag: anObject [
        ^(self tag: anObject) signal: aString
    ]
]

Exception class extend [
    signal: aString withTag: anObject [
        ^self new signal: aString withTag: anObject
    ]

    - anExceptionSelector [
        ^(ExceptionSet new , self) - anExceptionSelector
    ]
]
