Error subclass: MessageNotUnderstood [
    | message receiver |
    <comment: 'An object was sent a message for which it has no method.'>
    <category: 'Kernel-Exceptions'>

    message [ ^message ]
    receiver [ ^receiver ]
    message: aMessage [ message := aMessage ]
    receiver: anObject [ receiver := anObject ]
    isResumable [ ^true ]

    message: aMessage receiver: anObject [
        message := aMessage.
        receiver := anObject
    ]

    defaultDescription [
        message isNil ifTrue: [^'The program sent a message which was not understood by the receiver.'].
        ^'did not understand ' , message selector printString
    ]

    privateHeadline [
        (message isNil or: [messageText notNil]) ifTrue: [^super privateHeadline].
        ^(nil == receiver ifTrue: ['nil'] ifFalse: [(self privateClassOf: receiver) name])
            , ' does not understand ' , message selector printString
    ]

    privateHint [
        message isNil ifTrue: [^nil].
        ^self privateAdviceOn: message selector sentTo: receiver
    ]

    privateClassOf: anObject [
        "Without sending it anything: it may be a proxy that understands nothing."
        <primitive: 'exception.classOf'>
        <category: 'private'>
    ]

    privateAdviceOn: selector sentTo: anObject [
        <primitive: 'exception.advice'>
        <category: 'private'>
    ]
]
