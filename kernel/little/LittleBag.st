Collection subclass: LittleBag [
    | counts |
    <comment: 'Little Smalltalk''s Bag: elements in no order, each as often as it was added.'>
    <dialect: #little>
    <alias: #Bag>

    new [ counts := LittleTable new ]
    postCopy [ counts := counts copy ]

    add: anObject [ ^self add: anObject withOccurrences: 1 ]

    add: anObject withOccurrences: count [
        "Answers the receiver, to which the rest of a cascade then goes."
        count > 0 ifTrue: [counts at: anObject put: (self occurrencesOf: anObject) + count]
    ]

    add: anObject withOccurences: count [
        "As the manual spells it."
        ^self add: anObject withOccurrences: count
    ]

    remove: anObject ifAbsent: aBlock [
        | count |
        count := counts at: anObject ifAbsent: [^aBlock value].
        count = 1 ifTrue: [counts removeKey: anObject ifAbsent: []] ifFalse: [counts at: anObject put: count - 1].
        ^anObject
    ]

    occurrencesOf: anObject [ ^counts at: anObject ifAbsent: [0] ]
    includes: anObject [ ^(self occurrencesOf: anObject) > 0 ]
    isEmpty [ ^counts size = 0 ]

    do: aBlock [
        counts keysAndValuesDo: [:each :count | count timesRepeat: [aBlock value: each]].
        ^nil
    ]
]
