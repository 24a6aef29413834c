Dictionary subclass: WeakDictionary [
    <comment: 'What dictionaries with weak keys or weak values share. A subclass provides #newEntryAt:put: and #associationFor:, and its entries answer #key and #isDead. #size takes time in proportion to it.'>
    <category: 'private'>

    WeakDictionary class >> basicNew [
        "In Smalltalk/X this is the name of the dictionary with weak keys."
        ^self == WeakDictionary ifTrue: [WeakKeyDictionary basicNew] ifFalse: [super basicNew]
    ]

    size [ ^tally - self privateSlotsOfDead size ]
    includesKey: key [ self associationAt: key ifAbsent: [^false]. ^true ]
    at: key ifAbsent: aBlock [ ^(self associationAt: key ifAbsent: [^aBlock value]) value ]
    at: key ifPresent: aBlock [ ^aBlock cull: (self at: key ifAbsent: [^nil]) ]
    deepCopy [ ^self copy ]

    associationAt: key ifAbsent: aBlock [
        "The association is a strong snapshot of the entry."
        ^((self slotOf: key) ifNotNil: [:slot | self associationFor: (array at: slot)]) ifNil: [aBlock value]
    ]

    at: key put: anObject [
        "An equal key that is already there stays, since the entry lives as long as that one does."
        | hash |
        hash := self hashOf: key.
        (self slotOf: key hash: hash)
            ifNil: [self addEntry: (self newEntryAt: key put: anObject) hash: hash]
            ifNotNil: [:slot |
                | kept |
                kept := (self associationFor: (array at: slot)) ifNil: [key] ifNotNil: [:old | old key].
                array at: slot put: (self newEntryAt: kept put: anObject)].
        ^anObject
    ]

    add: anAssociation [
        self at: anAssociation key put: anAssociation value.
        ^anAssociation
    ]

    removeKey: key ifAbsent: aBlock [
        ^((self slotOf: key) ifNotNil: [:slot | self associationFor: (self removeSlot: slot)])
            ifNil: [aBlock value]
            ifNotNil: [:association | association value]
    ]

    associationsDo: aBlock [
        self entriesDo: [:entry | (self associationFor: entry) ifNotNil: [:association | aBlock value: association]]
    ]

    postCopy [
        "Entries are replaced, never changed, so the copy may share them."
        array := array copy.
        buckets := buckets copy
    ]

    rehash [
        self privateRemoveDead.
        super rehash
    ]

    grow [
        self privateRemoveDead.
        super grow
    ]
]
