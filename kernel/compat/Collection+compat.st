Collection extend [
    Collection class >> newFrom: aCollection [ ^self withAll: aCollection ]

    Collection class >> empty [ ^self new ]

    "Testing"

    isNotEmpty [ ^self notEmpty ]

    isEmptyOrNil [ ^self isEmpty ]

    notEmptyOrNil [ ^self notEmpty ]

    ifEmpty: aBlock [ ^self isEmpty ifTrue: [aBlock value] ifFalse: [self] ]

    ifNotEmpty: aBlock [ ^self isEmpty ifTrue: [self] ifFalse: [aBlock cull: self] ]

    ifEmpty: emptyBlock ifNotEmpty: aBlock [ ^self isEmpty ifTrue: [emptyBlock value] ifFalse: [aBlock cull: self] ]

    ifNotEmpty: aBlock ifEmpty: emptyBlock [ ^self ifEmpty: emptyBlock ifNotEmpty: aBlock ]

    ifNotEmptyDo: aBlock [ ^self ifNotEmpty: aBlock ]

    emptyCheck [ self isEmpty ifTrue: [EmptyCollection signalOn: self] ]

    includesAll: aCollection [ ^self includesAllOf: aCollection ]

    includesAny: aCollection [ ^self includesAnyOf: aCollection ]

    includesIdentical: anObject [ ^self identityIncludes: anObject ]

    isSubsetOf: aCollection [ ^aCollection includesAllOf: self ]

    hasSameElements: aCollection [ ^self asBag = aCollection asBag ]

    "Choosing an element"

    first [ ^self anyOne ]

    atRandom [ ^self atRandom: Random default ]

    atRandom: aRandom [
        self emptyCheck.
        ^(self isSequenceable ifTrue: [self] ifFalse: [self asArray]) at: (aRandom between: 1 and: self size)
    ]

    detect: aBlock ifFound: foundBlock [ ^self detect: aBlock ifFound: foundBlock ifNone: [nil] ]

    detect: aBlock ifFound: foundBlock ifNone: noneBlock [
        ^foundBlock cull: (self detect: aBlock ifNone: [^noneBlock value])
    ]

    detectMax: aBlock [ ^self detectBest: aBlock by: [:key :best | key > best] ]

    detectMin: aBlock [ ^self detectBest: aBlock by: [:key :best | key < best] ]

    "Enumerating"

    withIndexDo: aBlock [ self doWithIndex: aBlock ]

    do: aBlock without: anObject [ self do: [:each | each = anObject ifFalse: [aBlock value: each]] ]

    reduce: aBlock [ ^self fold: aBlock ]

    reduceLeft: aBlock [ ^self fold: aBlock ]

    collect: aBlock as: aClass [ ^aClass withAll: (self asArray collect: aBlock) ]

    collect: aBlock into: aCollection [
        ^aCollection addAll: (self asArray collect: aBlock); yourself
    ]

    collect: collectBlock thenDo: doBlock [ (self collect: collectBlock) do: doBlock ]

    collect: collectBlock thenSelect: selectBlock [ ^(self collect: collectBlock) select: selectBlock ]

    collect: collectBlock thenReject: rejectBlock [ ^(self collect: collectBlock) reject: rejectBlock ]

    select: selectBlock thenDo: doBlock [ (self select: selectBlock) do: doBlock ]

    select: selectBlock thenCollect: collectBlock [ ^(self select: selectBlock) collect: collectBlock ]

    reject: rejectBlock thenDo: doBlock [ (self reject: rejectBlock) do: doBlock ]

    reject: rejectBlock thenCollect: collectBlock [ ^(self reject: rejectBlock) collect: collectBlock ]

    flatCollect: aBlock [ ^self copyWithElements: (self flatCollect: aBlock as: Array) ]

    flatCollect: aBlock as: aClass [
        | all |
        all := OrderedCollection new.
        self do: [:each | all addAll: (aBlock value: each)].
        ^aClass withAll: all
    ]

    flatCollectAsSet: aBlock [ ^self flatCollect: aBlock as: Set ]

    flattened [
        "The elements of nested collections at any depth, in an Array. Strings stay whole."
        ^Array streamContents: [:stream | self flattenOn: stream]
    ]

    flatten [ ^self flattened ]

    collectAll: aBlock [ ^self flatCollect: aBlock ]

    groupedBy: aBlock [
        "A dictionary from each answer of aBlock to the elements that gave it."
        | groups |
        groups := OrderedDictionary new.
        self do: [:each | (groups at: (aBlock value: each) ifAbsentPut: [OrderedCollection new]) add: each].
        ^groups collect: [:group | self copyWithElements: group]
    ]

    groupedBy: aBlock having: selectBlock [ ^(self groupedBy: aBlock) select: selectBlock ]

    groupBy: aBlock [ ^self groupedBy: aBlock ]

    groupBy: aBlock having: selectBlock [ ^self groupedBy: aBlock having: selectBlock ]

    "Adding and removing"

    add: anObject withOccurrences: count [
        count timesRepeat: [self add: anObject].
        ^anObject
    ]

    addIfNotPresent: anObject [
        (self includes: anObject) ifFalse: [self add: anObject].
        ^anObject
    ]

    removeAllFoundIn: aCollection [ ^self removeAll: aCollection ifAbsent: [] ]

    "As sets"

    copyWithoutAll: aCollection [
        | unwanted |
        unwanted := aCollection asSet.
        ^self reject: [:each | unwanted includes: each]
    ]

    copyWithoutDuplicates [
        | seen |
        seen := Set new.
        ^self select: [:each | (seen includes: each) not and: [seen add: each. true]]
    ]

    withoutDuplicates [ ^self copyWithoutDuplicates ]

    without: anObject [ ^self copyWithout: anObject ]

    union: aCollection [ ^(self , aCollection) copyWithoutDuplicates ]

    intersection: aCollection [
        | wanted |
        wanted := aCollection asSet.
        ^(self select: [:each | wanted includes: each]) copyWithoutDuplicates
    ]

    difference: aCollection [ ^self copyWithoutAll: aCollection ]

    | aCollection [ ^self union: aCollection ]

    & aCollection [ ^self intersection: aCollection ]

    \ aCollection [ ^self difference: aCollection ]

    "Converting"

    as: aClass [ ^aClass withAll: self ]

    asIdentitySet [ ^IdentitySet withAll: self ]

    asOrderedSet [ ^OrderedSet withAll: self ]

    asDictionary [ ^Dictionary withAll: self ]

    asOrderedDictionary [ ^OrderedDictionary withAll: self ]

    asLinkedList [ ^LinkedList withAll: self ]

    asSortedArray [ ^self asArray sort ]

    shuffled [ ^self shuffledBy: Random default ]

    shuffledBy: aRandom [ ^self asArray shuffleBy: aRandom ]

    "Printing"

    joinUsing: separator [ ^separator asString join: self ]

    joinUsing: separator last: lastSeparator [
        | parts |
        parts := self asArray.
        parts size < 2 ifTrue: [^self joinUsing: separator].
        ^(parts allButLast joinUsing: separator) , lastSeparator asString , parts last displayString
    ]

    asStringWith: separator [ ^self joinUsing: separator ]

    asCommaString [ ^self joinUsing: ', ' ]

    asCommaStringAnd [ ^self joinUsing: ', ' last: ' and ' ]

    asStringOn: aStream delimiter: separator [ aStream nextPutAll: (self joinUsing: separator) ]

    asStringOn: aStream delimiter: separator last: lastSeparator [
        aStream nextPutAll: (self joinUsing: separator last: lastSeparator)
    ]

    printOn: aStream delimiter: separator [
        self do: [:each | aStream print: each] separatedBy: [aStream nextPutAll: separator]
    ]

    detectBest: keyBlock by: isBetter [
        <category: 'private'>
        | best bestKey |
        self doWithIndex: [:each :index |
            | key |
            key := keyBlock value: each.
            (index = 1 or: [isBetter value: key value: bestKey]) ifTrue: [best := each. bestKey := key]].
        ^best
    ]

    flattenOn: aStream [
        <category: 'private'>
        self do: [:each |
            (each isCollection and: [each isString not])
                ifTrue: [each flattenOn: aStream]
                ifFalse: [aStream nextPut: each]]
    ]
]
