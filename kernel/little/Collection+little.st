Collection extend [
    <dialect: #little>

    "A subclass defines #first and #next, or else #do:."

    do: aBlock [ ^self privateSequenceDo: aBlock ]

    first [
        self privateCursor: self asArray readStream.
        ^self next
    ]

    next [ ^self privateCursor ifNotNil: [:stream | stream atEnd ifFalse: [stream next]] ]

    asList [ ^LittleList new coerce: self ]
    asSet [ ^LittleSet new coerce: self ]
    asBag [ ^LittleBag new coerce: self ]
    asString [ ^String withAll: self asArray ]

    asArray [
        "In one pass, since a collection that computes its elements may not yield them twice."
        | items |
        items := WriteStream on: (Array new: 8).
        self do: [:each | items nextPut: each].
        ^items contents
    ]

    coerce: aCollection [
        "A collection like the receiver; or a List, if the receiver's kind cannot be added to."
        | result |
        result := (self class whichClassIncludesSelector: #add:) == Collection
            ifTrue: [LittleList new]
            ifFalse: [self copyEmptyForCollect].
        aCollection do: [:each | result add: each].
        ^result
    ]

    collect: aBlock [ ^self coerce: (self asArray collect: aBlock) ]
    select: aBlock [ ^self coerce: (self asArray select: aBlock) ]
    detect: aBlock ifAbsent: absentBlock [ ^self detect: aBlock ifNone: absentBlock ]

    printString [ ^self privatePrint: self asArray between: self class printString , ' (' and: ')' ]

    privatePrint: items between: opening and: closing [
        <category: 'private'>
        ^String streamContents: [:stream |
            stream nextPutAll: opening; space.
            items do: [:each | stream nextPutAll: each printString; space].
            stream nextPutAll: closing]
    ]

    privateCursor [
        "Where #next goes on. Literal arrays and strings have no variable to keep it in."
        <primitive: 'little.cursor'>
        <category: 'private'>
    ]

    privateCursor: anObject [
        <primitive: 'little.setCursor'>
        <category: 'private'>
    ]
]
