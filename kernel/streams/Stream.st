Iterable subclass: Stream [
    <comment: 'A source or a sink of elements, one at a time. One that is read defines next and atEnd, and peek if it can look ahead; one that is written defines nextPut:.'>

    next [ ^self subclassResponsibility ]

    atEnd [ ^self subclassResponsibility ]

    nextPut: anObject [ ^self subclassResponsibility ]

    species [
        "The class of the collections that reading answers."
        ^Array
    ]

    isStream [ ^true ]

    isSequenceable [ ^true ]

    isExternalStream [ ^false ]

    isPositionable [ ^false ]

    readStream [ ^self ]

    close [ ]

    flush [ ]

    pastEnd [
        "Notifies whoever listens for EndOfStream, and answers nil."
        EndOfStream signalOn: self.
        ^nil
    ]

    do: aBlock [ [self atEnd] whileFalse: [aBlock value: self next] ]

    contents [ ^self upToEnd ]

    next: count [
        | result |
        result := self nextAvailable: count.
        result size < count ifTrue: [^NotEnoughElements signalOn: count - result size].
        ^result
    ]

    nextAvailable: count [
        "The next count elements, or fewer at the end."
        ^self species streamContents: [:result |
            [result position >= count or: [self atEnd]] whileFalse: [result nextPut: self next]]
    ]

    next: count into: aCollection startingAt: start [
        aCollection replaceFrom: start to: start + count - 1 with: (self next: count) startingAt: 1.
        ^aCollection
    ]

    nextMatchFor: anObject [ ^self next = anObject ]

    peekFor: anObject [
        (self atEnd or: [self peek ~= anObject]) ifTrue: [^false].
        self next.
        ^true
    ]

    upToEnd [ ^self species streamContents: [:result | self nextPutAllOn: result] ]

    upTo: anObject [
        "The elements before the next anObject, which is skipped, or all that remain."
        ^self species streamContents: [:result |
            | each |
            [self atEnd or: [(each := self next) = anObject]] whileFalse: [result nextPut: each]]
    ]

    upToAll: aCollection [
        | read |
        read := OrderedCollection new.
        (self readThrough: aCollection into: read) ifTrue: [read removeLast: aCollection size].
        ^self species withAll: read
    ]

    nextLine [
        "The next line without its LF, CR or CR LF, or nil at the end."
        self atEnd ifTrue: [^nil].
        ^self species streamContents: [:line |
            | each |
            [self atEnd or: [(each := self next) == Character lf or: [each == Character cr]]]
                whileFalse: [line nextPut: each].
            each == Character cr ifTrue: [self peekFor: Character lf]]
    ]

    linesDo: aBlock [ [self atEnd] whileFalse: [aBlock value: self nextLine] ]

    next: count putAllOn: aStream [ aStream nextPutAll: (self next: count) ]

    nextAvailable: count putAllOn: aStream [ ^(aStream nextPutAll: (self nextAvailable: count)) size ]

    nextAvailable: count into: aCollection startingAt: start [
        "Answers how many elements were read."
        | read |
        read := self nextAvailable: count.
        aCollection replaceFrom: start to: start + read size - 1 with: read startingAt: 1.
        ^read size
    ]

    splitAt: anObject [
        | pieces |
        pieces := OrderedCollection new.
        [self atEnd] whileFalse: [pieces add: (self upTo: anObject)].
        ^pieces
    ]

    collect: aBlock [
        "This and the next few answer streams, which read the receiver only as far as they are read."
        ^Generator on: self do: [:output :each | output yield: (aBlock value: each)]
    ]

    select: aBlock [
        ^(Generator on: self do: [:output :each | (aBlock value: each) ifTrue: [output yield: each]])
            species: self species
    ]

    lines [ ^Generator on: [:output | self linesDo: [:each | output yield: each]] ]

    , other [
        ^(Generator on: {self. other} do: [:output :source | source do: [:each | output yield: each]])
            species: self species
    ]

    with: other [ ^self zip: {other} ]

    with: second with: third [ ^self zip: {second. third} ]

    with: second with: third with: fourth [ ^self zip: {second. third. fourth} ]

    skip: count [ self nextAvailable: count ]

    skipTo: anObject [
        "Moves past the next anObject, and answers whether there was one."
        ^self anySatisfy: [:each | each = anObject]
    ]

    skipToAll: aCollection [ ^self readThrough: aCollection into: OrderedCollection new ]

    skipSeparators [
        "Answers the next element without taking it, or nil at the end."
        [self atEnd] whileFalse: [self peek isSeparator ifTrue: [self next] ifFalse: [^self peek]].
        ^nil
    ]

    nextPutAll: aCollection [
        aCollection nextPutAllOn: self.
        ^aCollection
    ]

    next: count putAll: aCollection startingAt: start [
        self nextPutAll: (aCollection copyFrom: start to: start + count - 1).
        ^aCollection
    ]

    next: count put: anObject [
        count timesRepeat: [self nextPut: anObject].
        ^anObject
    ]

    nextPutAllFlush: aCollection [ self nextPutAll: aCollection; flush ]

    print: anObject [ anObject printOn: self ]

    display: anObject [ self nextPutAll: anObject displayString ]

    store: anObject [ anObject storeOn: self ]

    << anObject [ self display: anObject ]

    show: anObject [ self display: anObject ]

    showCr: anObject [ self display: anObject; nl ]

    nl [ self nextPut: Character nl ]

    cr [ self nextPut: Character cr ]

    tab [ self nextPut: Character tab ]

    space [ self nextPut: Character space ]

    tab: count [ self next: count put: Character tab ]

    space: count [ self next: count put: Character space ]

    nlTab [ self nl; tab ]

    crTab [ self cr; tab ]

    zip: others [
        <category: 'private'>
        | streams |
        streams := {self} , (others collect: [:each | each readStream]).
        ^Generator on: [:output |
            [streams anySatisfy: [:each | each atEnd]]
                whileFalse: [output yield: (streams collect: [:each | each next])]]
    ]

    readThrough: pattern into: read [
        "Reads until what was read ends with pattern, and answers whether it does."
        <category: 'private'>
        [read endsWith: pattern] whileFalse: [
            self atEnd ifTrue: [^false].
            read add: self next].
        ^true
    ]
]
