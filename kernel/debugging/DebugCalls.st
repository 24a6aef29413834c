Object subclass: DebugCalls [
    <comment: 'The Smalltalk that `skein debug` runs on top of a stopped process. The frames are protected, so that a timeout or a termination that has come due waits until the program goes on.'>
    <category: 'private'>

    DebugCalls class >> run: aMethod on: anObject [
        "Answer the result in an Array, or else what went wrong."
        <frame: #protected>
        ^[{aMethod valueWithReceiver: anObject withArguments: #()}]
            on: Error, UnhandledError
            do: [:error | error asFailure privateSafeHeadline]
    ]

    DebugCalls class >> print: anObject [
        <frame: #protected>
        | text |
        text := [anObject printString] on: Error, UnhandledError do: [:error | '(printString failed)'].
        ^text size > 500 ifTrue: [(text copyFrom: 1 to: 497) , '...'] ifFalse: [text]
    ]
]

Exception extend [
    privateStopInDebugger: kind [
        "Answer whether there is a debugger, once it has let the program go on."
        <primitive: 'exception.stopInDebugger'>
        <category: 'private'>
    ]
]
