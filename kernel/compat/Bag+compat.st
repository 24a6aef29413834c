Bag extend [
    sortedCounts [ ^self sortedByCount ]

    sortedElements [
        "Associations from element to count, in the order of the elements."
        ^self valuesAndCounts associations sort
    ]

    doWithOccurrences: aBlock [ contents keysAndValuesDo: aBlock ]

    keysAndValuesDo: aBlock [ self doWithOccurrences: aBlock ]

    valuesAndCountsDo: aBlock [ self doWithOccurrences: aBlock ]

    associationsDo: aBlock [ self valuesAndCounts associationsDo: aBlock ]

    removeAllOccurrencesOf: anObject [ self removeKey: anObject ifAbsent: [] ]

    asDictionary [ ^self valuesAndCounts ]

    removeKey: anObject ifAbsent: aBlock [
        "Removes every occurrence."
        tally := tally - (contents removeKey: anObject ifAbsent: [^aBlock value])
    ]
]
