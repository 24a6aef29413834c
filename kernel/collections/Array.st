ArrayedCollection subclass: Array [
    <shape: #pointer>
    <comment: 'A fixed number of objects of any kind.'>

    size [
        <primitive: 'array.size'>
        ^self basicSize
    ]

    at: index [
        <primitive: 'array.at'>
        ^self basicAt: index
    ]

    at: index put: anObject [
        <primitive: 'array.atPut'>
        ^self basicAt: index put: anObject
    ]

    copyFrom: start to: stop [
        <primitive: 'array.copyRange'>
        ^super copyFrom: start to: stop
    ]

    replaceFrom: start to: stop with: source startingAt: sourceStart [
        <primitive: 'array.replace'>
        ^super replaceFrom: start to: stop with: source startingAt: sourceStart
    ]

    multiBecome: others [ self with: others do: [:each :other | each become: other] ]

    isArray [ ^true ]

    isLiteral [ ^self class == Array and: [self allSatisfy: [:each | each isLiteral]] ]

    asArray [ ^(Array new: self size) replaceFrom: 1 to: self size with: self startingAt: 1; yourself ]

    storeOn: aStream [
        self isLiteral ifTrue: [^self storeLiteralOn: aStream].
        self class == Array ifFalse: [^super storeOn: aStream].
        aStream nextPut: ${.
        self do: [:each | aStream store: each] separatedBy: [aStream nextPutAll: '. '].
        aStream nextPut: $}
    ]

    storeLiteralOn: aStream [
        <category: 'private'>
        aStream nextPutAll: '#('.
        self do: [:each |
            each isNumber ifTrue: [aStream print: each; space] ifFalse: [aStream store: each; space]].
        aStream nextPut: $)
    ]

    printNameOn: aStream [
        <category: 'private'>
    ]

    mergeSortedBy: sortBlock [
        "Sorts in place and answers the receiver. Equal elements keep their order if sortBlock is true of them."
        <category: 'private'>
        self mergeSortFrom: 1 to: self size using: (self copyFrom: 1 to: self size) by: sortBlock
    ]

    mergeSortFrom: start to: stop using: scratch by: sortBlock [
        "On entry scratch holds the same range as the receiver. The two swap roles at each level."
        <category: 'private'>
        | middle |
        start < stop ifFalse: [^self].
        middle := (start + stop) bitShift: -1.
        scratch mergeSortFrom: start to: middle using: self by: sortBlock.
        scratch mergeSortFrom: middle + 1 to: stop using: self by: sortBlock.
        self merge: scratch from: start middle: middle to: stop by: sortBlock
    ]

    merge: source from: start middle: middle to: stop by: sortBlock [
        <category: 'private'>
        | left right |
        left := start.
        right := middle + 1.
        start to: stop do: [:index |
            (right > stop or: [left <= middle and: [sortBlock value: (source at: left) value: (source at: right)]])
                ifTrue: [self at: index put: (source at: left). left := left + 1]
                ifFalse: [self at: index put: (source at: right). right := right + 1]]
    ]
]
