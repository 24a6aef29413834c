Object subclass: RemoteReference [
    | target |
    <category: 'Threads'>
    <comment: 'A handle on an object that stays on its thread. I cross to other threads as myself, and keep the object alive for as long as any of them holds me. Send me back to #isolate to get at it.'>

    RemoteReference class >> to: anObject [
        ^self basicNew privateTarget: anObject
    ]

    isolate [ ^Isolate of: self ]
    isLocal [ ^self isolate isCurrent ]

    target [
        "Only on the thread that made the receiver."
        ^target
    ]

    privateTarget: anObject [
        <category: 'private'>
        target := anObject
    ]

    privateForward: selector arguments: arguments [
        <category: 'private'>
        ^SharingError signal: 'the target of this reference lives on ' , self isolate printString
    ]
]
