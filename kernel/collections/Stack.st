Collection subclass: Stack [
    | elements |
    <comment: 'Last in, first out. It is enumerated from the top.'>

    Stack class >> new [ ^self basicNew removeAll; initialize; yourself ]

    Stack class >> new: capacity [ ^self new ]

    push: anObject [ ^elements addFirst: anObject ]

    pop [ ^self isEmpty ifTrue: [EmptyCollection signalOn: self] ifFalse: [elements removeFirst] ]

    top [ ^self anyOne ]

    peek [ ^self top ]

    size [ ^elements size ]

    add: anObject [ ^self push: anObject ]

    remove: anObject ifAbsent: aBlock [ ^elements remove: anObject ifAbsent: aBlock ]

    removeAll [ elements := OrderedCollection new ]

    do: aBlock [ elements do: aBlock ]

    collect: aBlock [ ^self species withAll: (elements collect: aBlock) reverse ]

    select: aBlock [ ^self species withAll: (elements select: aBlock) reverse ]

    reverse [ ^self species withAll: elements ]

    reversed [ ^self reverse ]

    at: index [ ^elements at: index ]

    last [ ^elements last ]

    postCopy [ elements := elements copy ]

    = other [ ^self class == other class and: [self asArray = other asArray] ]

    hash [ ^elements hash ]

    storeOn: aStream [
        aStream nextPut: $(; print: self class; nextPutAll: ' withAll: '; store: self asArray reverse; nextPut: $)
    ]
]
