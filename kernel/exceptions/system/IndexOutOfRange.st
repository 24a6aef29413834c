ArgumentOutOfRange subclass: IndexOutOfRange [
    | collection |
    <comment: 'An index lies outside its collection.'>
    <category: 'Kernel-Exceptions'>
    <namespace: #SystemExceptions>
    <alias: #SubscriptOutOfBounds>

    IndexOutOfRange class >> signalOn: aCollection withIndex: index [
        ^(self new collection: aCollection; value: index) signal
    ]

    IndexOutOfRange class >> signalFor: index [
        ^self signalOn: index
    ]

    collection [ ^collection ]
    collection: aCollection [ collection := aCollection ]
    subscript [ ^value ]
    defaultDescription [ ^'index out of range' ]

    privateSubject [
        ^'Invalid index ' , (self privateAbbreviate: value)
    ]

    privateHint [
        collection isCollection ifFalse: [^nil].
        ^[collection isEmpty
            ifTrue: ['the ' , collection class name , ' is empty']
            ifFalse: ['the ' , collection class name , ' has indices 1 to ' , collection size printString]]
                on: Error do: [:error | nil]
    ]
]
