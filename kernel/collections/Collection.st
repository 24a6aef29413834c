Iterable subclass: Collection [
    <comment: 'A group of objects, its elements. A subclass defines do:, and add: and remove:ifAbsent: if it can grow and shrink.'>

    Collection class >> withAll: aCollection [ ^self new addAll: aCollection; yourself ]

    Collection class >> from: aCollection [ ^self withAll: aCollection ]

    Collection class >> with: a [ ^self withAll: {a} ]

    Collection class >> with: a with: b [ ^self withAll: {a. b} ]

    Collection class >> with: a with: b with: c [ ^self withAll: {a. b. c} ]

    Collection class >> with: a with: b with: c with: d [ ^self withAll: {a. b. c. d} ]

    Collection class >> with: a with: b with: c with: d with: e [ ^self withAll: {a. b. c. d. e} ]

    Collection class >> with: a with: b with: c with: d with: e with: f [ ^self withAll: {a. b. c. d. e. f} ]

    Collection class >> join: collections [
        | all |
        all := OrderedCollection new.
        collections do: [:each | all addAll: each].
        ^self withAll: all
    ]

    add: anObject [ ^self subclassResponsibility ]

    addAll: aCollection [
        (aCollection == self ifTrue: [self copy] ifFalse: [aCollection]) do: [:each | self add: each].
        ^aCollection
    ]

    remove: anObject ifAbsent: aBlock [ ^self subclassResponsibility ]

    remove: anObject [
        ^self remove: anObject ifAbsent: [NotFound signalOn: anObject what: 'object']
    ]

    removeAll: aCollection [
        ^self removeAll: aCollection ifAbsent: [:each | NotFound signalOn: each what: 'object']
    ]

    removeAll: aCollection ifAbsent: aBlock [
        (aCollection == self ifTrue: [self copy] ifFalse: [aCollection])
            do: [:each | self remove: each ifAbsent: [aBlock cull: each]].
        ^aCollection
    ]

    removeAllSuchThat: aBlock [
        self asArray do: [:each | (aBlock value: each) ifTrue: [self remove: each]]
    ]

    removeAll [ self removeAllSuchThat: [:each | true] ]

    empty [ self removeAll ]

    size [ ^self inject: 0 into: [:count :each | count + 1] ]

    capacity [ ^self size ]

    isEmpty [ ^self size = 0 ]

    notEmpty [ ^self isEmpty not ]

    isCollection [ ^true ]

    includes: anObject [ ^self anySatisfy: [:each | anObject = each] ]

    identityIncludes: anObject [ ^self anySatisfy: [:each | anObject == each] ]

    includesAllOf: aCollection [ ^aCollection allSatisfy: [:each | self includes: each] ]

    includesAnyOf: aCollection [ ^aCollection anySatisfy: [:each | self includes: each] ]

    occurrencesOf: anObject [ ^self count: [:each | anObject = each] ]

    anyOne [
        self do: [:each | ^each].
        ^EmptyCollection signalOn: self
    ]

    collect: aBlock [
        | result |
        result := self copyEmptyForCollect.
        self do: [:each | result add: (aBlock value: each)].
        ^result
    ]

    select: aBlock [
        | result |
        result := self copyEmpty.
        self do: [:each | (aBlock value: each) ifTrue: [result add: each]].
        ^result
    ]

    gather: aBlock [
        "The elements of all the collections that aBlock answers, in a collection like the first of them."
        ^(self asArray collect: aBlock) join
    ]

    join [
        "The concatenation of the elements, which are collections, in a collection like the first of them."
        ^self isEmpty ifTrue: [#()] ifFalse: [self anyOne species join: self]
    ]

    , aCollection [ ^self copy addAll: aCollection; yourself ]

    copyEmpty [ ^self species new ]

    copyEmpty: capacity [ ^self copyEmpty ]

    copyWith: anObject [ ^self copy add: anObject; yourself ]

    copyWithout: anObject [ ^self reject: [:each | each = anObject] ]

    copyReplacing: oldObject withObject: newObject [
        ^self collect: [:each | each = oldObject ifTrue: [newObject] ifFalse: [each]]
    ]

    deepCopy [ ^self collect: [:each | each copy] ]

    asArray [ ^Array withAll: self ]

    asByteArray [ ^ByteArray withAll: self ]

    asString [
        "The elements as a String if all are characters, else the printed form."
        ^(self allSatisfy: [:each | each isCharacter]) ifTrue: [String withAll: self] ifFalse: [self printString]
    ]

    asUnicodeString [ ^self asString ]

    asOrderedCollection [ ^OrderedCollection withAll: self ]

    asSet [ ^Set withAll: self ]

    asBag [ ^Bag withAll: self ]

    asRunArray [ ^RunArray withAll: self ]

    asSortedCollection [ ^SortedCollection withAll: self ]

    asSortedCollection: sortBlock [ ^(SortedCollection sortBlock: sortBlock) addAll: self; yourself ]

    sorted [ ^self sorted: SortedCollection defaultSortBlock ]

    sorted: sortBlock [ ^self asArray mergeSortedBy: sortBlock ]

    sort [
        "A collection without an order cannot be sorted in place, so this answers a sorted Array."
        ^self sort: SortedCollection defaultSortBlock
    ]

    sort: sortBlock [ ^self sorted: sortBlock ]

    sortBy: sortBlock [ ^self sort: sortBlock ]

    readStream [ ^ReadStream on: self asArray ]

    rehash [
        "Only hashed collections have anything to do."
    ]

    printOn: aStream [
        self printNameOn: aStream.
        self printElementsOn: aStream
    ]

    printElementsOn: aStream [
        aStream nextPut: $(.
        self do: [:each | aStream print: each; space].
        aStream nextPut: $)
    ]

    examineOn: aStream [
        aStream nextPutAll: 'An instance of '; print: self class; nl; nextPutAll: '  contents: ['; nl.
        self examineElementsOn: aStream.
        aStream nextPutAll: '  ]'; nl
    ]

    displayLines [ self do: [:each | each displayNl] ]

    storeOn: aStream [
        aStream nextPut: $(; print: self class; nextPutAll: ' new'.
        self do: [:each | aStream nextPutAll: ' add: '; store: each; nextPut: $;].
        aStream nextPutAll: (self isEmpty ifTrue: [')'] ifFalse: [' yourself)'])
    ]

    examineElementsOn: aStream [
        <category: 'private'>
        self do: [:each | aStream space: 4; print: each; nl]
    ]

    printNameOn: aStream [
        <category: 'private'>
        aStream print: self class; space
    ]

    copyWithElements: aCollection [
        "A collection of the kind that collect: answers."
        <category: 'private'>
        ^self copyEmptyForCollect addAll: aCollection; yourself
    ]

    copyEmptyForCollect [
        <category: 'private'>
        ^self copyEmpty
    ]
]
