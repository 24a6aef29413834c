HashedCollection subclass: Dictionary [
    <comment: 'Values found by key. Its elements are the values; its entries are Associations.'>

    at: key [ ^self at: key ifAbsent: [self errorKeyNotFound: key] ]

    at: key ifAbsent: aBlock [
        ^(self slotOf: key) ifNil: [aBlock value] ifNotNil: [:slot | (array at: slot) value]
    ]

    at: key ifPresent: aBlock [
        ^(self slotOf: key) ifNotNil: [:slot | aBlock cull: (array at: slot) value]
    ]

    at: key ifAbsentPut: aBlock [ ^self at: key ifAbsent: [self at: key put: aBlock value] ]

    at: key put: anObject [
        | hash |
        hash := self hashOf: key.
        (self slotOf: key hash: hash)
            ifNil: [self addEntry: (Association key: key value: anObject) hash: hash]
            ifNotNil: [:slot | (array at: slot) value: anObject].
        ^anObject
    ]

    atAll: keys [
        | result |
        result := self copyEmpty.
        keys do: [:key | result at: key put: (self at: key)].
        ^result
    ]

    associationAt: key [ ^self associationAt: key ifAbsent: [self errorKeyNotFound: key] ]

    associationAt: key ifAbsent: aBlock [
        ^(self slotOf: key) ifNil: [aBlock value] ifNotNil: [:slot | array at: slot]
    ]

    keyAtValue: anObject [ ^self keyAtValue: anObject ifAbsent: [nil] ]

    keyAtValue: anObject ifAbsent: aBlock [
        self keysAndValuesDo: [:key :value | value = anObject ifTrue: [^key]].
        ^aBlock value
    ]

    keys [
        | result |
        result := self keysClass new: self size.
        self keysDo: [:key | result add: key].
        ^result
    ]

    values [ ^self asArray ]

    associations [
        ^Array streamContents: [:stream | self associationsDo: [:each | stream nextPut: each]]
    ]

    add: anAssociation [
        "A new key is entered with anAssociation itself."
        | hash |
        hash := self hashOf: anAssociation key.
        (self slotOf: anAssociation key hash: hash)
            ifNil: [self addEntry: anAssociation hash: hash]
            ifNotNil: [:slot | (array at: slot) value: anAssociation value].
        ^anAssociation
    ]

    addAll: aCollection [
        "aCollection is a dictionary or holds Associations."
        aCollection isDictionary
            ifTrue: [aCollection keysAndValuesDo: [:key :value | self at: key put: value]]
            ifFalse: [aCollection do: [:each | self at: each key put: each value]].
        ^aCollection
    ]

    removeKey: key [ ^self removeKey: key ifAbsent: [self errorKeyNotFound: key] ]

    removeKey: key ifAbsent: aBlock [
        ^(self slotOf: key) ifNil: [aBlock value] ifNotNil: [:slot | (self removeSlot: slot) value]
    ]

    removeAllKeys: keys [ self removeAllKeys: keys ifAbsent: [] ]

    removeAllKeys: keys ifAbsent: aBlock [ keys do: [:key | self removeKey: key ifAbsent: [aBlock cull: key]] ]

    removeAllKeysSuchThat: aBlock [ self keysDo: [:key | (aBlock value: key) ifTrue: [self removeKey: key]] ]

    removeAssociation: anAssociation [
        self removeKey: anAssociation key.
        ^anAssociation
    ]

    removeAllSuchThat: aBlock [
        self keysAndValuesDo: [:key :value | (aBlock value: value) ifTrue: [self removeKey: key]]
    ]

    remove: anObject ifAbsent: aBlock [ ^self shouldNotImplement ]

    includesKey: key [ ^(self slotOf: key) notNil ]

    includesAssociation: anAssociation [
        ^(self at: anAssociation key ifAbsent: [^false]) = anAssociation value
    ]

    findKeyIndex: key [ ^self findObjectIndex: key ]

    isDictionary [ ^true ]

    associationsDo: aBlock [ self entriesDo: aBlock ]

    do: aBlock [ self associationsDo: [:each | aBlock value: each value] ]

    keysDo: aBlock [ self associationsDo: [:each | aBlock value: each key] ]

    keysAndValuesDo: aBlock [ self associationsDo: [:each | aBlock value: each key value: each value] ]

    collect: aBlock [
        | result |
        result := self copyEmpty.
        self keysAndValuesDo: [:key :value | result at: key put: (aBlock value: value)].
        ^result
    ]

    select: aBlock [
        | result |
        result := self copyEmpty.
        self keysAndValuesDo: [:key :value | (aBlock value: value) ifTrue: [result at: key put: value]].
        ^result
    ]

    postCopy [
        super postCopy.
        firstSlot to: freeSlot - 3 by: 3 do: [:slot | array at: slot put: (array at: slot) copy]
    ]

    = other [
        (self class == other class and: [self size = other size]) ifFalse: [^false].
        self associationsDo: [:each | (other includesAssociation: each) ifFalse: [^false]].
        ^true
    ]

    hash [
        | hash |
        hash := self size.
        self keysAndValuesDo: [:key :value | hash := hash bitXor: ((self hashOf: key) mixHash: value hash)].
        ^hash
    ]

    storeOn: aStream [
        aStream nextPutAll: '(('; print: self class; nextPutAll: ' new: '; print: self size; nextPut: $).
        self keysAndValuesDo: [:key :value |
            aStream nextPutAll: ' at: '; store: key; nextPutAll: ' put: '; store: value; nextPut: $;].
        aStream nextPutAll: (self isEmpty ifTrue: [')'] ifFalse: [' yourself)'])
    ]

    printElementsOn: aStream [
        aStream nextPut: $(; nl.
        self keysAndValuesDo: [:key :value | aStream tab; print: key; nextPutAll: '->'; print: value; nl].
        aStream nextPut: $)
    ]

    examineElementsOn: aStream [
        <category: 'private'>
        self associationsDo: [:each | aStream space: 4; print: each; nl]
    ]

    errorKeyNotFound: key [
        <category: 'private'>
        ^NotFound signalOn: key what: 'key'
    ]

    copyWithElements: values [
        <category: 'private'>
        ^values asArray
    ]

    keyOf: entry [
        <category: 'private'>
        ^entry key
    ]

    keysClass [
        <category: 'private'>
        ^Set
    ]
]
