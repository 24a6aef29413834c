LittleDictionary subclass: LittleSmalltalk [
    | displayLevel |
    <comment: 'The class of Little Smalltalk''s pseudo-variable smalltalk: a dictionary for the program''s use, the settings of the system, and the directives of the prompt.'>
    <dialect: #little>
    <alias: #Smalltalk>
    <global: #smalltalk>

    noDisplay [ displayLevel := 0 ]
    display [ displayLevel := 1 ]
    displayAssign [ displayLevel := 2 ]

    date [
        <primitive: 'little.date'>
    ]

    time: aBlock [ ^(Time millisecondsToRun: aBlock) // 1000 ]
    sh: aString [ ^self privateShell: aString with: #() ]

    perform: selector withArguments: anArray [
        "The first of the arguments is the receiver."
        ^(anArray at: 1) perform: selector withArguments: anArray allButFirst
    ]

    doPrimitive: number withArguments: anArray [
        | selector |
        selector := #(+ - < > <= >= = ~= * //)
            at: number - 9
            ifAbsent: [^self error: 'primitive ' , number printString , ' is not supported: only 10 to 19 are'].
        ^self perform: selector withArguments: anArray
    ]

    privateShow: anObject fromLevel: level [
        "What each command is wrapped in. A change of the settings has nothing to show."
        <category: 'private'>
        (anObject ~~ self and: [(displayLevel ifNil: [self privateFirstDisplayLevel]) >= level]) ifTrue: [anObject print].
        ^anObject
    ]

    privateActiveProcess [
        <category: 'private'>
        ^Processor activeProcess
    ]

    privateRead: path [
        <category: 'private'>
        (SourceLoader onPath: path) runNested
    ]

    privateEdit: path [
        <category: 'private'>
        (self privateShell: '${EDITOR:-vi} "$1"' with: {path}) = 0 ifFalse: [^self error: 'the editor failed'].
        self privateRead: path
    ]

    privateSave: path [
        "A snapshot holds the globals, so the session rides along in one."
        <category: 'private'>
        [Smalltalk at: #LittleSession put: {self privateVariables. self privateTable}; snapshot: path]
            ensure: [Smalltalk removeKey: #LittleSession]
    ]

    privateLoad: path [
        <category: 'private'>
        | session |
        Snapshot restore: (StoreReader new read: path asFile binaryContents isSnapshot: true).
        session := Smalltalk removeKey: #LittleSession ifAbsent: [^self error: path , ' was not saved by )s'].
        self privateVariables: (session at: 1).
        table := session at: 2
    ]

    privateVariables [
        "The names and values of the variables that commands share, in turn."
        <primitive: 'little.variables'>
        <category: 'private'>
    ]

    privateVariables: namesAndValues [
        <primitive: 'little.setVariables'>
        <category: 'private'>
        ^WrongClass signalOn: namesAndValues mustBe: Array
    ]

    privateFirstDisplayLevel [
        <primitive: 'little.displayLevel'>
        <category: 'private'>
    ]

    privateShell: script with: words [
        <primitive: 'little.shell'>
        <category: 'private'>
        ^WrongClass signalOn: script mustBe: String
    ]
]
