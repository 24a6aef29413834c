Stream extend [
    lf [ self nl ]

    crlf [ self nextPut: Character cr; nextPut: Character lf ]

    crtab [ self crTab ]

    crtab: count [ self cr; tab: count ]

    newLine [ self nl ]

    spaces: count [ self space: count ]

    showCR: anObject [ self showCr: anObject ]

    showln: anObject [ self showCr: anObject ]

    crShow: anObject [ self cr; show: anObject ]

    nextPutLine: aString [ self showCr: aString ]

    nextPutString: aString [ ^self nextPutAll: aString ]

    printCR: anObject [ self showCr: anObject printString ]

    next: count putAll: aCollection [ ^self next: count putAll: aCollection startingAt: 1 ]

    nextOrNil [ ^self atEnd ifTrue: [nil] ifFalse: [self next] ]

    peekOrNil [ ^self peek ]

    upToAnyOf: aCollection [
        | result |
        result := self nextWhile: [:each | (aCollection includes: each) not].
        self nextOrNil.
        ^result
    ]

    through: anObject [
        ^self species streamContents: [:result | [self atEnd or: [(result nextPut: self next) = anObject]] whileFalse]
    ]

    nextWhile: aBlock [
        ^self species streamContents: [:result |
            [self atEnd not and: [aBlock value: self peek]] whileTrue: [result nextPut: self next]]
    ]

    skipWhile: aBlock [ self nextWhile: aBlock ]

    skipSpaces [ self skipWhile: [:each | each == Character space] ]

    upToSeparator [ ^self nextWhile: [:each | each isSeparator not] ]

    nextInto: aCollection [ ^self next: aCollection size into: aCollection startingAt: 1 ]

    show: format with: a [ self show: (format bindWith: a) ]

    showCR: format with: a [ self showCr: (format bindWith: a) ]

    showCR: format with: a with: b [ self showCr: (format bindWith: a with: b) ]

    match: aCollection [ ^self skipToAll: aCollection ]
]
