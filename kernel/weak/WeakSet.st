Set subclass: WeakSet [
    <comment: 'A set that does not keep its elements alive. #size takes time in proportion to it.'>
    <category: 'Kernel-Weak'>

    add: anObject [
        | hash |
        hash := self hashOf: anObject.
        (self slotOf: anObject hash: hash) ifNil: [self addEntry: (WeakReference to: anObject) hash: hash].
        ^anObject
    ]

    like: anObject [ ^(super like: anObject) ifNotNil: [:entry | entry value] ]
    size [ ^tally - self privateSlotsOfDead size ]
    = other [ ^self class == other class and: [self size = other size and: [self <= other]] ]
    hash [ ^self asArray asSet hash ]
    deepCopy [ ^self copy ]

    do: aBlock [
        self entriesDo: [:entry |
            | element |
            element := entry value.
            entry isDead ifFalse: [aBlock value: element]]
    ]

    rehash [
        self privateRemoveDead.
        super rehash
    ]

    grow [
        self privateRemoveDead.
        super grow
    ]

    keyOf: entry [
        "A dead entry is its own key, which nothing else equals."
        ^entry value ifNil: [entry isDead ifTrue: [entry]]
    ]
]
