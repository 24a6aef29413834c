Object subclass: SortFunction [
    | comparison |
    <comment: 'A sort block that can be reversed and chained, as in: people sorted: #age descending, #name ascending. comparison answers a negative number, zero or a positive number for two elements.'>

    SortFunction class >> comparing: aBlock [ ^self basicNew setComparison: aBlock ]

    SortFunction class >> on: key [
        "key is a unary selector or a block that answers what to compare. A block of two arguments compares itself."
        (key isSymbol not and: [key numArgs = 2]) ifTrue: [^self comparing: key].
        ^self comparing: [:a :b |
            | left right |
            left := key value: a.
            right := key value: b.
            left < right ifTrue: [-1] ifFalse: [right < left ifTrue: [1] ifFalse: [0]]]
    ]

    collate: a with: b [ ^comparison value: a value: b ]

    value: a value: b [ ^(self collate: a with: b) <= 0 ]

    asSortFunction [ ^self ]

    reversed [ ^self class comparing: [:a :b | self collate: b with: a] ]

    , next [
        | tieBreaker |
        tieBreaker := next asSortFunction.
        ^self class comparing: [:a :b |
            | order |
            order := self collate: a with: b.
            order = 0 ifTrue: [tieBreaker collate: a with: b] ifFalse: [order]]
    ]

    setComparison: aBlock [
        <category: 'private'>
        comparison := aBlock
    ]
]
