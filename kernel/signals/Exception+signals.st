"Exception classes and instances answer the protocol of Signal too, so code need not know which kind it has."

Exception class extend [
    newSignal [
        ^Signal new parent: self; mayProceed: self new isResumable; yourself
    ]

    newSignalMayProceed: aBoolean [ ^self newSignal mayProceed: aBoolean; yourself ]
    newChild [ ^self newSignal ]
    newException [ ^self new ]
    parent [ ^self == Exception ifFalse: [self superclass] ]
    mayProceed [ ^self new isResumable ]
    notifierString [ ^self new description ]
    isQuerySignal [ ^false ]
    isHandled [ ^self new privateHasHandler ]
    accepts: aSignalOrClass [ ^aSignalOrClass privateDescendsFrom: self ]
    allExceptionsDo: aBlock [ aBlock value: self ]
    handle: handler do: aBlock [ ^aBlock on: self do: handler ]
    catch: aBlock [ ^(SignalSet with: self) catch: aBlock ]
    ignoreIn: aBlock [ ^(SignalSet with: self) ignoreIn: aBlock ]

    raise [ ^self new raise ]
    raiseWith: parameter [ ^(self new parameter: parameter) raise ]
    raiseErrorString: aString [ ^(self new errorString: aString) raise ]
    raiseWith: parameter errorString: aString [ ^(self new parameter: parameter; errorString: aString) raise ]
    raiseRequest [ ^self new raiseRequest ]
    raiseRequestWith: parameter [ ^(self new parameter: parameter) raiseRequest ]
    raiseRequestErrorString: aString [ ^(self new errorString: aString) raiseRequest ]
    raiseRequestWith: parameter errorString: aString [ ^(self new parameter: parameter; errorString: aString) raiseRequest ]
    raiseSignal [ ^self new raiseSignal ]
    raiseSignalWith: parameter [ ^(self new parameter: parameter) raiseSignal ]
    raiseSignalErrorString: aString [ ^(self new errorString: aString) raiseSignal ]
    raiseSignalWith: parameter errorString: aString [ ^(self new parameter: parameter; errorString: aString) raiseSignal ]
    signalWith: argument [ ^self new signalWith: argument ]
    signalWith: first with: second [ ^self new signalWith: first with: second ]
    signalWithArguments: anArray [ ^self new signalWithArguments: anArray ]

    emergencyHandler [
        ^UnhandledError privateEmergencyHandler
    ]

    emergencyHandler: aBlockOrNil [
        "Have aBlock take each exception that would otherwise be reported. Its value is the answer of the raise."
        UnhandledError privateEmergencyHandler: aBlockOrNil
    ]

    privateDescendsFrom: aSignalOrClass [
        <category: 'private'>
        ^(self includesBehavior: aSignalOrClass)
            and: [self isCaughtOnlyByName not or: [aSignalOrClass isCaughtOnlyByName]]
    ]
]

Exception extend [
    raise [
        "Signal without asking to proceed. A handler still may, if the signal itself allows it."
        ^self signal
    ]

    raiseRequest [
        "Signal, and be ready for the handler to proceed."
        self isResumable: true.
        ^self signal
    ]

    raiseSignal [ ^self signal ]
    raiseErrorString: aString [ ^(self errorString: aString) raise ]
    raiseRequestErrorString: aString [ ^(self errorString: aString) raiseRequest ]
    signalWith: argument [ ^self signalWithArguments: {argument} ]
    signalWith: first with: second [ ^self signalWithArguments: {first. second} ]

    signalWithArguments: anArray [
        self privateDetailAt: #arguments put: anArray.
        ^self signal
    ]

    reject [ ^self pass ]
    proceed [ ^self resume: nil ]
    proceedWith: value [ ^self resume: value ]
    returnWith: value [ ^self return: value ]
    exit [ ^self return ]
    exitWith: value [ ^self return: value ]
    restart [ ^self retry ]
    restartDo: aBlock [ ^self retryUsing: aBlock ]

    returnDoing: aBlock [
        "Leave the protected block, then make the value of aBlock the answer of #handle:do:."
        self handlerContext unwindThenDo: aBlock
    ]

    arguments [ ^self privateDetailAt: #arguments ifAbsent: [#()] ]
    argument [ ^self arguments at: 1 ifAbsent: [nil] ]
    argumentCount [ ^self arguments size ]
    parameter [ ^self argument ]
    parameter: anObject [ self privateDetailAt: #arguments put: {anObject} ]
    errorString [ ^self messageText ]

    errorString: aString [
        "A text that begins with a space is appended to the description."
        self messageText: ((aString notEmpty and: [aString first == $ ])
            ifTrue: [self description , aString]
            ifFalse: [aString])
    ]

    creator [ ^self class ]
    exception [ ^self class ]
    parent [ ^self class ]
    mayProceed [ ^self isResumable ]
    isResumable: aBoolean [ self privateDetailAt: #isResumable put: aBoolean ]
    description: aString [ self messageText: aString ]
    defaultHandler [ ^self privateDetailAt: #defaultHandler ifAbsent: [nil] ]
    defaultHandler: aBlock [ self privateDetailAt: #defaultHandler put: aBlock ]
    suspendedContext [ ^self signalerContext ]

    originator [
        "The receiver of the method that signalled."
        | context |
        context := (self privateFindFrame: #signalling from: nil) ifNil: [^nil].
        context := context findContextSuchThat: [:each |
            {self. self class. self creator} noneSatisfy: [:own | own == each receiver]].
        ^context ifNotNil: [context receiver]
    ]

    newChild [
        ^Signal new parent: self; mayProceed: self isResumable; notifierString: self description; yourself
    ]

    handles: anException [
        "As a handler's selector, an instance takes itself and its children."
        ^anException == self or: [self accepts: anException creator]
    ]

    accepts: aSignalOrClass [ ^aSignalOrClass privateDescendsFrom: self ]
    allExceptionsDo: aBlock [ aBlock value: self ]
    , anExceptionSelector [ ^SignalSet with: self with: anExceptionSelector ]

    privateDescendsFrom: aSignalOrClass [
        <category: 'private'>
        ^self == aSignalOrClass or: [self class privateDescendsFrom: aSignalOrClass]
    ]

    privateHasHandler [
        <category: 'private'>
        ^(self privateHandlerBelow: nil) notNil
    ]
]

MessageNotUnderstood extend [
    parameter [ ^super parameter ifNil: [message] ]
]
