InvalidArgument subclass: NotFound [
    <comment: 'Something was looked for and is not there.'>
    <category: 'Kernel-Exceptions'>
    <namespace: #SystemExceptions>

    NotFound class >> signalOn: anObject what: aString [
        ^self signalOn: anObject reason: aString , ' not found'
    ]

    NotFound class >> signalFor: anObject [
        ^self signalOn: anObject what: 'object'
    ]

    NotFound class >> signalFor: anObject in: aCollection [
        ^self signalFor: anObject
    ]

    object [ ^value ]
    key [ ^value ]
    defaultDescription [ ^'not found' ]

    isCaughtBy: anExceptionClass [
        "Pharo's handlers for KeyNotFound take a missing key too."
        ^(super isCaughtBy: anExceptionClass) or: [anExceptionClass == KeyNotFound and: [messageText = 'key not found']]
    ]
]
