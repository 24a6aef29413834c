AbstractNamespace subclass: SystemDictionary [
    <comment: 'Smalltalk: the outermost namespace, and the way to the program''s surroundings.'>
    <category: 'Kernel-Namespaces'>
    <global: #Smalltalk>

    Features := nil.

    isSmalltalk [ ^true ]

    arguments [
        "What follows -- on the command line."
        <primitive: 'system.arguments'>
    ]

    getArgc [ ^self arguments size ]
    getArgv: index [ ^self arguments at: index ]

    getenv: name [
        "The value of an environment variable, or nil."
        <primitive: 'system.getenv'>
    ]

    putenv: aString [
        "Set an environment variable, given 'NAME=value'."
        | equals |
        equals := aString indexOf: $=.
        equals < 2 ifTrue: [^InvalidArgument signalOn: aString reason: 'expected NAME=value'].
        self privateSetenv: (aString copyFrom: 1 to: equals - 1) to: (aString copyFrom: equals + 1 to: aString size).
        ^0
    ]

    environ [
        | variables |
        variables := Dictionary new.
        self privateEnvironmentNames do: [:name | variables at: name put: (self getenv: name)].
        ^variables
    ]

    system: command [
        "Run a shell command and answer its exit status. Only the calling process waits."
        ^(PipeStream shell: command mode: '') closeAfter: [:pipe | pipe exitStatus]
    ]

    quit [ self quit: 0 ]
    quitPrimitive [ self quit ]
    quitPrimitive: status [ self quit: status ]

    quit: status [
        "End the program at once, with that exit status. No cleanups run."
        <primitive: 'system.quit'>
        ^ArgumentOutOfRange signalOn: status mustBeBetween: 0 and: 255
    ]

    stackLimit [
        "How many frames deep a process may go before StackOverflow is signalled."
        <primitive: 'system.stackLimit'>
    ]

    stackLimit: frames [
        <primitive: 'system.setStackLimit'>
        ^InvalidArgument signalOn: frames reason: 'the limit must be an integer of at least 100'
    ]

    version [ ^'Skein version ' , self privateVersion ]

    hostSystem [
        <primitive: 'system.host'>
    ]

    backtrace [
        "Print the sender's backtrace on the Transcript."
        thisContext sender backtrace
    ]

    addFeature: aFeature [ self privateFeatures add: aFeature asSymbol ]
    removeFeature: aFeature [ self privateFeatures remove: aFeature asSymbol ifAbsent: [] ]

    hasFeatures: features [
        "Whether a feature, or any of a collection of them, has been added."
        ^(features isString ifTrue: [{features}] ifFalse: [features])
            anySatisfy: [:each | self privateFeatures includes: each asSymbol]
    ]

    addInit: aBlock [
        "Evaluate aBlock now, and again whenever saved state is restored."
        ObjectMemory addDependent: (StartupAction new block: aBlock).
        aBlock value
    ]

    doInits [ ObjectMemory changed: #returnFromSnapshot ]

    dependenciesAt: anObject [
        ^anObject dependents isEmpty ifFalse: [anObject dependents]
    ]

    privateFeatures [
        <category: 'private'>
        ^Features ifNil: [Features := Set with: #Skein]
    ]

    privateSetenv: name to: value [
        <primitive: 'system.setenv'>
        <category: 'private'>
    ]

    privateEnvironmentNames [
        <primitive: 'system.environmentNames'>
        <category: 'private'>
    ]

    privateVersion [
        <primitive: 'system.version'>
        <category: 'private'>
    ]
]
