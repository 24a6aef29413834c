HashedCollection subclass: Set [
    <comment: 'A collection without equal elements.'>

    add: anObject [
        | hash |
        hash := self hashOf: anObject.
        (self slotOf: anObject hash: hash) ifNil: [self addEntry: anObject hash: hash].
        ^anObject
    ]

    remove: anObject ifAbsent: aBlock [
        ^(self slotOf: anObject) ifNil: [aBlock value] ifNotNil: [:slot | self removeSlot: slot. anObject]
    ]

    includes: anObject [ ^(self slotOf: anObject) notNil ]

    occurrencesOf: anObject [ ^(self includes: anObject) ifTrue: [1] ifFalse: [0] ]

    like: anObject [
        "The element that is equal to anObject, or nil."
        ^(self slotOf: anObject) ifNotNil: [:slot | array at: slot]
    ]

    do: aBlock [ self entriesDo: aBlock ]

    at: index [ ^self shouldNotImplement ]

    at: index put: anObject [ ^self shouldNotImplement ]

    + aCollection [ ^self , aCollection ]

    - aCollection [ ^self copy removeAll: aCollection ifAbsent: []; yourself ]

    & aCollection [ ^self select: [:each | aCollection includes: each] ]

    <= aSet [ ^aSet includesAllOf: self ]

    < aSet [ ^self size < aSet size and: [self <= aSet] ]

    >= aSet [ ^self includesAllOf: aSet ]

    > aSet [ ^self size > aSet size and: [self >= aSet] ]

    = other [ ^self class == other class and: [tally = other size and: [self <= other]] ]

    hash [ ^self inject: tally into: [:hash :each | hash bitXor: (0 mixHash: (self hashOf: each))] ]
]
