SequenceableCollection subclass: OrderedCollection [
    | array firstIndex lastIndex |
    <comment: 'A sequence that grows and shrinks, in constant time at either end. The elements lie in array from firstIndex to lastIndex, and its other slots are nil.'>

    OrderedCollection class >> new [ ^self basicNew setCapacity: 8; initialize; yourself ]

    OrderedCollection class >> new: capacity [ ^self basicNew setCapacity: capacity; initialize; yourself ]

    size [ ^lastIndex - firstIndex + 1 ]

    isEmpty [ ^lastIndex < firstIndex ]

    capacity [ ^array size ]

    at: index [
        (self hasIndex: index) ifFalse: [^self badIndex: index].
        ^array at: firstIndex + index - 1
    ]

    at: index put: anObject [
        (self hasIndex: index) ifFalse: [^self badIndex: index].
        ^array at: firstIndex + index - 1 put: anObject
    ]

    do: aBlock [
        "Elements that aBlock adds at the end are visited too."
        | index |
        index := 0.
        [firstIndex + index <= lastIndex] whileTrue: [
            aBlock value: (array at: firstIndex + index).
            index := index + 1]
    ]

    add: anObject [ ^self addLast: anObject ]

    addLast: anObject [
        lastIndex = array size ifTrue: [self makeRoomAtEnd].
        array at: lastIndex + 1 put: anObject.
        lastIndex := lastIndex + 1.
        ^anObject
    ]

    addFirst: anObject [
        firstIndex = 1 ifTrue: [self makeRoomAtFront].
        array at: firstIndex - 1 put: anObject.
        firstIndex := firstIndex - 1.
        ^anObject
    ]

    add: anObject afterIndex: index [
        (index between: 0 and: self size) ifFalse: [^self badIndex: index].
        ^self insert: anObject afterIndex: index
    ]

    add: anObject beforeIndex: index [ ^self add: anObject afterIndex: index - 1 ]

    add: anObject after: element [ ^self add: anObject afterIndex: (self indexOfExisting: element) ]

    add: anObject before: element [ ^self add: anObject beforeIndex: (self indexOfExisting: element) ]

    addAllLast: aCollection [ ^self addAll: aCollection afterIndex: self size ]

    addAllFirst: aCollection [
        aCollection asArray reverseDo: [:each | self addFirst: each].
        ^aCollection
    ]

    addAll: aCollection afterIndex: index [
        | added tail |
        (index between: 0 and: self size) ifFalse: [^self badIndex: index].
        added := aCollection asArray.
        tail := self removeLast: self size - index.
        added do: [:each | self addLast: each].
        tail do: [:each | self addLast: each].
        ^aCollection
    ]

    addAll: aCollection beforeIndex: index [ ^self addAll: aCollection afterIndex: index - 1 ]

    addAll: aCollection after: element [ ^self addAll: aCollection afterIndex: (self indexOfExisting: element) ]

    addAll: aCollection before: element [ ^self addAll: aCollection beforeIndex: (self indexOfExisting: element) ]

    removeFirst [
        | element |
        lastIndex < firstIndex ifTrue: [^EmptyCollection signalOn: self].
        element := array at: firstIndex.
        array at: firstIndex put: nil.
        firstIndex := firstIndex + 1.
        ^element
    ]

    removeLast [
        | element |
        lastIndex < firstIndex ifTrue: [^EmptyCollection signalOn: self].
        element := array at: lastIndex.
        array at: lastIndex put: nil.
        lastIndex := lastIndex - 1.
        ^element
    ]

    removeFirst: count [
        "Answers the removed elements as an Array."
        self checkFrom: 1 to: count.
        ^(1 to: count) collect: [:index | self removeFirst]
    ]

    removeLast: count [
        self checkFrom: 1 to: count.
        ^((1 to: count) collect: [:index | self removeLast]) reverse
    ]

    remove: anObject ifAbsent: aBlock [
        | index |
        index := self indexOf: anObject.
        ^index = 0 ifTrue: [aBlock value] ifFalse: [self removeAtIndex: index]
    ]

    identityRemove: anObject [
        ^self identityRemove: anObject ifAbsent: [NotFound signalOn: anObject what: 'object']
    ]

    identityRemove: anObject ifAbsent: aBlock [
        ^self removeAtIndex: (self identityIndexOf: anObject ifAbsent: [^aBlock value])
    ]

    removeAtIndex: index [
        "Closes the gap from the nearer end."
        | element slot |
        element := self at: index.
        slot := firstIndex + index - 1.
        index * 2 <= self size
            ifTrue: [
                array replaceFrom: firstIndex + 1 to: slot with: array startingAt: firstIndex.
                array at: firstIndex put: nil.
                firstIndex := firstIndex + 1]
            ifFalse: [
                array replaceFrom: slot to: lastIndex - 1 with: array startingAt: slot + 1.
                array at: lastIndex put: nil.
                lastIndex := lastIndex - 1].
        ^element
    ]

    removeAllSuchThat: aBlock [ self setElements: (self asArray reject: aBlock) ]

    removeAll [ self setCapacity: 8 ]

    asArray [ ^array copyFrom: firstIndex to: lastIndex ]

    postCopy [ array := array copy ]

    hasIndex: index [
        <category: 'private'>
        ^index isInteger and: [index >= 1 and: [firstIndex + index - 1 <= lastIndex]]
    ]

    badIndex: index [
        <category: 'private'>
        ^index isInteger
            ifTrue: [IndexOutOfRange signalOn: self withIndex: index]
            ifFalse: [WrongClass signalOn: index mustBe: SmallInteger]
    ]

    setCapacity: capacity [
        <category: 'private'>
        array := Array new: capacity.
        firstIndex := 1.
        lastIndex := 0
    ]

    setElements: anArray [
        <category: 'private'>
        array := anArray.
        firstIndex := 1.
        lastIndex := anArray size
    ]

    insert: anObject afterIndex: index [
        "Opens a gap towards the nearer end."
        <category: 'private'>
        index * 2 < self size
            ifTrue: [
                firstIndex = 1 ifTrue: [self makeRoomAtFront].
                array replaceFrom: firstIndex - 1 to: firstIndex + index - 2 with: array startingAt: firstIndex.
                firstIndex := firstIndex - 1]
            ifFalse: [
                lastIndex = array size ifTrue: [self makeRoomAtEnd].
                array replaceFrom: firstIndex + index + 1 to: lastIndex + 1 with: array startingAt: firstIndex + index.
                lastIndex := lastIndex + 1].
        ^array at: firstIndex + index put: anObject
    ]

    makeRoomAtEnd [
        <category: 'private'>
        self leaveRoomBefore: (firstIndex - 1 min: self size // 2) after: (self size max: 8)
    ]

    makeRoomAtFront [
        <category: 'private'>
        self leaveRoomBefore: (self size max: 8) after: (array size - lastIndex min: self size // 2)
    ]

    leaveRoomBefore: front after: back [
        <category: 'private'>
        | size |
        size := self size.
        array := (Array new: front + size + back)
            replaceFrom: front + 1 to: front + size with: array startingAt: firstIndex;
            yourself.
        firstIndex := front + 1.
        lastIndex := front + size
    ]
]
