Object subclass: Getopt [
    | options pending action |
    <comment: 'Parses command-line arguments against a pattern such as ''-v|--verbose -o|--output: --colour::''.
Names joined by bars are one option, known by the last of them. One colon means that it needs a value, and two that
it may have one. A long option may be shortened while it stays unambiguous, and -- ends the options.'>
    <category: 'Compatibility'>

    Getopt class >> parse: arguments with: pattern do: aBlock [
        ^self parse: arguments with: pattern do: aBlock ifError: [
            InvalidArgument signalOn: arguments reason: 'does not fit the options ' , pattern]
    ]

    Getopt class >> parse: arguments with: pattern do: aBlock ifError: errorBlock [
        "aBlock gets each option, as a Character or a String, with its value or nil; and nil with each other argument."
        ^self new parsePattern: pattern; parse: arguments do: aBlock ifError: errorBlock
    ]

    parsePattern: pattern [
        "Each spelling maps to its option's name and number of colons."
        <category: 'private'>
        options := Dictionary new.
        pattern subStrings do: [:entry |
            | spellings name |
            spellings := (entry copyWithout: $:) subStrings: '|'.
            name := (spellings last startsWith: '--')
                ifTrue: [spellings last allButFirst: 2]
                ifFalse: [spellings last last].
            spellings do: [:each | options at: each put: name -> (entry occurrencesOf: $:)]]
    ]

    parse: arguments do: aBlock ifError: errorBlock [
        <category: 'private'>
        pending := ReadStream on: arguments asArray.
        action := aBlock.
        pending do: [:each | (self take: each) ifFalse: [^errorBlock value]]
    ]

    take: argument [
        "This and the methods below answer whether all was well."
        <category: 'private'>
        argument = '--' ifTrue: [pending do: [:each | action value: nil value: each]. ^true].
        (argument startsWith: '--') ifTrue: [^self takeLong: argument].
        (argument size > 1 and: [argument first = $-]) ifTrue: [^self takeShort: argument allButFirst].
        action value: nil value: argument.
        ^true
    ]

    takeLong: argument [
        <category: 'private'>
        | spelling matches |
        spelling := argument copyUpTo: $=.
        matches := (options includesKey: spelling)
            ifTrue: [{spelling}]
            ifFalse: [options keys select: [:each | each startsWith: spelling]].
        ^matches size = 1 and: [
            self
                report: (options at: matches anyOne)
                value: ((argument includes: $=) ifTrue: [argument allButFirst: spelling size + 1])]
    ]

    takeShort: letters [
        <category: 'private'>
        | option rest |
        option := options at: ('-' copyWith: letters first) ifAbsent: [^false].
        rest := letters size > 1 ifTrue: [letters allButFirst].
        option value > 0 ifTrue: [^self report: option value: rest].
        ^(self report: option value: nil) and: [rest isNil or: [self takeShort: rest]]
    ]

    report: option value: attached [
        <category: 'private'>
        | needsNext |
        needsNext := option value = 1 and: [attached isNil].
        (needsNext and: [pending atEnd]) ifTrue: [^false].
        (option value = 0 and: [attached notNil]) ifTrue: [^false].
        action value: option key value: (needsNext ifTrue: [pending next] ifFalse: [attached]).
        ^true
    ]
]

SystemDictionary extend [
    arguments: pattern do: aBlock [ ^Getopt parse: self arguments with: pattern do: aBlock ]

    arguments: pattern do: aBlock ifError: errorBlock [
        ^Getopt parse: self arguments with: pattern do: aBlock ifError: errorBlock
    ]
]
