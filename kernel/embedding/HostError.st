Error subclass: HostError [
    | thrown |
    <comment: 'JavaScript threw an exception or rejected a promise. Its report shows the JavaScript frames above the Smalltalk ones.'>
    <category: 'Embedding'>

    HostError class >> signal: aString thrown: anObject backtrace: frames [
        <category: 'private'>
        ^(self new privateThrown: anObject; addBacktrace: frames; yourself) signal: aString
    ]

    thrown [
        "What was thrown: usually a HostObject, which answers #name, #message and #stack."
        ^thrown
    ]

    privateThrown: anObject [
        <category: 'private'>
        thrown := anObject
    ]
]
