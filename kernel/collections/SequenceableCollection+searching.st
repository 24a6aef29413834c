SequenceableCollection extend [
    includes: anObject [ ^(self indexOf: anObject) > 0 ]

    indexOf: anObject [ ^self indexOf: anObject startingAt: 1 ]

    indexOf: anObject ifAbsent: aBlock [ ^self indexOf: anObject startingAt: 1 ifAbsent: aBlock ]

    indexOf: anObject startingAt: start [ ^self indexOf: anObject startingAt: start ifAbsent: [0] ]

    indexOf: anObject startingAt: start ifAbsent: aBlock [
        self from: start to: self size doWithIndex: [:each :index | each = anObject ifTrue: [^index]].
        ^aBlock value
    ]

    indexOfLast: anObject ifAbsent: aBlock [
        | index |
        index := self findLast: [:each | each = anObject].
        ^index = 0 ifTrue: [aBlock value] ifFalse: [index]
    ]

    identityIndexOf: anObject [ ^self identityIndexOf: anObject ifAbsent: [0] ]

    identityIndexOf: anObject ifAbsent: aBlock [ ^self identityIndexOf: anObject startingAt: 1 ifAbsent: aBlock ]

    identityIndexOf: anObject startingAt: start [ ^self identityIndexOf: anObject startingAt: start ifAbsent: [0] ]

    identityIndexOf: anObject startingAt: start ifAbsent: aBlock [
        self from: start to: self size doWithIndex: [:each :index | each == anObject ifTrue: [^index]].
        ^aBlock value
    ]

    identityIndexOfLast: anObject ifAbsent: aBlock [
        | index |
        index := self findLast: [:each | each == anObject].
        ^index = 0 ifTrue: [aBlock value] ifFalse: [index]
    ]

    findFirst: aBlock [
        "The index of the first element that satisfies aBlock, or 0."
        self doWithIndex: [:each :index | (aBlock value: each) ifTrue: [^index]].
        ^0
    ]

    findLast: aBlock [
        self size to: 1 by: -1 do: [:index | (aBlock value: (self at: index)) ifTrue: [^index]].
        ^0
    ]

    indexOfSubCollection: part [ ^self indexOfSubCollection: part startingAt: 1 ]

    indexOfSubCollection: part ifAbsent: aBlock [ ^self indexOfSubCollection: part startingAt: 1 ifAbsent: aBlock ]

    indexOfSubCollection: part startingAt: start [
        part isEmpty ifTrue: [^0].
        start to: self size - part size + 1 do: [:index | (self holds: part at: index) ifTrue: [^index]].
        ^0
    ]

    indexOfSubCollection: part startingAt: start ifAbsent: aBlock [
        | index |
        index := self indexOfSubCollection: part startingAt: start.
        ^index = 0 ifTrue: [aBlock value] ifFalse: [index]
    ]

    startsWith: prefix [ ^prefix size <= self size and: [self holds: prefix at: 1] ]

    endsWith: suffix [ ^suffix size <= self size and: [self holds: suffix at: self size - suffix size + 1] ]

    countWhile: aBlock [
        "How many elements satisfy aBlock, given that those that do come first. A binary search."
        <category: 'private'>
        | low high middle |
        low := 1.
        high := self size.
        [low <= high] whileTrue: [
            middle := (low + high) bitShift: -1.
            (aBlock value: (self at: middle)) ifTrue: [low := middle + 1] ifFalse: [high := middle - 1]].
        ^high
    ]

    holds: part at: start [
        <category: 'private'>
        1 to: part size do: [:index | (self at: start + index - 1) = (part at: index) ifFalse: [^false]].
        ^true
    ]

    indexOfExisting: anObject [
        <category: 'private'>
        ^self indexOf: anObject ifAbsent: [NotFound signalOn: anObject what: 'object']
    ]
]
