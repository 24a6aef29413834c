Object subclass: Exception [
    | messageText tag signalDetails |
    <comment: 'Something out of the ordinary, announced with #signal and handled with #on:do:.

An exception keeps no contexts. Its state while it is being handled lies on the stack: #signal and #outer leave a #signalling frame, which #resume: returns from, and a handler runs on top of a #handling frame that names its #on:do:. So the same exception may be signalled again, in any process or thread.'>
    <category: 'Kernel-Exceptions'>
    <alias: #ExAll>
    <alias: #GenericException>

    Exception class >> signal [
        ^self new signal
    ]

    Exception class >> signal: messageText [
        ^self new signal: messageText
    ]

    Exception class >> handles: anException [
        ^anException isCaughtBy: self
    ]

    Exception class >> , anExceptionSelector [
        ^ExceptionSet new add: self; add: anExceptionSelector; yourself
    ]

    Exception class >> isCaughtOnlyByName [
        "Override this to answer true, and handlers for the superclasses let the exception by."
        ^false
    ]

    description [
        "A text for people: the one given to #signal:, if any. Subclasses may override it."
        ^messageText ifNil: [self defaultDescription]
    ]

    defaultDescription [
        <category: 'private'>
        ^'An exception has occurred'
    ]

    messageText [ ^messageText ifNil: [self description] ]
    messageText: aString [ messageText := aString ]
    tag [ ^tag ifNil: [self messageText] ]
    tag: anObject [ tag := anObject ]
    isResumable [ ^self privateDetailAt: #isResumable ifAbsent: [true] ]

    isCaughtBy: anExceptionClass [
        <category: 'private'>
        ^(self isKindOf: anExceptionClass)
            and: [self class isCaughtOnlyByName not or: [anExceptionClass isCaughtOnlyByName]]
    ]

    signal [
        <frame: #signalling>
        ^self privateOfferBelow: nil
    ]

    signal: aString [
        self messageText: aString.
        ^self signal
    ]

    defaultAction [
        "What happens when no handler takes the exception. Its answer is the answer of #signal."
        ^self noHandler
    ]

    noHandler [
        ^(UnhandledError new exception: self) signal
    ]

    return [
        ^self return: nil
    ]

    return: value [
        "Leave the protected block, and make value the answer of #on:do:."
        self handlerContext unwind: value
    ]

    retry [
        self handlerContext unwindAndRestart
    ]

    retryUsing: aBlock [
        | context selector handler |
        context := self handlerContext.
        selector := context privateArgumentAt: 1.
        handler := context privateArgumentAt: 2.
        context unwindThenDo: [aBlock on: selector do: handler]
    ]

    resume [
        ^self resume: nil
    ]

    resume: value [
        "Go on from where the exception was signalled, with value as the answer of #signal."
        self isResumable ifFalse: [^self error: 'Exception not resumable - #resume: failed'].
        self resumeUnchecked: value
    ]

    resumeUnchecked: value [
        (self privateFrame: #signalling) unwind: value
    ]

    pass [
        "Give the exception to the handlers further out, for good."
        self resumeUnchecked: (self privateOfferBelow: self handlerContext)
    ]

    outer [
        "Like #pass, but if a handler further out resumes, its value comes back here."
        self isResumable ifFalse: [^self pass].
        ^self privateSignalOuter
    ]

    resignalAs: anException [
        "Signal anException as if it had been signalled in the first place."
        (self privateOriginalSignal) unwindThenDo: [anException signal]
    ]

    isNested [
        "Whether a handler further out would take the exception too."
        ^(self privateHandlerBelow: self handlerContext) notNil
    ]

    handlerContext [
        "The context of the #on:do: whose handler is running."
        ^(self privateFrame: #handling) privateArgumentAt: 1
    ]

    signalerContext [
        "The context that signalled the exception, or nil once it has been dealt with."
        <primitive: 'exception.signaller'>
    ]

    postCopy [
        signalDetails := signalDetails copy
    ]

    privateOfferBelow: aContext [
        <category: 'private'>
        | context |
        context := self privateHandlerBelow: aContext.
        context isNil ifTrue: [^self privateTakeDefaultAction].
        self privateRunHandlerOf: context
    ]

    privateTakeDefaultAction [
        <category: 'private'>
        ^(self privateDetailAt: #defaultHandler ifAbsent: [^self defaultAction]) cull: self
    ]

    privateHandlerBelow: aContext [
        <category: 'private'>
        | context |
        context := aContext.
        [(context := self privateNextHandlerBelow: context) isNil or: [self privateIsWantedBy: context]] whileFalse.
        ^context
    ]

    privateIsWantedBy: handlerContext [
        "Marked like a running handler, so that a faulty exception selector is not asked about its own error."
        <frame: #handling>
        <category: 'private'>
        ^(handlerContext privateArgumentAt: 1) handles: self
    ]

    privateRunHandlerOf: handlerContext [
        <frame: #handling>
        <category: 'private'>
        handlerContext unwind: ((handlerContext privateArgumentAt: 2) cull: self)
    ]

    privateSignalOuter [
        <frame: #signalling>
        <category: 'private'>
        ^self privateOfferBelow: self handlerContext
    ]

    privateOriginalSignal [
        <category: 'private'>
        | context |
        context := self privateFrame: #signalling.
        [context selector == #privateSignalOuter]
            whileTrue: [context := self privateFindFrame: #signalling from: context].
        ^context
    ]

    privateFrame: kind [
        <category: 'private'>
        ^(self privateFindFrame: kind from: nil)
            ifNil: [self error: 'this ' , self class name , ' is not being handled by this process']
    ]

    privateFindFrame: kind from: aContext [
        "The first frame below aContext (with nil, on the whole stack) that is of that kind and belongs to the receiver, or nil."
        <primitive: 'exception.findFrame'>
        <category: 'private'>
    ]

    privateNextHandlerBelow: aContext [
        "The next #on:do: below aContext, leaving out those inside the #on:do: of a running handler."
        <primitive: 'exception.nextHandler'>
        <category: 'private'>
    ]

    privateDetailAt: key ifAbsent: aBlock [
        "What few exceptions have shares one variable, so that subclasses keep the free choice of names."
        <category: 'private'>
        signalDetails isNil ifTrue: [^aBlock value].
        ^signalDetails at: key ifAbsent: aBlock
    ]

    privateDetailAt: key put: value [
        <category: 'private'>
        signalDetails isNil ifTrue: [signalDetails := Dictionary new].
        ^signalDetails at: key put: value
    ]
]
