Collection subclass: SequenceableCollection [
    <comment: 'A collection whose elements are in order and have indices from 1 to its size. A subclass defines at: and size.'>

    SequenceableCollection class >> join: collections separatedBy: separator [
        | all |
        all := OrderedCollection new.
        collections do: [:each | all addAll: each] separatedBy: [all addAll: separator].
        ^self withAll: all
    ]

    SequenceableCollection class >> streamContents: aBlock [
        | stream |
        stream := WriteStream on: self new.
        aBlock value: stream.
        ^stream contents
    ]

    isSequenceable [ ^true ]

    at: index ifAbsent: aBlock [
        ^(index between: 1 and: self size) ifTrue: [self at: index] ifFalse: [aBlock value]
    ]

    atAll: indices [ ^self copyWithElements: (indices asArray collect: [:index | self at: index]) ]

    atAll: indices put: anObject [ indices do: [:index | self at: index put: anObject] ]

    atAllPut: anObject [ self replaceFrom: 1 to: self size withObject: anObject ]

    first [ ^self at: 1 ]

    second [ ^self at: 2 ]

    third [ ^self at: 3 ]

    fourth [ ^self at: 4 ]

    last [ ^self at: self size ]

    first: count [ ^self copyFrom: 1 to: count ]

    last: count [ ^self copyFrom: self size - count + 1 to: self size ]

    allButFirst [ ^self allButFirst: 1 ]

    allButFirst: count [ ^self copyFrom: count + 1 to: self size ]

    allButLast [ ^self allButLast: 1 ]

    allButLast: count [ ^self copyFrom: 1 to: self size - count ]

    after: anObject [ ^self at: (self indexOfExisting: anObject) + 1 ]

    before: anObject [ ^self at: (self indexOfExisting: anObject) - 1 ]

    keys [ ^1 to: self size ]

    swap: index with: otherIndex [
        | element |
        element := self at: index.
        self at: index put: (self at: otherIndex).
        self at: otherIndex put: element
    ]

    replaceAll: oldObject with: newObject [
        1 to: self size do: [:index | (self at: index) = oldObject ifTrue: [self at: index put: newObject]]
    ]

    replaceFrom: start to: stop with: aCollection [
        stop - start + 1 = aCollection size
            ifFalse: [^InvalidSize signalOn: aCollection].
        ^self replaceFrom: start to: stop with: aCollection startingAt: 1
    ]

    replaceFrom: start to: stop with: source startingAt: sourceStart [
        | offset |
        offset := sourceStart - start.
        self checkFrom: start to: stop.
        source checkFrom: sourceStart to: stop + offset.
        (source == self and: [offset < 0])
            ifTrue: [stop to: start by: -1 do: [:index | self at: index put: (source at: index + offset)]]
            ifFalse: [start to: stop do: [:index | self at: index put: (source at: index + offset)]]
    ]

    replaceFrom: start to: stop withObject: anObject [
        self checkFrom: start to: stop.
        start to: stop do: [:index | self at: index put: anObject]
    ]

    do: aBlock [
        1 to: self size do: [:index | aBlock value: (self at: index)]
    ]

    reverseDo: aBlock [
        self size to: 1 by: -1 do: [:index | aBlock value: (self at: index)]
    ]

    doWithIndex: aBlock [ self from: 1 to: self size doWithIndex: aBlock ]

    keysAndValuesDo: aBlock [ self doWithIndex: [:each :index | aBlock value: index value: each] ]

    from: start to: stop do: aBlock [
        start to: stop do: [:index | aBlock value: (self at: index)]
    ]

    from: start to: stop doWithIndex: aBlock [
        start to: stop do: [:index | aBlock value: (self at: index) value: index]
    ]

    from: start to: stop keysAndValuesDo: aBlock [
        start to: stop do: [:index | aBlock value: index value: (self at: index)]
    ]

    with: other do: aBlock [
        self checkSameSizeAs: other.
        self doWithIndex: [:each :index | aBlock value: each value: (other at: index)]
    ]

    with: other collect: aBlock [
        | index |
        self checkSameSizeAs: other.
        index := 0.
        ^self collect: [:each | aBlock value: each value: (other at: (index := index + 1))]
    ]

    with: other [
        "An Array of pairs."
        ^self asArray with: other collect: [:a :b | {a. b}]
    ]

    with: second with: third [ ^(self with: second) with: third collect: [:pair :each | pair copyWith: each] ]

    with: second with: third with: fourth [
        ^(self with: second with: third) with: fourth collect: [:triple :each | triple copyWith: each]
    ]

    , aCollection [
        ^self copyWithElements: self asArray , aCollection asArray
    ]

    copyFrom: start [ ^self copyFrom: start to: self size ]

    copyFrom: start to: stop [
        | result |
        self checkFrom: start to: stop.
        result := self copyEmpty.
        self from: start to: stop do: [:each | result add: each].
        ^result
    ]

    copyAfter: anObject [ ^self allButFirst: (self indexOf: anObject ifAbsent: [self size]) ]

    copyAfterLast: anObject [ ^self allButFirst: (self indexOfLast: anObject ifAbsent: [self size]) ]

    copyUpTo: anObject [ ^self first: (self indexOf: anObject ifAbsent: [self size + 1]) - 1 ]

    copyUpToLast: anObject [ ^self first: (self indexOfLast: anObject ifAbsent: [self size + 1]) - 1 ]

    copyWithFirst: anObject [ ^self copyReplaceFrom: 1 to: 0 with: {anObject} ]

    copyReplaceAll: old with: new [
        | stream start found |
        stream := self newBufferStream.
        start := 1.
        [old notEmpty and: [(found := self indexOfSubCollection: old startingAt: start) > 0]] whileTrue: [
            stream next: found - start putAll: self startingAt: start; nextPutAll: new.
            start := found + old size].
        stream next: self size - start + 1 putAll: self startingAt: start.
        ^self copyFromBuffer: stream
    ]

    copyReplaceFrom: start to: stop with: aCollection [
        "With stop = start - 1 this inserts before start."
        | stream |
        (start between: 1 and: self size + 1) ifFalse: [^IndexOutOfRange signalOn: self withIndex: start].
        stop < (start - 1) ifTrue: [^ArgumentOutOfRange signalOn: stop mustBeBetween: start - 1 and: self size].
        stream := self newBufferStream.
        stream next: start - 1 putAll: self startingAt: 1; nextPutAll: aCollection.
        stop < self size ifTrue: [stream next: self size - stop putAll: self startingAt: stop + 1].
        ^self copyFromBuffer: stream
    ]

    copyReplaceFrom: start to: stop withObject: anObject [
        "Fills the range with anObject. With stop = start - 1 this inserts it once."
        ^self copyReplaceFrom: start to: stop with: (Array new: (stop - start + 1 max: 1) withAll: anObject)
    ]

    reverse [
        "Answers a copy; the receiver stays as it is."
        | stream |
        stream := self newBufferStream.
        self reverseDo: [:each | stream nextPut: each].
        ^self copyFromBuffer: stream
    ]

    join: separator [
        "The elements, which are sequences, with separator between them. Anything else is joined as text."
        (separator isCharacter or: [separator isString and: [self anySatisfy: [:each | each isString not]]])
            ifTrue: [^separator join: self].
        ^(self isEmpty ifTrue: [separator] ifFalse: [self first]) species join: self separatedBy: separator
    ]

    sorted: sortBlock [ ^self copyWithElements: (super sorted: sortBlock) ]

    sort: sortBlock [
        "Sorts in place. Should sortBlock fail, the receiver stays as it was."
        self replaceFrom: 1 to: self size with: (super sorted: sortBlock) startingAt: 1
    ]

    readStream [ ^ReadStream on: self ]

    writeStream [ ^WriteStream on: self ]

    readWriteStream [ ^ReadWriteStream on: self ]

    = other [
        self == other ifTrue: [^true].
        ^self class == other class and: [self hasEqualElements: other]
    ]

    hasEqualElements: other [
        self size = other size ifFalse: [^false].
        1 to: self size do: [:index | (self at: index) = (other at: index) ifFalse: [^false]].
        ^true
    ]

    hash [ ^self inject: self size into: [:hash :each | hash mixHash: each hash] ]

    examineElementsOn: aStream [
        <category: 'private'>
        self keysAndValuesDo: [:index :each |
            aStream space: 4; nextPut: $[; print: index; nextPutAll: ']: '; print: each; nl]
    ]

    checkFrom: start to: stop [
        "An empty range is in bounds wherever it starts."
        <category: 'private'>
        stop < start ifTrue: [
            stop = (start - 1) ifTrue: [^self].
            ^ArgumentOutOfRange signalOn: stop mustBeBetween: start - 1 and: self size].
        start < 1 ifTrue: [^IndexOutOfRange signalOn: self withIndex: start].
        stop > self size ifTrue: [^IndexOutOfRange signalOn: self withIndex: stop]
    ]

    checkSameSizeAs: other [
        <category: 'private'>
        self size = other size ifFalse: [InvalidSize signalOn: other]
    ]

    copyGrownTo: newSize [
        <category: 'private'>
        ^self copyWithElements: (self asArray copyGrownTo: newSize)
    ]

    newBufferStream [
        "A stream on which to gather the elements of a copy, for copyFromBuffer:."
        <category: 'private'>
        ^WriteStream on: (Array new: self size)
    ]

    copyFromBuffer: aStream [
        <category: 'private'>
        ^self copyWithElements: aStream contents
    ]
]
