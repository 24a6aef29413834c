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
