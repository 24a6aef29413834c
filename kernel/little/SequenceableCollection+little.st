SequenceableCollection extend [
    <dialect: #little>

    "A subclass defines #at: and #size, or #first and #next."

    at: index [ ^self asArray at: index ]
    do: aBlock [ ^self privateSequenceDo: aBlock ]
    last [ ^self isEmpty ifFalse: [self at: self size] ]

    first [
        self privateCursor: 0.
        ^self next
    ]

    next [
        | index |
        index := self privateCursor: (self privateCursor ifNil: [0]) + 1.
        ^index <= self size ifTrue: [self at: index]
    ]

    currentKey [ ^self privateCursor ]
    firstKey [ ^1 ]
    lastKey [ ^self size ]
    keys [ ^super keys ]
    includesKey: key [ ^key isInteger and: [key between: 1 and: self size] ]
    at: key ifAbsent: aBlock [ ^(self includesKey: key) ifTrue: [self at: key] ifFalse: [aBlock value] ]

    binaryDo: aBlock [
        self keysAndValuesDo: aBlock.
        ^nil
    ]

    equals: aCollection startingAt: start [
        ^start >= 1 and: [start + self size - 1 <= aCollection size and: [aCollection holds: self at: start]]
    ]

    reversed [ ^self coerce: self asArray reverse ]
    sort [ ^self sort: [:a :b | a <= b] ]
    sort: aBlock [ ^self coerce: (self asArray sorted: aBlock) ]

    "Where the default dialect answers 0 for what is not found, this one reports an error."

    includes: anObject [ ^self anySatisfy: [:each | each = anObject] ]
    indexOf: anObject [ ^super indexOf: anObject ]
    findFirst: aBlock [ ^self findFirst: aBlock ifAbsent: [NotFound signalOn: nil what: 'element'] ]
    findLast: aBlock [ ^self findLast: aBlock ifAbsent: [NotFound signalOn: nil what: 'element'] ]

    findFirst: aBlock ifAbsent: absentBlock [
        self binaryDo: [:index :each | (aBlock value: each) ifTrue: [^index]].
        ^absentBlock value
    ]

    findLast: aBlock ifAbsent: absentBlock [
        self size to: 1 by: -1 do: [:index | (aBlock value: (self at: index)) ifTrue: [^index]].
        ^absentBlock value
    ]

    privateIndexOf: part startingAt: start [
        "The kernel counts on the 0 that its own method answers, so only programs get this one."
        <category: 'private'>
        ^self indexOfSubCollection: part startingAt: start ifAbsent: [NotFound signalOn: part what: 'subcollection']
    ]
]

ArrayedCollection extend [
    <dialect: #little>

    at: index [ ^self basicAt: index ]
    coerce: aCollection [ ^self species withAll: aCollection asArray ]
    padTo: size [ ^size <= self size ifTrue: [self] ifFalse: [self copyGrownTo: size] ]
    = other [ ^(other isKindOf: ArrayedCollection) and: [other isSymbol not and: [self hasEqualElements: other]] ]

    do: aBlock [
        1 to: self size do: [:index | aBlock value: (self at: index)].
        ^nil
    ]
]

Array extend [
    <dialect: #little>

    grow: anObject [ ^self copyWith: anObject ]
    printString [ ^self privatePrint: self between: '#(' and: ')' ]
]

ByteArray extend [
    <dialect: #little>

    printString [ ^self privatePrint: self between: '#[' and: ']' ]
]

Interval extend [
    <dialect: #little>

    from: first to: last by: increment [ self setFrom: first to: last by: increment ]
    copyFrom: first to: last [ ^self asArray copyFrom: first to: last ]
    sort: aBlock [ ^self asArray sort: aBlock ]
]
