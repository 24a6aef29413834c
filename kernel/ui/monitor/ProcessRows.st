SequenceableCollection subclass: ProcessRows [
    | size rows missAction |
    <comment: 'The list behind the monitor''s table. It is as long as there are processes but holds only the rows that were in sight when it was made; asking for another evaluates missAction.'>

    ProcessRows class >> size: count rows: aDictionary ifMissed: aBlock [
        ^self basicNew setSize: count rows: aDictionary missAction: aBlock
    ]

    size [ ^size ]

    at: index [
        "The cells."
        | row |
        row := (rows at: index ifAbsent: [missAction value. ^#()]) ifNil: [^#('' '' '' 'ended')].
        ^{row third. row second. row fourth. row fifth. row sixth.
            row seventh < 0.0005 ifTrue: [''] ifFalse: [(row seventh * 100 printShowingDecimalPlaces: 1) , ' %'].
            row eighth}
    ]

    keyAt: index [ ^(rows at: index ifAbsent: [nil]) ifNotNil: [:row | row first] ]

    setSize: count rows: aDictionary missAction: aBlock [
        <category: 'private'>
        size := count.
        rows := aDictionary.
        missAction := aBlock
    ]
]
