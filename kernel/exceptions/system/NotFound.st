InvalidArgument subclass: NotFound [
    <comment: 'Something was looked for and is not there.'>
    <category: 'Kernel-Exceptions'>
    <namespace: #SystemExceptions>

    NotFound class >> signalOn: anObject what: aString [
        "A missing key is signalled as KeyNotFound, which handlers for NotFound catch too."
        ^((self == NotFound and: [aString = 'key']) ifTrue: [KeyNotFound] ifFalse: [self])
            signalOn: anObject reason: aString , ' not found'
    ]

    NotFound class >> signalFor: anObject [
        ^self signalOn: anObject what: 'object'
    ]

    object [ ^value ]
    defaultDescription [ ^'not found' ]
]
