Error subclass: InvalidValue [
    | value |
    <comment: 'A value is unfit for what was asked of it. The message text shows the value, then the reason.'>
    <category: 'Kernel-Exceptions'>
    <namespace: #SystemExceptions>

    InvalidValue class >> signalOn: anObject [
        ^(self new value: anObject) signal
    ]

    InvalidValue class >> signalOn: anObject reason: aString [
        ^(self new value: anObject) signal: aString
    ]

    value [ ^value ]
    value: anObject [ value := anObject. self privateDetailAt: #hasValue put: true ]
    defaultDescription [ ^'invalid value' ]

    messageText [
        (self privateDetailAt: #hasValue ifAbsent: [false]) ifFalse: [^super messageText].
        ^self privateSubject , ': ' , super messageText
    ]

    privateSubject [
        <category: 'private'>
        ^'Invalid value ' , (self privateAbbreviate: value)
    ]

    privateAbbreviate: anObject [
        <category: 'private'>
        | text |
        text := anObject privateSafePrintString.
        ^text size > 200 ifTrue: [(text copyFrom: 1 to: 197) , '...'] ifFalse: [text]
    ]
]
