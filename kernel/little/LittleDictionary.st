KeyedCollection subclass: LittleDictionary [
    | table currentKey |
    <comment: 'Little Smalltalk''s Dictionary: elements under keys of any kind.'>
    <dialect: #little>
    <alias: #Dictionary>

    at: key ifAbsent: aBlock [ ^self privateTable at: key ifAbsent: aBlock ]
    removeKey: key ifAbsent: aBlock [ ^self privateTable removeKey: key ifAbsent: aBlock ]
    remove: anObject ifAbsent: aBlock [ ^self removeKey: (self indexOf: anObject ifAbsent: [^aBlock value]) ]
    size [ ^self privateTable size ]
    postCopy [ table := table copy ]

    at: key put: anObject [
        self privateTable at: key put: anObject.
        ^anObject
    ]

    addAll: aKeyedCollection [
        aKeyedCollection binaryDo: [:key :each | self at: key put: each].
        ^aKeyedCollection
    ]

    first [
        | keys |
        keys := LittleList new.
        self keysDo: [:key | keys add: key].
        self privateCursor: keys asArray readStream.
        ^self next
    ]

    next [
        currentKey := super next.
        ^currentKey ifNotNil: [self at: currentKey ifAbsent: [self next]]
    ]

    currentKey [ ^currentKey ]

    do: aBlock [ ^self binaryDo: [:key :each | aBlock value: each] ]

    binaryDo: aBlock [
        self privateTable keysAndValuesDo: [:key :each | aBlock value: (currentKey := key) value: each].
        ^nil
    ]

    coerce: aKeyedCollection [ ^self class new addAll: aKeyedCollection; yourself ]
    select: aBlock [ ^self keysSelect: [:key | aBlock value: (self at: key)] ]

    collect: aBlock [
        | result |
        result := LittleDictionary new.
        self binaryDo: [:key :each | result at: key put: (aBlock value: each)].
        ^result
    ]

    keysSelect: aBlock [
        | result |
        result := LittleDictionary new.
        self binaryDo: [:key :each | (aBlock value: key) ifTrue: [result at: key put: each]].
        ^result
    ]

    printString [
        | entries |
        entries := LittleList new.
        self binaryDo: [:key :each | entries add: key printString , ' @ ' , each printString].
        ^self privatePrint: entries between: self class printString , ' (' and: ')'
    ]

    privateTable [
        <category: 'private'>
        ^table ifNil: [table := LittleTable new]
    ]
]
