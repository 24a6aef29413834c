Object subclass: LittleTable [
    | entries additions |
    <comment: 'What Little Smalltalk''s Set, Bag and Dictionary keep their contents in. It lists integer keys in ascending order and others as they were added, so that a program prints the same every time.'>
    <category: 'private'>
    <dialect: #little>

    initialize [
        entries := Dictionary new.
        additions := 0
    ]

    size [ ^entries size ]
    at: key ifAbsent: aBlock [ ^(entries at: key ifAbsent: [^aBlock value]) value ]
    removeKey: key ifAbsent: aBlock [ ^(entries removeKey: key ifAbsent: [^aBlock value]) value ]
    at: key put: value [ (entries at: key ifAbsentPut: [(additions := additions + 1) -> nil]) value: value ]

    keysAndValuesDo: aBlock [
        "aBlock may change the table."
        | all order |
        all := OrderedCollection new.
        entries keysAndValuesDo: [:key :entry | all add: {key. entry key. entry value}].
        order := (all allSatisfy: [:each | (each at: 1) isInteger]) ifTrue: [1] ifFalse: [2].
        (all asArray sorted: [:a :b | (a at: order) <= (b at: order)])
            do: [:each | aBlock value: (each at: 1) value: (each at: 3)]
    ]

    postCopy [ entries := entries collect: [:entry | entry copy] ]
]
