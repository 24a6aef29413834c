Collection subclass: Bag [
    | contents tally |
    <comment: 'An unordered collection that counts how often each element was added.'>

    Bag class >> new [ ^self new: 5 ]

    Bag class >> new: capacity [ ^self basicNew setCapacity: capacity; initialize; yourself ]

    size [ ^tally ]

    add: anObject [ ^self add: anObject withOccurrences: 1 ]

    add: anObject withOccurrences: count [
        "A negative count removes occurrences."
        | old new |
        old := self occurrencesOf: anObject.
        new := old + count max: 0.
        new = 0 ifTrue: [contents removeKey: anObject ifAbsent: []] ifFalse: [contents at: anObject put: new].
        tally := tally + new - old.
        ^anObject
    ]

    remove: anObject ifAbsent: aBlock [
        ^(self includes: anObject) ifTrue: [self add: anObject withOccurrences: -1] ifFalse: [aBlock value]
    ]

    removeAll [ self setCapacity: 5 ]

    occurrencesOf: anObject [ ^contents at: anObject ifAbsent: [0] ]

    includes: anObject [ ^contents includesKey: anObject ]

    do: aBlock [ contents keysAndValuesDo: [:each :count | count timesRepeat: [aBlock value: each]] ]

    valuesAndCounts [ ^contents copy ]

    sortedByCount [
        "Associations from count to element, the most frequent first."
        ^(contents associations collect: [:each | each value -> each key]) sort: [:a :b | a key >= b key]
    ]

    asSet [ ^contents keys ]

    rehash [ contents rehash ]

    postCopy [ contents := contents copy ]

    = other [ ^self class == other class and: [contents = other valuesAndCounts] ]

    hash [ ^contents hash ]

    printOn: aStream [
        aStream print: self class; nextPut: $(.
        contents keysAndValuesDo: [:each :count | aStream print: each; nextPut: $:; print: count; space].
        aStream nextPut: $)
    ]

    setCapacity: capacity [
        <category: 'private'>
        contents := self contentsClass new: capacity.
        tally := 0
    ]

    contentsClass [
        <category: 'private'>
        ^Dictionary
    ]
]
