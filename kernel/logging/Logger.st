Object subclass: Logger [
    | fields |
    <comment: 'Writes log lines to standard error: readable on a terminal, and JSON otherwise. Each is tagged with its process, priority and isolate.

The levels are #trace, #debug, #info, #warn, #error and #fatal. A message is any object, an exception that is being handled, or a block, which is evaluated only if its level is on. Fields are a Dictionary or Associations. An instance adds its own fields to each line.'>
    <category: 'Logging'>

    Logger class >> default [ ^self new ]

    Logger class >> named: name [ ^self with: {#name -> name} ]

    Logger class >> with: fields [ ^self default with: fields ]

    Logger class >> level [
        <primitive: 'log.level'>
    ]

    Logger class >> level: aSymbol [
        "Lines below this level are dropped, on every thread. #silent drops all."
        Processor isolateId = 0 ifFalse: [(Isolate home send: #level: to: Logger with: {aSymbol}) value. ^self].
        self setLevel: aSymbol.
        Isolate workers do: [:each |
            each isStarted ifTrue: [(each send: #setLevel: to: Logger with: {aSymbol}) wait failure]]
    ]

    Logger class >> setLevel: aSymbol [
        <category: 'private'>
        <primitive: 'log.setLevel'>
    ]

    Logger class >> isEnabled: level [
        <primitive: 'log.isEnabled'>
    ]

    Logger class >> trace: message [ self default trace: message ]
    Logger class >> trace: message fields: fields [ self default trace: message fields: fields ]
    Logger class >> debug: message [ self default debug: message ]
    Logger class >> debug: message fields: fields [ self default debug: message fields: fields ]
    Logger class >> info: message [ self default info: message ]
    Logger class >> info: message fields: fields [ self default info: message fields: fields ]
    Logger class >> warn: message [ self default warn: message ]
    Logger class >> warn: message fields: fields [ self default warn: message fields: fields ]
    Logger class >> error: message [ self default error: message ]
    Logger class >> error: message fields: fields [ self default error: message fields: fields ]
    Logger class >> fatal: message [ self default fatal: message ]
    Logger class >> fatal: message fields: fields [ self default fatal: message fields: fields ]

    initialize [ fields := #() ]

    with: more [
        "Answer a logger that adds more fields still."
        ^self copy setFields: (self fieldsWith: more)
    ]

    trace: message [ self log: #trace message: message fields: #() ]
    trace: message fields: more [ self log: #trace message: message fields: more ]
    debug: message [ self log: #debug message: message fields: #() ]
    debug: message fields: more [ self log: #debug message: message fields: more ]
    info: message [ self log: #info message: message fields: #() ]
    info: message fields: more [ self log: #info message: message fields: more ]
    warn: message [ self log: #warn message: message fields: #() ]
    warn: message fields: more [ self log: #warn message: message fields: more ]
    error: message [ self log: #error message: message fields: #() ]
    error: message fields: more [ self log: #error message: message fields: more ]
    fatal: message [ self log: #fatal message: message fields: #() ]
    fatal: message fields: more [ self log: #fatal message: message fields: more ]

    log: level message: message fields: more [
        | subject all |
        (Logger isEnabled: level) ifFalse: [^self].
        subject := message isBlock ifTrue: [message value] ifFalse: [message].
        all := self fieldsWith: more.
        (subject isKindOf: Exception) ifTrue: [
            all := all , {#error -> subject class name. #backtrace -> subject backtraceString}.
            subject := subject messageText].
        self write: level text: subject displayString fields: (LogFieldEncoder new membersFor: all)
    ]

    fieldsWith: more [
        <category: 'private'>
        more isAssociation ifTrue: [^fields copyWith: more].
        ^fields , (more isDictionary ifTrue: [more associations] ifFalse: [more asArray])
    ]

    setFields: associations [
        <category: 'private'>
        fields := associations
    ]

    write: level text: aString fields: members [
        <category: 'private'>
        <primitive: 'log.write'>
    ]
]
