Object subclass: PrintConverter [
    | printBlock readBlock |
    <comment: 'Converts between a value and the text of an EditField.'>

    initialize [ self initForString ]

    toPrint: printer toRead: reader [
        printBlock := printer.
        readBlock := reader
    ]

    printStringFor: anObject [ ^anObject ifNil: [''] ifNotNil: [printBlock value: anObject] ]

    readValueFrom: aString [ ^readBlock value: aString ]

    initForString [ self toRead: [:text | text] ]

    initForSymbol [ self toRead: [:text | text asSymbol] ]

    initForNumber [ self toRead: [:text | Number fromString: text ifFail: [0]] ]

    initForNumberOrNil [ self toRead: [:text | Number fromString: text ifFail: [nil]] ]

    initForInteger [ self toRead: [:text | (Number fromString: text ifFail: [0]) truncated] ]

    initForFloat [ self toRead: [:text | (Number fromString: text ifFail: [0]) asFloat] ]

    initForDate [ self toRead: [:text | [text asDate] on: Error do: [:error | Date today]] ]

    initForDateOrNil [ self toRead: [:text | [text asDate] on: Error do: [:error | nil]] ]

    initForYesNo [
        self
            toPrint: [:value | value ifTrue: ['yes'] ifFalse: ['no']]
            toRead: [:text | #('yes' 'y' 'true') includes: text trimSeparators asLowercase]
    ]

    toRead: aBlock [
        <category: 'private'>
        self toPrint: [:value | value displayString] toRead: aBlock
    ]
]
