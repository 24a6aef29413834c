SequenceableCollection extend [
    SequenceableCollection class >> new: capacity streamContents: aBlock [ ^self streamContents: aBlock ]

    "Accessing"

    fifth [ ^self at: 5 ]

    sixth [ ^self at: 6 ]

    seventh [ ^self at: 7 ]

    eighth [ ^self at: 8 ]

    ninth [ ^self at: 9 ]

    middle [ ^self at: self size // 2 + 1 ]

    penultimate [ ^self atLast: 2 ]

    nextToLast [ ^self penultimate ]

    firstIfEmpty: aBlock [ ^self at: 1 ifAbsent: aBlock ]

    lastIfEmpty: aBlock [ ^self at: self size ifAbsent: aBlock ]

    firstOrNil [ ^self at: 1 ifAbsent: [nil] ]

    lastOrNil [ ^self at: self size ifAbsent: [nil] ]

    atLast: count [ ^self at: self size - count + 1 ]

    atLast: count put: anObject [ ^self at: self size - count + 1 put: anObject ]

    atWrap: index [ ^self at: index - 1 \\ self size + 1 ]

    atWrap: index put: anObject [ ^self at: index - 1 \\ self size + 1 put: anObject ]

    atPin: index [ ^self at: ((index min: self size) max: 1) ]

    at: index incrementBy: amount [ ^self at: index put: (self at: index) + amount ]

    atAll: indices putAll: elements [
        indices with: elements do: [:index :each | self at: index put: each].
        ^elements
    ]

    from: start to: stop put: anObject [
        self replaceFrom: start to: stop withObject: anObject.
        ^anObject
    ]

    after: anObject ifAbsent: aBlock [ ^self at: (self indexOf: anObject ifAbsent: [-1]) + 1 ifAbsent: aBlock ]

    before: anObject ifAbsent: aBlock [ ^self at: (self indexOf: anObject) - 1 ifAbsent: aBlock ]

    "Searching"

    beginsWith: prefix [ ^self startsWith: prefix ]

    beginsWithAnyOf: prefixes [ ^prefixes anySatisfy: [:each | self startsWith: each] ]

    endsWithAnyOf: suffixes [ ^suffixes anySatisfy: [:each | self endsWith: each] ]

    lastIndexOf: anObject [ ^self lastIndexOf: anObject ifAbsent: [0] ]

    lastIndexOf: anObject ifAbsent: aBlock [ ^self indexOfLast: anObject ifAbsent: aBlock ]

    lastIndexOf: anObject startingAt: start ifAbsent: aBlock [
        ^(self first: start) lastIndexOf: anObject ifAbsent: aBlock
    ]

    indexOfAnyOf: aCollection [ ^self findFirst: [:each | aCollection includes: each] ]

    indexOfAnyOf: aCollection startingAt: start [
        self from: start to: self size doWithIndex: [:each :index | (aCollection includes: each) ifTrue: [^index]].
        ^0
    ]

    indicesOfSubCollection: part [
        | indices index |
        indices := OrderedCollection new.
        index := 0.
        [(index := self indexOfSubCollection: part startingAt: index + 1) > 0] whileTrue: [indices add: index].
        ^indices
    ]

    includesSubCollection: part [ ^part isEmpty or: [(self indexOfSubCollection: part) > 0] ]

    findBinaryIndex: aBlock [ ^self findBinaryIndex: aBlock ifNone: [NotFound signalOn: nil what: 'object'] ]

    findBinaryIndex: aBlock ifNone: noneBlock [
        "aBlock answers 0 for the element sought, a positive number before it and a negative number after it."
        | index |
        index := (self countWhile: [:each | (aBlock value: each) > 0]) + 1.
        ^(index <= self size and: [(aBlock value: (self at: index)) = 0]) ifTrue: [index] ifFalse: [noneBlock value]
    ]

    findBinary: aBlock [ ^self at: (self findBinaryIndex: aBlock) ]

    findBinary: aBlock ifNone: noneBlock [ ^self at: (self findBinaryIndex: aBlock ifNone: [^noneBlock value]) ]

    isSorted [ ^self isSortedBy: SortedCollection defaultSortBlock ]

    isSortedBy: sortBlock [
        self overlappingPairsDo: [:a :b | (sortBlock value: a value: b) ifFalse: [^false]].
        ^true
    ]

    "Enumerating"

    keysDo: aBlock [ 1 to: self size do: aBlock ]

    allButFirstDo: aBlock [ self from: 2 to: self size do: aBlock ]

    allButLastDo: aBlock [ self from: 1 to: self size - 1 do: aBlock ]

    reverseWithIndexDo: aBlock [ self size to: 1 by: -1 do: [:index | aBlock value: (self at: index) value: index] ]

    keysAndValuesReverseDo: aBlock [ self reverseWithIndexDo: [:each :index | aBlock value: index value: each] ]

    reverseWith: other do: aBlock [ self reversed with: other reversed do: aBlock ]

    with: second with: third do: aBlock [
        (self with: second with: third) do: [:each | aBlock valueWithArguments: each]
    ]

    withIndexCollect: aBlock [ ^self with: self keys collect: aBlock ]

    collectWithIndex: aBlock [ ^self withIndexCollect: aBlock ]

    withIndexSelect: aBlock [
        | index |
        index := 0.
        ^self select: [:each | aBlock value: each value: (index := index + 1)]
    ]

    rejectWithIndex: aBlock [ ^self withIndexSelect: [:each :index | (aBlock value: each value: index) not] ]

    keysAndValuesCollect: aBlock [ ^self withIndexCollect: [:each :index | aBlock value: index value: each] ]

    replace: aBlock [
        "Like collect:, in place."
        1 to: self size do: [:index | self at: index put: (aBlock value: (self at: index))]
    ]

    readStreamDo: aBlock [ ^aBlock value: self readStream ]

    collect: aBlock from: start to: stop [ ^(self copyFrom: start to: stop) collect: aBlock ]

    reduceRight: aBlock [ ^self reversed fold: [:result :each | aBlock value: each value: result] ]

    pairsDo: aBlock [
        "The first with the second, the third with the fourth, and so on."
        2 to: self size by: 2 do: [:index | aBlock value: (self at: index - 1) value: (self at: index)]
    ]

    pairsCollect: aBlock [
        ^(2 to: self size by: 2) collect: [:index | aBlock value: (self at: index - 1) value: (self at: index)]
    ]

    overlappingPairsDo: aBlock [
        2 to: self size do: [:index | aBlock value: (self at: index - 1) value: (self at: index)]
    ]

    overlappingPairsCollect: aBlock [
        ^self copyWithElements:
            ((2 to: self size) collect: [:index | aBlock value: (self at: index - 1) value: (self at: index)])
    ]

    groupsOf: count [
        "The last group may be short."
        ^(1 to: self size by: count) collect: [:start | self copyFrom: start to: (start + count - 1 min: self size)]
    ]

    groupsOf: count atATimeCollect: aBlock [
        "aBlock takes each full group, whole or as separate arguments."
        ^((self asArray first: self size // count * count) groupsOf: count) collect: [:group |
            aBlock numArgs > 1 ifTrue: [aBlock valueWithArguments: group] ifFalse: [aBlock value: group]]
    ]

    groupsOf: count atATimeDo: aBlock [ self groupsOf: count atATimeCollect: aBlock ]

    groupByRuns: aBlock [
        "The longest runs of elements that satisfy aBlock."
        ^((self splitOn: [:each | (aBlock value: each) not]) reject: [:run | run isEmpty]) asArray
    ]

    aggregateRuns: aBlock [
        "The longest runs of elements for which aBlock answers equal values."
        | keys stops start |
        keys := self asArray collect: aBlock.
        stops := self keys select: [:index | index = self size or: [(keys at: index) ~= (keys at: index + 1)]].
        start := 1.
        ^stops collect: [:stop | (self copyFrom: start to: stop) in: [:run | start := stop + 1. run]]
    ]

    permutationsDo: aBlock [
        "aBlock is given the same collection each time, rearranged."
        (self copyWithElements: self) permuteFrom: 1 do: aBlock
    ]

    combinations: count atATimeDo: aBlock [
        "aBlock is given the same Array each time, refilled."
        count > 0 ifTrue: [self combineInto: (Array new: count) at: 1 from: 1 do: aBlock]
    ]

    combinations [
        ^Array streamContents: [:stream |
            1 to: self size do: [:count | self combinations: count atATimeDo: [:each | stream nextPut: each copy]]]
    ]

    "Copying"

    reversed [ ^self reverse ]

    reverseInPlace [ 1 to: self size // 2 do: [:index | self swap: index with: self size - index + 1] ]

    shuffle [ self shuffleBy: Random default ]

    shuffleBy: aRandom [
        self size to: 2 by: -1 do: [:index | self swap: index with: (aRandom between: 1 and: index)]
    ]

    shuffledBy: aRandom [ ^self copyWithElements: (super shuffledBy: aRandom) ]

    copyFirst: count [ ^self first: count ]

    copyLast: count [ ^self last: count ]

    copyButFirst: count [ ^self allButFirst: count ]

    copyButLast: count [ ^self allButLast: count ]

    copyTo: stop [ ^self first: stop ]

    copyWithoutFirst [ ^self allButFirst ]

    copyWithoutIndex: index [
        self at: index.
        ^self copyReplaceFrom: index to: index with: #()
    ]

    copyUpThrough: anObject [ ^self first: (self indexOf: anObject ifAbsent: [self size]) ]

    copyUpToSubCollection: part [ ^self first: (self indexOfSubCollection: part ifAbsent: [self size + 1]) - 1 ]

    take: count [ ^self first: (count min: self size) ]

    takeFirst: count [ ^self take: count ]

    drop: count [ ^self allButFirst: (count min: self size) ]

    takeWhile: aBlock [ ^self first: self size - (self dropWhile: aBlock) size ]

    dropWhile: aBlock [
        | start |
        start := self findFirst: [:each | (aBlock value: each) not].
        ^self copyFrom: (start = 0 ifTrue: [self size + 1] ifFalse: [start])
    ]

    forceTo: size paddingWith: anObject [
        ^(self take: size) , (Array new: (size - self size max: 0) withAll: anObject)
    ]

    forceTo: size paddingStartWith: anObject [
        ^(self last: (size min: self size))
            copyReplaceFrom: 1 to: 0 with: (Array new: (size - self size max: 0) withAll: anObject)
    ]

    splitOn: separator [
        "All the pieces, empty ones too. separator is an element, a run of elements, a block or a Regex."
        separator isBlock ifTrue: [^self splitWhere: separator].
        (separator isKindOf: Regex) ifTrue: [^separator split: self].
        (separator isCollection and: [separator isString not or: [self isString]])
            ifFalse: [^self splitWhere: [:each | each = separator]].
        ^self splitAround: separator
    ]

    split: aSequence [ ^aSequence splitOn: self ]

    splitWhere: aBlock [
        <category: 'private'>
        | pieces start |
        pieces := OrderedCollection new.
        start := 1.
        self doWithIndex: [:each :index |
            (aBlock value: each) ifTrue: [
                pieces add: (self copyFrom: start to: index - 1).
                start := index + 1]].
        ^pieces add: (self copyFrom: start); yourself
    ]

    splitAround: part [
        <category: 'private'>
        | pieces start found |
        pieces := OrderedCollection new.
        start := 1.
        [(found := self indexOfSubCollection: part startingAt: start) > 0] whileTrue: [
            pieces add: (self copyFrom: start to: found - 1).
            start := found + part size].
        ^pieces add: (self copyFrom: start); yourself
    ]

    permuteFrom: start do: aBlock [
        <category: 'private'>
        start = self size ifTrue: [^aBlock value: self].
        start to: self size do: [:index |
            self swap: start with: index; permuteFrom: start + 1 do: aBlock; swap: start with: index]
    ]

    combineInto: chosen at: position from: start do: aBlock [
        <category: 'private'>
        position > chosen size ifTrue: [^aBlock value: chosen].
        start to: self size - chosen size + position do: [:index |
            chosen at: position put: (self at: index).
            self combineInto: chosen at: position + 1 from: index + 1 do: aBlock]
    ]
]
