Object subclass: Iterable [
    <comment: 'Anything whose elements can be visited in turn: a collection or a stream. A subclass defines do:.'>

    do: aBlock [ ^self subclassResponsibility ]

    do: aBlock separatedBy: separatorBlock [
        | isFirst |
        isFirst := true.
        self do: [:each |
            isFirst ifTrue: [isFirst := false] ifFalse: [separatorBlock value].
            aBlock value: each]
    ]

    doWithIndex: aBlock [
        | index |
        index := 0.
        self do: [:each | aBlock value: each value: (index := index + 1)]
    ]

    inject: initialValue into: aBlock [
        | result |
        result := initialValue.
        self do: [:each | result := aBlock value: result value: each].
        ^result
    ]

    fold: aBlock [
        "Like inject:into:, starting from the first element."
        | result isFirst |
        isFirst := true.
        self do: [:each |
            result := isFirst ifTrue: [each] ifFalse: [aBlock value: result value: each].
            isFirst := false].
        ^isFirst ifTrue: [EmptyCollection signalOn: self] ifFalse: [result]
    ]

    detect: aBlock [
        ^self detect: aBlock ifNone: [NotFound signalOn: nil what: 'object']
    ]

    detect: aBlock ifNone: noneBlock [
        self do: [:each | (aBlock value: each) ifTrue: [^each]].
        ^noneBlock value
    ]

    anySatisfy: aBlock [
        self do: [:each | (aBlock value: each) ifTrue: [^true]].
        ^false
    ]

    allSatisfy: aBlock [
        self do: [:each | (aBlock value: each) ifFalse: [^false]].
        ^true
    ]

    noneSatisfy: aBlock [ ^(self anySatisfy: aBlock) not ]

    contains: aBlock [ ^self anySatisfy: aBlock ]

    conform: aBlock [ ^self allSatisfy: aBlock ]

    count: aBlock [
        ^self inject: 0 into: [:count :each | (aBlock value: each) ifTrue: [count + 1] ifFalse: [count]]
    ]

    reject: aBlock [ ^self select: [:each | (aBlock value: each) not] ]

    nextPutAllOn: aStream [
        self do: [:each | aStream nextPut: each]
    ]
]
