Object subclass: Signal [
    | parent notifierString mayProceed defaultHandler name |
    <comment: 'A kind of exception that is an object rather than a class. Signals form a tree: a handler for one also takes its descendants, and the parent of a new signal is Error. Raising one signals a RaisedSignal, so #on:do: and #handle:do: work with both kinds of exception.'>
    <category: 'Kernel-Signals'>
    <alias: #CoreException>

    Signal class >> noHandlerSignal [ ^UnhandledError ]
    Signal class >> genericSignal [ ^Exception ]

    initialize [
        parent := Error.
        mayProceed := false
    ]

    parent [ ^parent ]
    parent: aSignalOrClass [ parent := aSignalOrClass ]
    mayProceed [ ^mayProceed ]
    mayProceed: aBoolean [ mayProceed := aBoolean ]
    isResumable [ ^mayProceed ]
    isResumable: aBoolean [ mayProceed := aBoolean ]
    notifierString [ ^notifierString ifNil: ['signal'] ]
    notifierString: aString [ notifierString := aString ]
    description [ ^self notifierString ]
    description: aString [ notifierString := aString ]
    errorString [ ^self notifierString ]
    isQuerySignal [ ^false ]

    defaultHandler [
        "The block that takes the exception when no handler does, or nil. Children inherit it."
        ^defaultHandler ifNil: [(parent isNil or: [parent isBehavior]) ifFalse: [parent defaultHandler]]
    ]

    defaultHandler: aBlock [ defaultHandler := aBlock ]
    handlerBlock [ ^self defaultHandler ]
    handlerBlock: aBlock [ defaultHandler := aBlock ]

    nameClass: aClass message: selector [
        "Print as the expression that answers the receiver."
        name := aClass name , ' ' , selector
    ]

    newChild [
        ^self class new parent: self; mayProceed: mayProceed; notifierString: notifierString; yourself
    ]

    newSignal [
        ^self newChild
    ]

    newSignalMayProceed: aBoolean [
        ^self newChild mayProceed: aBoolean; yourself
    ]

    , anExceptionSelector [
        ^SignalSet with: self with: anExceptionSelector
    ]

    accepts: aSignalOrClass [
        ^aSignalOrClass privateDescendsFrom: self
    ]

    handles: anException [
        ^self accepts: anException creator
    ]

    allExceptionsDo: aBlock [
        aBlock value: self
    ]

    handle: handler do: aBlock [
        ^aBlock on: self do: handler
    ]

    catch: aBlock [
        "Answer whether the receiver was raised in aBlock, which ends there."
        ^self handle: [:exception | true] do: [aBlock value. false]
    ]

    ignoreIn: aBlock [
        ^self handle: [:exception | exception resumeUnchecked: nil] do: aBlock
    ]

    isHandled [
        ^self newException privateHasHandler
    ]

    newException [
        ^RaisedSignal new creator: self; yourself
    ]

    raise [ ^self newException raise ]
    raiseWith: parameter [ ^(self newException parameter: parameter) raise ]
    raiseErrorString: aString [ ^(self newException errorString: aString) raise ]
    raiseWith: parameter errorString: aString [ ^(self newException parameter: parameter; errorString: aString) raise ]
    raiseRequest [ ^self newException raiseRequest ]
    raiseRequestWith: parameter [ ^(self newException parameter: parameter) raiseRequest ]
    raiseRequestErrorString: aString [ ^(self newException errorString: aString) raiseRequest ]

    raiseRequestWith: parameter errorString: aString [
        ^(self newException parameter: parameter; errorString: aString) raiseRequest
    ]

    raiseSignal [ ^self newException raiseSignal ]
    raiseSignalWith: parameter [ ^(self newException parameter: parameter) raiseSignal ]
    raiseSignalErrorString: aString [ ^(self newException errorString: aString) raiseSignal ]

    raiseSignalWith: parameter errorString: aString [
        ^(self newException parameter: parameter; errorString: aString) raiseSignal
    ]

    signal [ ^self raiseSignal ]
    signal: aString [ ^self newException signal: aString ]
    signalWith: argument [ ^self newException signalWith: argument ]
    signalWith: first with: second [ ^self newException signalWith: first with: second ]
    signalWithArguments: anArray [ ^self newException signalWithArguments: anArray ]

    printOn: aStream [
        name isNil ifFalse: [^aStream nextPutAll: name].
        super printOn: aStream.
        notifierString isNil ifFalse: [aStream nextPut: $(; print: notifierString; nextPut: $)]
    ]

    privateDescendsFrom: aSignalOrClass [
        <category: 'private'>
        ^self == aSignalOrClass or: [parent notNil and: [parent privateDescendsFrom: aSignalOrClass]]
    ]

    privateDefaultActionFor: anException [
        <category: 'private'>
        self defaultHandler ifNotNil: [:handler | ^handler cull: anException].
        (self privateDescendsFrom: Warning) ifTrue: [anException report].
        ^(self privateDescendsFrom: Notification) ifFalse: [anException noHandler]
    ]
]
