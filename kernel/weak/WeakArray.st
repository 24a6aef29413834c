ArrayedCollection subclass: WeakArray [
    | references |
    <comment: 'An array that does not keep its elements alive. One that has died reads as nil, and the dependents of the array hear #ElementExpired.'>
    <category: 'Kernel-Weak'>

    WeakArray class >> new [ ^self new: 0 ]

    WeakArray class >> new: size [
        ^self basicNew privateReferences: (Array new: size); initialize; yourself
    ]

    size [ ^references size ]
    species [ ^Array ]

    at: index [
        ^(references at: index) ifNotNil: [:reference | reference value]
    ]

    at: index put: anObject [
        (references at: index) ifNotNil: [:old | old value: nil].
        references at: index put: (anObject isNil ifFalse: [WeakReference to: anObject owner: self]).
        ^anObject
    ]

    isAlive: index [
        "False if the element has died, until the slot is cleared or assigned."
        ^(references at: index) ifNil: [true] ifNotNil: [:reference | reference isDead not]
    ]

    clearGCFlag: index [
        (self isAlive: index) ifFalse: [self at: index put: nil]
    ]

    aliveObjectsDo: aBlock [
        self do: [:each | each isNil ifFalse: [aBlock value: each]]
    ]

    nonNilElementsDo: aBlock [ self aliveObjectsDo: aBlock ]
    validElementsDo: aBlock [ self aliveObjectsDo: aBlock ]

    forAllDeadIndicesDo: aBlock [
        1 to: self size do: [:index | (self isAlive: index) ifFalse: [aBlock value: index]]
    ]

    forAllDeadIndicesDo: aBlock replacingCorpsesWith: anObject [
        self forAllDeadIndicesDo: [:index | self at: index put: anObject. aBlock value: index]
    ]

    nilAllCorpsesAndDo: aBlock [
        self forAllDeadIndicesDo: aBlock replacingCorpsesWith: nil
    ]

    lostPointer [
        "Sent, in a process of its own, after one or more elements have died."
        self changed: #ElementExpired with: nil
    ]

    postCopy [
        | elements |
        elements := self asArray.
        references := Array new: elements size.
        elements doWithIndex: [:each :index | self at: index put: each]
    ]

    printOn: aStream [ self asArray printOn: aStream ]
    deepCopy [ ^self copy ]

    privateReferences: anArray [
        <category: 'private'>
        references := anArray
    ]

    privateLost: lost [
        <category: 'private'>
        self lostPointer
    ]
]
